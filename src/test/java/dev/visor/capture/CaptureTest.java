package dev.visor.capture;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Shared;
import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.capture.Frames.Frame;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.game.ffxi.relay.Messages;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real recording, saved again in each other way, must give the same packets. */
class CaptureTest {
  @TempDir Path folder;
  private byte[] original;
  private List<Frame> frames;
  private List<Packet> packets;

  @BeforeEach
  void readTheRecording() throws IOException {
    original = Files.readAllBytes(Captures.recording("trusts"));
    frames = Frames.read(original);
    packets = Captures.packets(Captures.recording("trusts"));
    assertThat(packets).hasSizeGreaterThan(100);
    Files.copy(Shared.path("ffxi/tables/compress.dat"), folder.resolve("compress.dat"));
  }

  private List<Packet> read(byte[] file) throws IOException {
    return Captures.packets(Files.write(folder.resolve("capture.dat"), file));
  }

  private byte[] pcapng() {
    return Frames.pcapng(frames, Frames.RAW_IP, LITTLE_ENDIAN);
  }

  private byte[] gzipped() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(original);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 02000000",
    "108, 00000002",
    "101, ''",
    "1, 0000000000000000000000000800",
    "1, 00000000000000000000000088a80001810000020800",
    "113, 00000304000600000000000000000800",
    "276, 0800000000000001030400060000000000000000"
  })
  void everyLinkTypeInEveryContainer(int link, String header) throws IOException {
    List<Frame> framed = frames.stream().map(frame -> frame.behind(header)).toList();
    assertThat(read(Frames.pcap(framed, link, BIG_ENDIAN, false))).isEqualTo(packets);
    assertThat(read(Frames.pcap(framed, link, LITTLE_ENDIAN, true))).isEqualTo(packets);
    byte[] twoSections =
        Frames.join(
            Frames.pcapng(framed.subList(0, 90), link, LITTLE_ENDIAN),
            Frames.pcapng(framed.subList(90, framed.size()), link, BIG_ENDIAN));
    assertThat(read(twoSections)).isEqualTo(packets);
  }

  @Test
  void gzip() throws IOException {
    assertThat(read(gzipped())).isEqualTo(packets);
  }

  @Test
  void aCutOffFileGivesWhatItHoldsAndOneWarning() throws IOException {
    for (byte[] whole : List.of(original, pcapng(), gzipped())) {
      try (Messages messages = new Messages()) {
        List<Packet> held = read(Arrays.copyOf(whole, whole.length * 3 / 4 | 1));
        assertThat(held).hasSizeBetween(50, packets.size() - 1);
        assertThat(held).isEqualTo(packets.subList(0, held.size()));
        assertThat(messages.containing("is cut off after frame")).hasSize(1);
      }
    }
  }

  @Test
  void saysWhatItSkipped() throws IOException {
    List<Frame> shortened =
        frames.stream().map(frame -> new Frame(0, Arrays.copyOf(frame.bytes(), 54))).toList();
    byte[] huge = original.clone();
    huge[24 + 11] = -1;
    try (Messages messages = new Messages()) {
      assertThat(read(Frames.pcap(frames, 127, BIG_ENDIAN, false))).isEmpty();
      assertThat(read(Frames.pcap(shortened, Frames.RAW_IP, BIG_ENDIAN, false))).isEmpty();
      assertThat(read(huge)).isEmpty();
      for (String words : List.of("link type 127", "saved in part", "the limit is 4 MiB")) {
        assertThat(messages.containing(words)).hasSize(1);
      }
    }
  }

  @Test
  void refusesWhatIsNoCapture() {
    assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("is empty");
    assertThatThrownBy(() -> read(new byte[99])).hasMessageContaining("pcapng, PacketViewer logs");
    assertThatThrownBy(() -> Captures.open(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> Captures.open(folder.resolve("no")))
        .hasMessageContaining("no such file");
  }

  @Test
  void trafficGoesToTheGameThatRecognizesIt() {
    CaptureGame other =
        new CaptureGame() {
          @Override
          public String id() {
            return "other";
          }

          @Override
          public TrafficReader trafficReader(Home home, Path capture, PacketSink sink) {
            throw new AssertionError("chosen");
          }
        };
    List<CaptureGame> games = List.of(other, new Ffxi());
    try (Capture<CaptureGame> capture =
        Capture.open(Captures.recording("solo"), new Home(folder), games)) {
      assertThat(capture.game().id()).isEqualTo("ffxi");
    }
  }

  @Test
  void damageAnywhereIsSurvived() throws IOException {
    Random random = new Random(46);
    List<byte[]> files = List.of(original, pcapng(), gzipped());
    for (int round = 0; round < 150; round++) {
      byte[] file = files.get(round % files.size()).clone();
      for (int i = random.nextInt(30); i >= 0; i--) {
        file[random.nextInt(round % 5 == 0 ? 200 : file.length)] = (byte) random.nextInt();
      }
      try {
        assertThat(read(file)).allMatch(packet -> packet.time() >= 0);
      } catch (VisorException refused) {
        assertThat(refused).hasMessageContaining("capture.dat");
      }
    }
  }
}
