package dev.visor.game.ffxi.decode;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.PackedBuffs;
import dev.visor.game.ffxi.decode.fields.SelfPackets.BuffTimers;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Status;
import dev.visor.world.Effect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The player's buffs. Two packets list them, and one of those also tells when they end. */
final class OwnBuffs {
  private record Timed(int id, long expiry) {}

  private final GameClock clock;
  private List<Timed> timed = List.of();
  private long timedAt;
  private @Nullable List<Integer> current;

  OwnBuffs(GameClock clock) {
    this.clock = clock;
  }

  void status(byte[] packet) {
    current = PackedBuffs.read(packet, 0, Status.BUFFS_LOW, Status.BUFFS_HIGH);
  }

  void timers(long time, byte[] packet) {
    timed = new ArrayList<>();
    for (int slot = 0; slot < BuffTimers.BUFFS.count(); slot++) {
      int id = BuffTimers.BUFF.readInt(packet, BuffTimers.BUFFS.at(slot));
      if (PackedBuffs.isBuff(id)) {
        timed.add(new Timed(id, BuffTimers.EXPIRY.read(packet, BuffTimers.EXPIRIES.at(slot))));
      }
    }
    timedAt = time;
    current = timed.stream().map(Timed::id).toList();
  }

  @Nullable List<Effect> effects() {
    if (current == null) {
      return null;
    }
    List<Timed> unclaimed = new ArrayList<>(timed);
    List<Effect> effects = new ArrayList<>();
    for (int id : current) {
      effects.add(new Effect(id, claimEnd(unclaimed, id)));
    }
    return List.copyOf(effects);
  }

  /** A buff can be held twice, as songs are, so each timer serves once. */
  private @Nullable Long claimEnd(List<Timed> unclaimed, int id) {
    for (int i = 0; i < unclaimed.size(); i++) {
      if (unclaimed.get(i).id() == id) {
        return end(unclaimed.remove(i).expiry());
      }
    }
    return null;
  }

  private @Nullable Long end(long expiry) {
    if (expiry == BuffTimers.NO_EXPIRY || expiry == 0) {
      return null;
    }
    long ticksThen = (timedAt + clock.ahead()) * GameClock.TICKS_PER_SECOND / Micros.SECOND;
    int ticksLeft = (int) (expiry - ticksThen); // expiries wrap at 32 bits
    return timedAt + ticksLeft * Micros.SECOND / GameClock.TICKS_PER_SECOND;
  }
}
