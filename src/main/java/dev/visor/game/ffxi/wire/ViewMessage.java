package dev.visor.game.ffxi.wire;

import static dev.visor.game.ffxi.wire.LittleEndian.i32;
import static dev.visor.game.ffxi.wire.LittleEndian.put32;

import java.net.InetSocketAddress;
import java.util.Arrays;

/** A message on the lobby's view connection: size, {@code IXFF}, command, check bytes, body. */
public final class ViewMessage {
  /** Size, mark and command. */
  public static final int PREAMBLE = 0x0C;

  public static final int BODY = 0x1C;

  /** The client's first message, and its answer, whose body starts with the key's counter. */
  public static final int VERSION = 0x26;

  public static final int VERSION_REPLY = 0x05;

  /** The last message, which names the map server and the search server. */
  public static final int HAND_OVER = 0x0B;

  public static final int HAND_OVER_SIZE = 0x48;

  private static final int MARK = 0x04;
  private static final int IXFF = 0x46465849;
  private static final int COMMAND = 0x08;
  private static final int CHECK = 0x0C;
  private static final int MAP = 0x38;
  private static final int SEARCH = 0x40;
  private static final int LONGEST = 1 << 16;

  private ViewMessage() {}

  public static byte[] create(int command, int size) {
    byte[] message = new byte[size];
    put32(message, 0, size);
    put32(message, MARK, IXFF);
    put32(message, COMMAND, command);
    return message;
  }

  public static boolean startsAt(byte[] bytes, int at, int available) {
    return available >= PREAMBLE
        && i32(bytes, at + MARK) == IXFF
        && i32(bytes, at) >= PREAMBLE
        && i32(bytes, at) <= LONGEST;
  }

  public static int size(byte[] message) {
    return i32(message, 0);
  }

  public static int command(byte[] message) {
    return i32(message, COMMAND);
  }

  /** In a request, the loader puts the session hash where the check bytes would be. */
  public static byte[] sessionHash(byte[] request) {
    return Arrays.copyOfRange(request, CHECK, BODY);
  }

  public static void setSessionHash(byte[] request, byte[] hash) {
    System.arraycopy(hash, 0, request, CHECK, BODY - CHECK);
  }

  /** Fills in a reply's check bytes. */
  public static void sign(byte[] reply) {
    Arrays.fill(reply, CHECK, BODY, (byte) 0);
    System.arraycopy(Md5.of(reply), 0, reply, CHECK, Md5.LENGTH);
  }

  public static int character(byte[] handOver) {
    return i32(handOver, BODY);
  }

  public static InetSocketAddress mapServer(byte[] handOver) {
    return Addresses.read(handOver, MAP);
  }

  public static InetSocketAddress searchServer(byte[] handOver) {
    return Addresses.read(handOver, SEARCH);
  }

  /** Sets both servers, and signs the message anew. */
  public static void direct(byte[] handOver, InetSocketAddress map, InetSocketAddress search) {
    Addresses.write(handOver, MAP, map);
    Addresses.write(handOver, SEARCH, search);
    sign(handOver);
  }
}
