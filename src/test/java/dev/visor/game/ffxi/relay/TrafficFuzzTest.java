package dev.visor.game.ffxi.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.fuzz.Fuzz;
import dev.visor.fuzz.Mutator;
import dev.visor.game.Decoder;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.MapCipher;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/**
 * Damage below the capture file: in the lobby's streams, and in datagrams under a good checksum.
 */
class TrafficFuzzTest {
  private static final int FRAMES = 80;

  private static void fuzz(int rounds, BiFunction<Mutator, Recording.Frame, byte[]> damage)
      throws IOException {
    List<Recording.Frame> frames = Recording.read("solo").frames().subList(0, FRAMES);
    PrefixCode code = Recording.code();
    Game game = new Ffxi();
    AtomicInteger packets = new AtomicInteger();
    Fuzz.rounds(
        rounds,
        mutator -> {
          Decoder decoder = game.newDecoder();
          FfxiTraffic traffic =
              new FfxiTraffic(
                  code,
                  PacketSink.toEvents(
                      "ffxi",
                      event -> {
                        if (event instanceof Packet packet) {
                          packets.incrementAndGet();
                          decoder.accept(packet);
                        }
                      }));
          for (Recording.Frame frame : frames) {
            byte[] payload = mutator.below(5) == 0 ? damage.apply(mutator, frame) : frame.payload();
            new Recording.Frame(frame.number(), frame.udp(), frame.from(), frame.to(), payload)
                .feed(traffic);
          }
          traffic.finish();
        });
    assertThat(packets).hasValueGreaterThan(rounds);
  }

  @Test
  void lobby() throws IOException {
    fuzz(100, (mutator, frame) -> frame.udp() ? frame.payload() : mutator.bytes(frame.payload()));
  }

  @Test
  void datagrams() throws IOException {
    DatagramCodec codec = new DatagramCodec(Recording.code());
    MapCipher cipher = new MapCipher(Recording.read("solo").seeds().get(0));
    fuzz(
        300,
        (mutator, frame) -> {
          byte[] payload = frame.payload();
          if (!frame.udp()) {
            return payload;
          }
          int length = codec.open(cipher, payload, 0, payload.length);
          if (length == DatagramCodec.UNOPENED || mutator.below(4) == 0) {
            return mutator.bytes(payload);
          }
          byte[] plain = mutator.bytes(Arrays.copyOf(codec.plain(), length));
          return codec.seal(
              cipher, Arrays.copyOf(payload, DatagramCodec.HEADER), plain, plain.length);
        });
  }
}
