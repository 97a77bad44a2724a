package dev.visor.capture;

import static dev.visor.capture.Frames.ACK;
import static dev.visor.capture.Frames.FIN;
import static dev.visor.capture.Frames.SYN;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.capture.Frames.Frame;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TransportTest {
  private static final String TEXT = "the quick brown fox jumps over the lazy dog".repeat(5);

  /** What left port 1, before the file's end: a bar ends a stream, and brackets hold a datagram. */
  private static String heard(List<Frame> frames) throws IOException {
    StringBuilder heard = new StringBuilder();
    TrafficReader listener =
        new TrafficReader() {
          @Override
          public void stream(
              long time, InetSocketAddress from, InetSocketAddress to, byte[] in, int at, int n) {
            heard.append(new String(in, at, n, US_ASCII));
          }

          @Override
          public void streamEnded(long time, InetSocketAddress from, InetSocketAddress to) {
            heard.append(from.getPort() == 1 ? "|" : "");
          }

          @Override
          public void datagram(
              long time, InetSocketAddress from, InetSocketAddress to, byte[] in, int at, int n) {
            heard.append('[').append(new String(in, at, n, US_ASCII)).append(']');
          }

          @Override
          public void finish() {}
        };
    byte[] file = Frames.pcap(frames, Frames.RAW_IP, ByteOrder.BIG_ENDIAN, false);
    FrameReader reader = new NetworkCapture(Path.of("x"), new ByteArrayInputStream(file), listener);
    for (int i = 0; i < frames.size(); i++) {
      assertThat(reader.readFrame()).isTrue();
    }
    return heard.toString();
  }

  private static Frame segment(int sequence, int flags, String text) {
    return Frames.tcp(false, sequence, 0, flags, text.getBytes(US_ASCII));
  }

  @Property(seed = "45")
  void shuffledRepeatedAndOverlappingSegmentsGiveTheStream(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int first = (random.nextBoolean() ? Integer.MAX_VALUE : 0) - random.nextInt(TEXT.length());
    List<Frame> frames = new ArrayList<>(List.of(segment(first + TEXT.length(), FIN, "")));
    for (int at = 0, end; at < TEXT.length(); at = end) {
      end = Math.min(TEXT.length(), at + 1 + random.nextInt(20));
      for (int copies = random.nextInt(3); copies >= 0; copies--) {
        int from = Math.max(0, at - random.nextInt(10));
        frames.add(segment(first + from, 0, TEXT.substring(from, end)));
      }
    }
    Collections.shuffle(frames, random);
    frames.add(0, segment(first - 1, SYN, ""));
    assertThat(heard(frames)).isEqualTo(TEXT + "|");
  }

  @Test
  void bytesThatTheCaptureMissedAreAGap() throws IOException {
    Frame acknowledgement = Frames.tcp(true, 0, 16, ACK, new byte[0]);
    List<Frame> frames = List.of(segment(10, 0, "ab"), segment(14, 0, "ef"), acknowledgement);
    assertThat(heard(frames.subList(0, 2))).isEqualTo("ab");
    assertThat(heard(frames)).isEqualTo("ab|ef");
  }

  @Test
  void waitingForAGapTakesBoundedMemory() throws IOException {
    List<Frame> frames = new ArrayList<>(List.of(segment(0, 0, "a")));
    for (int i = 0; i < 150; i++) {
      frames.add(segment(2 + i * 60_000, 0, "x".repeat(60_000)));
    }
    assertThat(heard(frames).length()).isEqualTo("a|".length() + 150 * 60_000);
  }

  @Test
  void aPortThatIsUsedAgainStartsAfresh() throws IOException {
    assertThat(
            heard(
                List.of(
                    segment(9, SYN, ""),
                    segment(10, 0, "ab"),
                    segment(9, SYN, ""),
                    segment(4, SYN, ""),
                    segment(5, FIN, "cd"),
                    segment(5, FIN, "cd"))))
        .isEqualTo("ab|cd|");
  }

  @Test
  void datagramsInFragmentsWithPaddingAndOverIpv6() throws IOException {
    byte[] udp = Frames.udp("0123456789".getBytes(US_ASCII));
    assertThat(
            heard(
                List.of(
                    Frames.ipv4(17, 2, Arrays.copyOfRange(udp, 16, udp.length)),
                    Frames.ipv4(17, 0x2000, Arrays.copyOf(udp, 16)),
                    new Frame(0, Frames.join(Frames.ipv4(17, 0, udp).bytes(), new byte[6])),
                    Frames.ipv6(17, udp))))
        .isEqualTo("[0123456789]".repeat(3));
  }
}
