package dev.visor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.VisorCli;
import dev.visor.game.ffxi.Captures;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input far past a limit gets its message from a Visor that has a heap of 128 MB. */
class LimitsTest {
  private static final long TWICE_THE_HEAP = 256L << 20;
  private static final List<String> SMALL_HEAP =
      List.of("env", "_JAVA_OPTIONS=-Xmx128m", "./visor");

  @TempDir Path home;

  private String printed(Object... arguments) throws IOException {
    try (VisorCli visor = new VisorCli(SMALL_HEAP, home)) {
      Child child = visor.start(arguments);
      child.exitStatus();
      String printed = String.join("\n", child.lines());
      assertThat(printed)
          .contains("-Xmx128m")
          .doesNotContain("OutOfMemory", "StackOverflow", "fault in Visor");
      return printed;
    }
  }

  /** The rest is a hole, which takes no room on the disk. */
  private Path huge(String name, byte[] start) throws IOException {
    Path file = Files.write(home.resolve(name), start);
    try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
      open.setLength(TWICE_THE_HEAP);
    }
    return file;
  }

  @Test
  void filesThatUsersEdit() throws IOException {
    Path layouts = Files.createDirectories(home.resolve("layouts"));
    huge("layouts/large.xml", "<layout>".getBytes(UTF_8));
    Files.writeString(layouts.resolve("deep.xml"), "<a>".repeat(1_000_000));
    Files.writeString(
        layouts.resolve("many.xml"), "<layout>" + "<a/>".repeat(1_000_000) + "</layout>");
    StringBuilder entities = new StringBuilder("<!DOCTYPE layout [<!ENTITY e0 'ha'>");
    IntStream.range(1, 12)
        .forEach(
            i ->
                entities.append(
                    "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>"));
    Files.writeString(layouts.resolve("entities.xml"), entities + "]><layout>&e11;</layout>");
    Path order =
        Files.writeString(home.resolve("bufforder.lua"), "return " + "{".repeat(1_000_000));

    assertThat(printed("check", layouts, order))
        .containsPattern("large.xml.*4 MiB")
        .containsPattern("deep.xml:1.*64")
        .containsPattern("many.xml:1.*100,?000")
        .contains("entities.xml:1", "bufforder.lua:1");
  }

  @Test
  void capturesThatClaimAHugeFrame() throws IOException {
    ByteBuffer pcap =
        ByteBuffer.wrap(Arrays.copyOf(Files.readAllBytes(Captures.recording("solo")), 40))
            .order(ByteOrder.LITTLE_ENDIAN);
    pcap.putInt(32, 1_000_000_000).putInt(36, 1_000_000_000);
    ByteBuffer pcapng = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
    pcapng
        .putInt(0x0A0D0D0A)
        .putInt(28)
        .putInt(0x1A2B3C4D)
        .putInt(1)
        .putLong(-1)
        .putInt(28)
        .putInt(6)
        .putInt(1_000_000_000);
    new VisorCli(home).withTable().close();

    assertThat(printed("decode", huge("a.pcap", pcap.array()))).contains("a.pcap", "after frame 0");
    assertThat(printed("decode", huge("a.pcapng", pcapng.array())))
        .contains("a.pcapng", "after frame 0");
  }

  @Test
  void aTextLogWithAnEndlessLine() throws IOException {
    byte[] log = Files.readAllBytes(Shared.path("ffxi/captures/2019-outgoing-0x05B.log"));
    assertThat(printed("packets", huge("outgoing.log", log)))
        .contains("0x05B")
        .containsPattern("outgoing.log:\\d+: .*4096");
  }
}
