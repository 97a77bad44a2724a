package dev.visor.game.ffxi.demo;

import dev.visor.base.Micros;
import java.util.List;
import java.util.Random;

/** The demo's alliance with 32 effects each, for tests and benchmarks that want the worst case. */
public final class Brawl {
  private static final int MOST_EFFECTS = 32;
  private static final int FIRST_BUFF = 33;
  private static final long BEAT = 400 * Micros.MILLISECOND;

  private final Random random = new Random(1);
  private final List<Actor> members = Alliance.around(Alliance.idOf(0));
  private final Arena arena = new Arena(0, members);
  private final ClientUpdates updates = new ClientUpdates();
  private long now;

  /** With timers, the player's own effects count down on screen. */
  public Brawl(boolean timers) {
    for (Actor member : members) {
      for (int i = 0; i < MOST_EFFECTS; i++) {
        member.effects.put(FIRST_BUFF + i, timers ? (60 + 20L * i) * Micros.SECOND : Micros.NEVER);
      }
    }
  }

  public List<byte[]> welcome() {
    return updates.welcome(arena, now);
  }

  /** Everyone's HP, MP and TP change. */
  public List<byte[]> beat() {
    now += BEAT;
    for (Actor member : members) {
      member.changeHp(random.nextInt(member.maxHp / 2) - member.maxHp / 4);
      member.changeMp(random.nextInt(1 + member.maxMp / 4) - member.maxMp / 8);
      member.tp = (member.tp + random.nextInt(300)) % 1500;
    }
    return members.stream().map(Packets::vitals).toList();
  }

  /** The player's HP alone, after which it has the same percentage. */
  public byte[] ownHp(boolean full) {
    arena.self.hp = arena.self.maxHp - (full ? 0 : 1);
    return Packets.vitals(arena.self);
  }
}
