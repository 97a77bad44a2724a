package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneOut;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.world.World;
import dev.visor.world.World.Phase;
import org.jspecify.annotations.Nullable;

/** Whether the player is in a zone, between two or logged out. It ends what other topics hold. */
final class Zoning implements Topic.State {
  static final Topic<Zoning> TOPIC =
      new Topic<>(Zoning.class, Zoning::new)
          .reads(entry().file(Zoning::fileEntry).keep(Lifetime.UNTIL_LOGOUT).log(), Zoning::zoneIn)
          .reads(
              Rule.fromServer(ZoneOut.OPCODE)
                  .when(
                      packet -> !logsOut(packet) && packet.read(ZoneOut.STATE) != ZoneOut.CANCELLED)
                  .file((packet, filer) -> filer.end(Lifetime.IN_ZONE))
                  .keep(Lifetime.UNTIL_ZONE_IN)
                  .log(),
              (zoning, packet) -> zoning.enter(Phase.ZONING, packet.time()))
          .reads(
              Rule.fromServer(ZoneOut.OPCODE)
                  .when(Zoning::logsOut)
                  .file((packet, filer) -> filer.end(Lifetime.UNTIL_LOGOUT))
                  .keep(Lifetime.UNTIL_LOGOUT),
              (zoning, packet) -> zoning.afresh().enter(Phase.LOGGED_OUT, packet.time()));

  private final Decoding decoding;
  private @Nullable Phase phase;
  private long since;

  private Zoning(Decoding decoding) {
    this.decoding = decoding;
  }

  /** The packet that enters a zone, which this topic retains for all. */
  static Rule entry() {
    return Rule.fromServer(ZoneIn.OPCODE).when(packet -> packet.read(ZoneIn.ID) != 0);
  }

  private static boolean logsOut(Borrowed packet) {
    int state = packet.readInt(ZoneOut.STATE);
    return state == ZoneOut.LOGOUT || state == ZoneOut.TIMEOUT;
  }

  private static void fileEntry(Borrowed packet, Filer filer) {
    boolean another = filer.ties.knowsSelf() && !filer.ties.isSelf(packet.read(ZoneIn.ID));
    filer.end(another ? Lifetime.UNTIL_LOGOUT : Lifetime.UNTIL_ZONE_IN);
    filer.ties.zoneIn(packet);
  }

  private void zoneIn(Packet packet) {
    long before = decoding.state(Self.class).id;
    boolean another = before != 0 && before != ZoneIn.ID.read(packet.bytes());
    // A bridge finds a player who was there all along: there is no loading screen to wait out.
    long time = packet.direction() == Direction.FROM_BRIDGE ? 0 : packet.time();
    (another ? afresh() : this).enter(Phase.PLAYING, time);
  }

  private Zoning afresh() {
    decoding.forgetCharacter();
    return decoding.state(Zoning.class);
  }

  private void enter(Phase next, long time) {
    phase = next;
    since = time;
    decoding.states().forEach(Topic.State::changeZone);
  }

  boolean hasLoggedOut() {
    return phase == Phase.LOGGED_OUT;
  }

  @Override
  public void tell(World.Builder world, long now) {
    if (phase != null) {
      world.phase(phase, since);
    } else {
      // A log that starts in mid-session has no login, but has a player.
      boolean nobody = decoding.state(Party.class).seats(now).isEmpty();
      world.phase(nobody ? Phase.LOGGED_OUT : Phase.PLAYING, 0);
    }
  }
}
