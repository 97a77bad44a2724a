package dev.visor.game.ffxi.wire;

import dev.visor.game.ffxi.decode.fields.Layout;
import dev.visor.game.ffxi.decode.fields.Layouts;
import java.net.InetSocketAddress;

/** The server's packet 0x00B, which sends the client to another map server or logs it out. */
public final class ZoneOut {
  public static final int OPCODE = 0x00B;

  private static final Layout LAYOUT = Layouts.fromServer(OPCODE);
  private static final int STATE = LAYOUT.field("state").offset();
  private static final int DESTINATION = LAYOUT.field("address").offset();
  private static final byte LOGOUT = 1;
  private static final byte ZONE_CHANGE = 2;
  private static final byte LOGOUT_CANCELLED = 4;
  private static final byte TIMEOUT = 8;

  private ZoneOut() {}

  public static byte[] to(InetSocketAddress destination) {
    byte[] packet = LAYOUT.blank();
    packet[STATE] = ZONE_CHANGE;
    setDestination(packet, 0, destination);
    return packet;
  }

  public static byte[] logout() {
    byte[] packet = LAYOUT.blank();
    packet[STATE] = LOGOUT;
    return packet;
  }

  public static boolean isLogout(byte[] plain, int at) {
    return SubPackets.size(plain, at) > STATE
        && (plain[at + STATE] == LOGOUT || plain[at + STATE] == TIMEOUT);
  }

  /** The client takes every state that it does not know for a move. */
  public static boolean isMove(byte[] plain, int at) {
    return SubPackets.size(plain, at) >= DESTINATION + Addresses.LENGTH
        && !isLogout(plain, at)
        && plain[at + STATE] != LOGOUT_CANCELLED;
  }

  /** The port is 0 in the copies that some servers send after the first. */
  public static InetSocketAddress destination(byte[] plain, int at) {
    return Addresses.read(plain, at + DESTINATION);
  }

  public static void setDestination(byte[] plain, int at, InetSocketAddress destination) {
    Addresses.write(plain, at + DESTINATION, destination);
  }
}
