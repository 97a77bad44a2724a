package dev.visor.paths;

import static java.util.Objects.requireNonNullElse;

import dev.visor.world.Catalog;
import dev.visor.world.Fix;
import dev.visor.world.Position;
import dev.visor.world.Step;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Writes the paths that one client sees into Pathlog's folders. */
public final class PathLogger {
  /** How the text gets into the files. */
  public interface Disk {
    /** Whether each point is written at once, and not only when its track ends. */
    boolean isEager();

    /** Does the writing, now or later, in the order of the calls. */
    void submit(Path file, Writing writing);
  }

  public interface Writing {
    void run() throws IOException;
  }

  private record Stay(@Nullable Integer zone, World.Phase phase, long since) {
    static Stay of(World world) {
      return new Stay(world.zone(), world.phase(), world.phaseSince());
    }
  }

  private record Place(String zone, long id) {}

  /** The player, whose id a log that begins in mid-session does not tell. */
  private static final long UNKNOWN_PLAYER = 0;

  private static final int MOST_WAITING = 1 << 16;

  private final Path root;
  private final Catalog catalog;
  private final Disk disk;
  private final int pointsKept;
  private final Map<Long, Track> tracks = new LinkedHashMap<>();
  private final Map<Long, PathFile> files = new HashMap<>();
  private final Map<Place, Trace> traces = new LinkedHashMap<>();
  private PathSettings settings;
  private World world = World.EMPTY;

  /** Each trace keeps so many points. */
  public PathLogger(Path root, Catalog catalog, PathSettings settings, Disk disk, int pointsKept) {
    this.root = root;
    this.catalog = catalog;
    this.settings = settings;
    this.disk = disk;
    this.pointsKept = pointsKept;
  }

  public void use(PathSettings changed) {
    settings = changed;
  }

  public List<Trace> traces() {
    return List.copyOf(traces.values());
  }

  /** As traces name the zone that the client is in. */
  public String zone() {
    Catalog.ZoneInfo zone = world.zone() == null ? null : catalog.zone(world.zone());
    return zone != null
        ? zone.name()
        : world.zone() == null ? FileNames.UNKNOWN : "Zone " + world.zone();
  }

  /** Logs the points of the units that are wanted. Returns whether there were any. */
  public boolean follow(Step step, LongPredicate wanted, boolean splitsAtPauses) {
    List<Fix> fixes = step.fixes() != null ? step.fixes() : moves(world, step.world());
    see(step.world());
    boolean logged = false;
    for (Fix fix : fixes) {
      long id = fix.unitId() != null ? fix.unitId() : playerId();
      if (wanted.test(id) && isReal(fix.position()) && world.phase() != World.Phase.ZONING) {
        Track track = track(id);
        track.offer(fix.position(), step.time(), settings, splitsAtPauses);
        if (disk.isEager() || track.waiting() > MOST_WAITING) {
          flush(id, track);
        }
        logged = true;
      }
    }
    return logged;
  }

  /** Takes note of the world. Leaving a zone closes every leg, in that zone's folder. */
  public void see(World now) {
    if (!Stay.of(now).equals(Stay.of(world))) {
      closeAll();
    }
    world = now;
  }

  private static List<Fix> moves(World before, World after) {
    List<Fix> fixes = new ArrayList<>();
    for (Unit unit : after.equals(before) ? List.<Unit>of() : after.units().values()) {
      Unit earlier = before.unit(unit.id());
      if (unit.position() != null
          && (earlier == null || !unit.position().equals(earlier.position()))) {
        fixes.add(new Fix(unit.id(), unit.position()));
      }
    }
    return fixes;
  }

  private static boolean isReal(Position point) {
    return Float.isFinite(point.x() + point.y() + point.z())
        && (point.x() != 0 || point.y() != 0 || point.z() != 0);
  }

  private long playerId() {
    return requireNonNullElse(world.selfId(), UNKNOWN_PLAYER);
  }

  /** Adds a point with a comment, and returns the file. */
  public Path mark(long id, Position point, long time, String comment) {
    Track track = track(id);
    track.mark(point, time, comment, settings.format());
    return flush(id, track);
  }

  public void close(long id) {
    Track track = tracks.remove(id);
    if (track != null) {
      track.closeLeg(settings.format());
      flush(id, track);
      files.remove(id);
    }
  }

  public void closeAll() {
    List.copyOf(tracks.keySet()).forEach(this::close);
  }

  private Track track(long id) {
    Track track =
        tracks.computeIfAbsent(
            id,
            unused ->
                new Track(
                    traces.computeIfAbsent(
                        new Place(zone(), id),
                        place -> new Trace(id, place.zone(), traces.size(), pointsKept)),
                    catalog::coordinates));
    Unit unit = world.unit(id);
    if (unit != null && unit.name() != null) {
      track.trace().setName(unit.name());
    }
    return track;
  }

  private Path flush(long id, Track track) {
    PathFile file = files.computeIfAbsent(id, unused -> new PathFile(pathOf(track.trace())));
    Track.Text text = track.take(settings.format());
    disk.submit(file.path(), () -> file.write(text.lines(), text.ending(), text.continuesLeg()));
    return file.path();
  }

  private Path pathOf(Trace trace) {
    Unit self = world.self();
    String player = FileNames.safe(self == null ? null : self.name());
    Path zone = root.resolve(player).resolve(FileNames.safe(trace.zone()));
    return trace.id() == playerId()
        ? zone.resolve(player + ".log")
        : zone.resolve(FileNames.safe(trace.name()))
            .resolve(Long.toUnsignedString(trace.id()) + ".log");
  }
}
