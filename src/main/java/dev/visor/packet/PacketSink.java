package dev.visor.packet;

import java.util.Arrays;
import java.util.function.Consumer;

/** Where a source puts what it reads. Takes borrowed bytes, so that the relay need not allocate. */
public interface PacketSink {
  /** See {@link FeedEvent.Opened}. */
  void opened(long time, int connection, int clientPort, boolean takesCommands);

  /** The buffer is the caller's, and is valid only during the call. */
  void packet(
      long time,
      int connection,
      Direction direction,
      int opcode,
      byte[] buffer,
      int offset,
      int length);

  void closed(long time, int connection);

  /** A sink that copies each call into an event. */
  static PacketSink toEvents(String game, Consumer<FeedEvent> events) {
    return new PacketSink() {
      @Override
      public void opened(long time, int connection, int clientPort, boolean takesCommands) {
        events.accept(new FeedEvent.Opened(time, game, connection, clientPort, takesCommands));
      }

      @Override
      public void packet(
          long time,
          int connection,
          Direction direction,
          int opcode,
          byte[] buffer,
          int offset,
          int length) {
        byte[] bytes = Arrays.copyOfRange(buffer, offset, offset + length);
        events.accept(new Packet(time, game, connection, direction, opcode, bytes));
      }

      @Override
      public void closed(long time, int connection) {
        events.accept(new FeedEvent.Closed(time, connection));
      }
    };
  }
}
