package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.game.ffxi.relay.FfxiPort;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both ends of each real recording, played through {@code visor run} by the outside check. */
class CheckRelayTest {
  static Stream<String> recordings() {
    return Stream.of("solo", "party", "alliance", "trusts", "zone", "keys");
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void everyByteArrivesAndTheStateIsRight(String recording) {
    check(recording);
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void evenIfTheOverlayIsKilled(String recording) {
    check(recording, "--kill");
  }

  /** They lie among those that the system hands out to other tests' connections. */
  private static boolean arePortsFree() {
    for (FfxiPort port : List.of(FfxiPort.LOGIN, FfxiPort.DATA, FfxiPort.VIEW)) {
      try {
        new ServerSocket(port.usual(), 1, InetAddress.getLoopbackAddress()).close();
      } catch (IOException taken) {
        return false;
      }
    }
    return true;
  }

  private static void check(String recording, String... options) {
    Child.requireTools("python3");
    Await.until("the ports of the check's server", CheckRelayTest::arePortsFree);
    List<String> command =
        new ArrayList<>(List.of("python3", Shared.path("acceptance/check-relay").toString()));
    command.addAll(List.of(options));
    command.add(Shared.path("ffxi/recordings/" + recording + ".pcap").toString());
    try (Child check = new Child(Map.of(), command)) {
      assertThat(check.finish()).anyMatch(line -> line.endsWith(" 0 wrong values"));
    }
  }
}
