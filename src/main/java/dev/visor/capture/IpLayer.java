package dev.visor.capture;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;

/** Takes IP packets apart. Checksums are ignored: captures are made before they are filled in. */
final class IpLayer {
  private static final int TCP = 6;
  private static final int UDP = 17;

  private static final int V4_HEADER = 20;
  private static final int V4_LENGTH = 2;
  private static final int V4_ID = 4;
  private static final int V4_FRAGMENT = 6;
  private static final int V4_PROTOCOL = 9;
  private static final int V4_SOURCE = 12;
  private static final int V4_ADDRESS_SIZE = 4;
  private static final int MORE_FRAGMENTS = 0x2000;
  private static final int FRAGMENT_OFFSET = 0x1FFF;
  private static final int FRAGMENT_UNIT = 8;

  private static final int V6_HEADER = 40;
  private static final int V6_LENGTH = 4;
  private static final int V6_PROTOCOL = 6;
  private static final int V6_SOURCE = 8;
  private static final int V6_ADDRESS_SIZE = 16;

  private static final int DESTINATION_PORT = 2;
  private static final int UDP_HEADER = 8;

  private final TrafficReader traffic;
  private final TcpStreams streams;
  private final IpFragments fragments = new IpFragments();
  private long shortened;

  IpLayer(TrafficReader traffic, TcpStreams streams) {
    this.traffic = traffic;
    this.streams = streams;
  }

  /** How many packets were longer than what the capture saved of them. */
  long shortened() {
    return shortened;
  }

  void read(long time, ByteBuffer packet) {
    int version = packet.get(0) >> 4 & 0xF;
    if (version == 4 && packet.limit() >= V4_HEADER) {
      readV4(time, packet);
    } else if (version == 6 && packet.limit() >= V6_HEADER) {
      readV6(time, packet);
    }
  }

  private void readV4(long time, ByteBuffer packet) {
    int header = (packet.get(0) & 0xF) * Integer.BYTES;
    // A network card that splits segments itself is handed them with length 0.
    int end = packet.getChar(V4_LENGTH) == 0 ? packet.limit() : packet.getChar(V4_LENGTH);
    if (header < V4_HEADER || header > end || !isWhole(packet, end)) {
      return;
    }
    InetAddress from = address(packet, V4_SOURCE, V4_ADDRESS_SIZE);
    InetAddress to = address(packet, V4_SOURCE + V4_ADDRESS_SIZE, V4_ADDRESS_SIZE);
    int protocol = packet.get(V4_PROTOCOL);
    int fragment = packet.getChar(V4_FRAGMENT);
    ByteBuffer payload = packet.slice(header, end - header);
    if ((fragment & (MORE_FRAGMENTS | FRAGMENT_OFFSET)) != 0) {
      payload =
          fragments.add(
              new IpFragments.Key(from, to, protocol, packet.getChar(V4_ID)),
              (fragment & FRAGMENT_OFFSET) * FRAGMENT_UNIT,
              (fragment & MORE_FRAGMENTS) == 0,
              payload);
    }
    if (payload != null) {
      deliver(time, protocol, from, to, payload);
    }
  }

  private void readV6(long time, ByteBuffer packet) {
    int length = packet.getChar(V6_LENGTH);
    if (isWhole(packet, V6_HEADER + length)) {
      deliver(
          time,
          packet.get(V6_PROTOCOL),
          address(packet, V6_SOURCE, V6_ADDRESS_SIZE),
          address(packet, V6_SOURCE + V6_ADDRESS_SIZE, V6_ADDRESS_SIZE),
          packet.slice(V6_HEADER, length));
    }
  }

  private boolean isWhole(ByteBuffer packet, int length) {
    shortened += length > packet.limit() ? 1 : 0;
    return length <= packet.limit();
  }

  private void deliver(
      long time, int protocol, InetAddress source, InetAddress destination, ByteBuffer payload) {
    if (payload.limit() < UDP_HEADER) {
      return;
    }
    InetSocketAddress from = new InetSocketAddress(source, payload.getChar(0));
    InetSocketAddress to = new InetSocketAddress(destination, payload.getChar(DESTINATION_PORT));
    if (protocol == TCP) {
      streams.segment(time, from, to, payload);
    } else if (protocol == UDP) {
      int start = payload.arrayOffset() + UDP_HEADER;
      traffic.datagram(time, from, to, payload.array(), start, payload.limit() - UDP_HEADER);
    }
  }

  private static InetAddress address(ByteBuffer packet, int at, int size) {
    byte[] address = new byte[size];
    packet.get(at, address);
    try {
      return InetAddress.getByAddress(address);
    } catch (UnknownHostException wrongSize) {
      throw new IllegalArgumentException(wrongSize);
    }
  }
}
