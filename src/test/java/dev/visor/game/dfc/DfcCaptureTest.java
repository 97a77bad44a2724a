package dev.visor.game.dfc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Home;
import dev.visor.capture.TrafficReader;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DfcCaptureTest {
  private static final InetSocketAddress CLIENT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 50000);
  private static final InetSocketAddress SERVER =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 4000);
  private static final InetSocketAddress OTHER =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 80);
  private static final String LOGIN =
      "\u001B\u001B\0\u0010\0\1\0\u0008\u00FF\u00F2\0\7aldwyn hunter22\0\u00AB\u00CD";

  private final List<Packet> packets = new ArrayList<>();
  private final TrafficReader reader =
      new Dfc()
          .trafficReader(
              new Home(Path.of("unused")),
              Path.of("unused"),
              PacketSink.toEvents(
                  "dfc",
                  event -> {
                    if (event instanceof Packet packet) {
                      packets.add(packet);
                    }
                  }));

  private void send(InetSocketAddress from, InetSocketAddress to, String text) {
    reader.stream(0, from, to, text.getBytes(ISO_8859_1), 0, text.length());
  }

  @Test
  void findsTheServerAndPublishesNothingOfTheLogin() {
    send(OTHER, CLIENT, DfcTest.boundary(0x9E, "1"));
    send(CLIENT, SERVER, LOGIN);
    send(SERVER, CLIENT, "Password: hunter22\n" + DfcTest.boundary(0x9E, "2"));
    send(CLIENT, SERVER, LOGIN);
    reader.finish();
    assertThat(packets)
        .extracting(packet -> new String(packet.bytes(), ISO_8859_1))
        .containsExactly(DfcTest.boundary(0x9E, "2"), "");
  }
}
