package dev.visor.game.wow.wire;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.packet.Direction;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FramerTest {
  @Property(tries = 60, seed = "9")
  void framesSurviveAnyCut(@ForAll Version version, @ForAll boolean toClient, @ForAll long seed) {
    Random random = new Random(seed);
    Direction direction = toClient ? Direction.TO_CLIENT : Direction.TO_SERVER;
    byte[] secret = new byte[SessionKey.SIZE];
    random.nextBytes(secret);
    HeaderCipher cipher = HeaderCipher.of(version, direction, new SessionKey(secret));
    Framer framer = new Framer(direction);
    framer.decryptWith(version, new SessionKey(secret));
    for (int size :
        List.of(0, 1, 0x7FFD, 0x7FFE, Math.min(70_000, Frame.longestBody(version, direction)), 7)) {
      Frame sent = new Frame(random.nextInt(0x10000), new byte[size]);
      random.nextBytes(sent.body());
      byte[] wire = sent.toWire(version, direction, cipher);
      for (int at = 0; at < wire.length; ) {
        assertThat(framer.next()).isNull();
        int count = Math.min(wire.length - at, 1 + random.nextInt(at < 8 ? 2 : 9000));
        framer.add(wire, at, count);
        at += count;
      }
      Frame received = requireNonNull(framer.next());
      assertThat(received.opcode()).isEqualTo(sent.opcode());
      assertThat(received.body()).isEqualTo(sent.body());
    }
  }

  @Test
  void aLargeHeaderHasThreeBytesOfSize() {
    assertThat(new Frame(0xA9, new byte[0x10000]).toWire(Version.WRATH, Direction.TO_CLIENT, null))
        .startsWith(0x81, 0x00, 0x02, 0xA9, 0x00)
        .hasSize(0x10005);
  }
}
