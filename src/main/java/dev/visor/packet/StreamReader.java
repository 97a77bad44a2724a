package dev.visor.packet;

/** Cuts a copy of one TCP connection into packets. It has no say in what is forwarded. */
public interface StreamReader {
  /** The next bytes of one direction, cut anywhere. They are borrowed. */
  void read(long time, Direction direction, byte[] bytes, int offset, int length);

  /** No more will come, or bytes are missing. */
  default void end(long time) {}

  /** Makes the reader for a connection. */
  interface Factory {
    StreamReader open(int connection, PacketSink sink);
  }
}
