package dev.visor.paths;

import dev.visor.world.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The points logged for one unit in one zone, for a map or a plot. */
public final class Trace {
  private static final int[] COLORS = {
    0x6FC3FF, 0xFFB25E, 0x6FDC8C, 0xFF7A9E, 0xC9A0FF, 0xF2E266, 0x5EE0D6, 0xFF8A66
  };

  private final long id;
  private final String zone;
  private final int number;
  private final int mostPoints;
  private final Deque<Deque<Position>> legs = new ArrayDeque<>();
  private String name = FileNames.UNKNOWN;
  private @Nullable Position latest;
  private int kept;
  private long points;

  /** Of more than so many points, the oldest are forgotten. */
  Trace(long id, String zone, int number, int mostPoints) {
    this.id = id;
    this.zone = zone;
    this.number = number;
    this.mostPoints = mostPoints;
  }

  public long id() {
    return id;
  }

  public String zone() {
    return zone;
  }

  /** From the server: show it only as text. */
  public String name() {
    return name;
  }

  /** As 0xRRGGBB. */
  public int color() {
    return COLORS[number % COLORS.length];
  }

  /** How many were written. */
  public long points() {
    return points;
  }

  /** None is empty. The last one runs on to where the unit is now. */
  public List<List<Position>> legs() {
    List<List<Position>> all = new ArrayList<>();
    legs.stream().filter(leg -> !leg.isEmpty()).forEach(leg -> all.add(new ArrayList<>(leg)));
    if (latest != null && !all.isEmpty()) {
      all.get(all.size() - 1).add(latest);
    }
    return all;
  }

  void setName(String name) {
    this.name = name;
  }

  void beginLeg() {
    legs.add(new ArrayDeque<>());
  }

  void reach(Position point) {
    latest = point;
  }

  void add(Position point) {
    legs.getLast().add(point);
    latest = null;
    points++;
    if (++kept > mostPoints) {
      legs.getFirst().remove();
      kept--;
      if (legs.getFirst().isEmpty()) {
        legs.removeFirst();
      }
    }
  }
}
