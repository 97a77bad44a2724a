package dev.visor.game.ffxi.wire;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Arrays;

/** The game's form of an endpoint: an IPv4 address, then a port in 32 bits. */
final class Addresses {
  static final int LENGTH = 8;

  private static final int PORT = 4;

  private Addresses() {}

  static InetSocketAddress read(byte[] bytes, int at) {
    try {
      InetAddress host = InetAddress.getByAddress(Arrays.copyOfRange(bytes, at, at + PORT));
      return new InetSocketAddress(host, LittleEndian.u16(bytes, at + PORT));
    } catch (UnknownHostException e) {
      throw new AssertionError("any four bytes are an address", e);
    }
  }

  static void write(byte[] bytes, int at, InetSocketAddress address) {
    System.arraycopy(address.getAddress().getAddress(), 0, bytes, at, PORT);
    LittleEndian.put32(bytes, at + PORT, address.getPort());
  }
}
