package dev.visor.game.ffxi.decode;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Status;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import dev.visor.packet.Packet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The server's clock, which counts real seconds from the start of 2002 in Japan. */
final class GameClock implements Topic.State {
  static final Topic<GameClock> TOPIC =
      new Topic<>(GameClock.class, unused -> new GameClock())
          .reads(Zoning.entry(), GameClock::zoneIn)
          .reads(Self.statusRule(), GameClock::status);

  static final int TICKS_PER_SECOND = 60;

  /** The game's clock less a true one. */
  private static final long BY_OWN_CLOCK = -1_009_810_800 * Micros.SECOND;

  /** The server tells whole seconds, and the word takes a while to arrive. */
  private static final long AGREEMENT = 1500 * Micros.MILLISECOND;

  private @Nullable Long aheadAtZoneIn;
  private @Nullable Long aheadAtStatus;

  private void zoneIn(Packet packet) {
    aheadAtZoneIn = aheadBy(ZoneIn.GAME_TIME.read(packet.bytes()), packet);
  }

  private void status(Packet packet) {
    long ticks = Status.TICKS.read(packet.bytes());
    aheadAtStatus = aheadBy(Status.STAMP.read(packet.bytes()) - ticks / TICKS_PER_SECOND, packet);
  }

  private static @Nullable Long aheadBy(long gameSeconds, Packet packet) {
    return gameSeconds <= 0 ? null : gameSeconds * Micros.SECOND - packet.time();
  }

  boolean isTold() {
    return aheadAtZoneIn != null || aheadAtStatus != null;
  }

  /** The game's clock less the feed's. The PC's own may be wrong, so it is the last resort. */
  long ahead() {
    return aheadAtZoneIn != null
        ? aheadAtZoneIn
        : Objects.requireNonNullElse(aheadAtStatus, BY_OWN_CLOCK);
  }

  /** The same with the fraction of a second, which the PC's clock adds where it agrees. */
  long aheadExactly() {
    long fraction = BY_OWN_CLOCK - ahead();
    return fraction >= 0 && fraction < AGREEMENT ? BY_OWN_CLOCK : ahead();
  }
}
