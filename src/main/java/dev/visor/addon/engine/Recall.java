package dev.visor.addon.engine;

import dev.visor.game.Game;
import dev.visor.packet.Packet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The latest packets about each subject, from which an addon that loads late learns the rest. */
public final class Recall {
  private static final int MOST = 16_384;

  private final Game game;
  private final Map<Long, Packet> latest = new LinkedHashMap<>();

  public Recall(Game game) {
    this.game = game;
  }

  public void add(Packet packet) {
    game.subjectOf(packet)
        .ifPresent(
            subject -> {
              if (latest.remove(subject) != null || latest.size() < MOST) {
                latest.put(subject, packet);
              }
            });
  }

  /** Oldest first. */
  public List<Packet> packets() {
    return List.copyOf(latest.values());
  }
}
