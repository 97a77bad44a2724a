package dev.visor.capture;

import static dev.visor.capture.RecordingFormat.RECORD_HEAD;
import static java.util.Objects.requireNonNull;

import dev.visor.base.Log;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a recording, a packet or a logout to a frame. Damage costs only the records that it hit.
 */
final class RecordingReader implements FrameReader {
  private final Path file;
  private final InputStream in;
  private final PacketSink sink;

  /** The feed's number for each of the session's. A later session may use the same ones again. */
  private final Map<Integer, Integer> connections = new LinkedHashMap<>();

  private int highest;
  private long sessionStart;
  private long time;
  private long skipped;

  RecordingReader(Path file, InputStream in, PacketSink sink) throws IOException {
    this.file = file;
    this.in = in;
    this.sink = sink;
    in.readNBytes(RecordingFormat.HEADER_SIZE);
  }

  @Override
  public boolean readFrame() throws IOException {
    for (ByteBuffer record = next(); record != null; record = next()) {
      byte type = record.get();
      long told = record.getLong();
      int number = record.getInt();
      // What the journal remembered from before the start keeps its own, earlier time.
      sessionStart = type == RecordingFormat.SESSION ? told : sessionStart;
      time = Math.max(sessionStart, told);
      if (publish(type, told, number, record)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the record ends a frame. One of an unknown type is passed over. */
  @SuppressWarnings("ByteBufferBackingArray") // next wrapped it
  private boolean publish(byte type, long told, int number, ByteBuffer rest) {
    if (type == RecordingFormat.SESSION) {
      connections.values().forEach(connection -> sink.closed(told, connection));
      connections.clear();
    } else if (type == RecordingFormat.OPENED) {
      connection(number, told);
    } else if (type == RecordingFormat.CLOSED && connections.containsKey(number)) {
      sink.closed(told, requireNonNull(connections.remove(number)));
      return true;
    } else if (type == RecordingFormat.PACKET && rest.remaining() >= RecordingFormat.PACKET_HEAD) {
      int way = rest.get() & 0xFF;
      if (way < RecordingFormat.DIRECTIONS.size()) {
        sink.packet(
            told,
            connection(number, told),
            RecordingFormat.DIRECTIONS.get(way),
            rest.getInt(),
            rest.array(),
            rest.position(),
            rest.remaining());
        return true;
      }
    }
    return false;
  }

  /** Opens it if need be, as its own record may have been lost. */
  private int connection(int number, long told) {
    return connections.computeIfAbsent(
        number,
        unused -> {
          highest = Math.max(highest + 1, number);
          sink.opened(told, highest, 0, false);
          return highest;
        });
  }

  private @Nullable ByteBuffer next() throws IOException {
    while (true) {
      in.mark(RECORD_HEAD + RecordingFormat.LONGEST);
      ByteBuffer head = ByteBuffer.wrap(in.readNBytes(RECORD_HEAD));
      if (head.limit() < RECORD_HEAD) {
        skipped += head.limit();
        return null;
      }
      int length = head.getInt();
      if (head.getInt() == (length ^ RecordingFormat.MARK)
          && length >= RecordingFormat.SHORTEST
          && length <= RecordingFormat.LONGEST) {
        byte[] body = in.readNBytes(length);
        if (body.length == length && RecordingFormat.checksum(body, 0) == head.getInt()) {
          return ByteBuffer.wrap(body);
        }
      }
      in.reset();
      in.skipNBytes(1);
      skipped++;
    }
  }

  @Override
  public long time() {
    return time;
  }

  @Override
  public void finish() {
    if (skipped > 0) {
      Log.warn(
          file + ": skipped " + skipped + " bytes that are cut off or damaged. Using the rest.");
    }
  }
}
