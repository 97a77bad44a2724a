package dev.visor.game.raw;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.visor.base.AtomicFiles;
import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.relay.Editor;
import dev.visor.relay.PassThrough;
import dev.visor.relay.Relay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Writes traffic as a hex dump, on a thread of its own. A slow or full disk loses only lines. */
final class HexLog {
  private static final long LARGEST_FILE = 64L << 20;
  private static final int BACKLOG = 1024;
  private static final int ROW = 16;
  private static final int FLUSH_SECONDS = 2;
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final Path file;
  private final AtomicLong skipped = new AtomicLong();
  private final ThreadPoolExecutor writer =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.MINUTES,
          new ArrayBlockingQueue<>(BACKLOG),
          (unused, pool) -> skipped.incrementAndGet());

  HexLog(Path file) {
    this.file = file;
  }

  Path file() {
    return file;
  }

  void add(long time, int connection, Direction direction, byte[] bytes, int offset, int length) {
    byte[] copy = Arrays.copyOfRange(bytes, offset, offset + length);
    writer.execute(() -> write(dump(time, connection, direction, copy)));
  }

  /** The same relay, which also finishes this log when it is closed. */
  Relay alongside(PassThrough relay) {
    return new Relay() {
      @Override
      public void edit(Editor editor) {
        relay.editReads(Raw.ID, Raw.DATA, editor);
      }

      @Override
      public void send(int connection, List<Packet> packets) {
        relay.send(connection, packets);
      }

      @Override
      public int playersConnected() {
        return relay.playersConnected();
      }

      @Override
      public Map<String, Long> counters() {
        return relay.counters();
      }

      @Override
      public void close() {
        relay.close();
        writer.shutdown();
        try {
          writer.awaitTermination(FLUSH_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException hurried) {
          Thread.currentThread().interrupt();
        }
      }
    };
  }

  private static String dump(long time, int connection, Direction direction, byte[] bytes) {
    StringBuilder text =
        new StringBuilder(
            "%s client %d %s, %d bytes\n"
                .formatted(
                    Micros.toInstant(time),
                    connection,
                    direction == Direction.TO_SERVER ? "sent" : "received",
                    bytes.length));
    for (int start = 0; start < bytes.length; start += ROW) {
      int end = Math.min(bytes.length, start + ROW);
      text.append("%04X  %-47s  ".formatted(start, HEX.formatHex(bytes, start, end)));
      for (int i = start; i < end; i++) {
        text.append(bytes[i] >= ' ' && bytes[i] <= '~' ? (char) bytes[i] : '.');
      }
      text.append('\n');
    }
    return text.append('\n').toString();
  }

  private void write(String dump) {
    long gap = skipped.getAndSet(0);
    try {
      if (Files.exists(file) && Files.size(file) >= LARGEST_FILE) {
        Files.move(file, file.resolveSibling(file.getFileName() + ".1"), REPLACE_EXISTING);
      }
      if (!Files.exists(file)) {
        AtomicFiles.writePrivate(file, new byte[0]);
      }
      Files.writeString(
          file,
          gap == 0
              ? dump
              : gap + " reads near here were not logged: the disk was too slow\n\n" + dump,
          StandardOpenOption.APPEND);
    } catch (IOException failure) {
      Log.warnOnce(
          "Cannot write "
              + file
              + ": "
              + Failures.reason(failure)
              + ". The connection is not affected.");
    }
  }
}
