package dev.visor.capture;

import java.net.InetSocketAddress;

/** Turns the network traffic in a capture into one game's packets. Bytes are borrowed. */
public interface TrafficReader {
  /** The next bytes of one direction of a TCP connection: in order, once, cut anywhere. */
  void stream(
      long time,
      InetSocketAddress from,
      InetSocketAddress to,
      byte[] buffer,
      int offset,
      int length);

  /** That direction has ended, or bytes of it are missing: what follows starts afresh. */
  void streamEnded(long time, InetSocketAddress from, InetSocketAddress to);

  void datagram(
      long time,
      InetSocketAddress from,
      InetSocketAddress to,
      byte[] buffer,
      int offset,
      int length);

  /** The capture is over: the moment to say what could not be read. */
  void finish();
}
