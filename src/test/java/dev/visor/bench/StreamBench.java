package dev.visor.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.VisorCli;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** {@code decode} on 100 MB and on 1 GB: the alliance recording's login and play, over and over. */
final class StreamBench {
  private static final int FILE_HEADER = 24;
  private static final int FRAME_HEADER = 16;
  private static final int SECONDS_PER_COPY = 300;

  private record Run(double seconds, double megabytes) {}

  private StreamBench() {}

  static List<Figure> measure(Path scratch) throws Exception {
    try (VisorCli visor = new VisorCli(scratch).withTable()) {
      Run small = decode(visor, scratch.resolve("long.pcap"), 100_000_000);
      Run large = decode(visor, scratch.resolve("long.pcap"), 1_000_000_000);
      return List.of(
          new Figure("stream, 1 GB to 100 MB", "s", large.seconds(), small.seconds(), 11),
          new Figure("stream, peak memory", "MB", large.megabytes(), small.megabytes(), 1.1));
    }
  }

  private static Run decode(VisorCli visor, Path file, long size) throws Exception {
    ByteBuffer copy =
        ByteBuffer.wrap(Files.readAllBytes(Shared.path("ffxi/recordings/alliance.pcap")))
            .order(ByteOrder.LITTLE_ENDIAN);
    long framesBeforeLastCopy = 0;
    long frames = 0;
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      out.write(copy.slice(0, FILE_HEADER));
      while (out.position() < size) {
        framesBeforeLastCopy = frames;
        for (int at = FILE_HEADER;
            at < copy.limit();
            at += FRAME_HEADER + copy.getInt(at + 8), frames++) {
          copy.putInt(at, copy.getInt(at) + SECONDS_PER_COPY);
        }
        out.write(copy.slice(FILE_HEADER, copy.limit() - FILE_HEADER));
      }
    }
    long start = System.nanoTime();
    Child decode = visor.start("decode", file, "--json", "--frames", framesBeforeLastCopy + 251);
    long peak = 0;
    for (long now = 1; now > 0; Thread.sleep(20)) {
      now = Usage.kilobytes(decode.pid(), "status", "VmHWM:");
      peak = Math.max(peak, now);
    }
    List<String> printed = decode.finish();
    assertThat(
            JsonParser.parseString(printed.get(printed.size() - 1))
                .getAsJsonObject()
                .getAsJsonArray("members"))
        .hasSize(18);
    return new Run((System.nanoTime() - start) / 1e9, peak / 1024.0);
  }
}
