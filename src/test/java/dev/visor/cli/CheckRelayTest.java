package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import dev.visor.Shared;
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

  private static void check(String recording, String... options) {
    Child.requireTools("python3");
    List<String> command =
        new ArrayList<>(List.of("python3", Shared.path("acceptance/check-relay").toString()));
    command.addAll(List.of(options));
    command.add(Shared.path("ffxi/recordings/" + recording + ".pcap").toString());
    try (Child check = new Child(Map.of(), command)) {
      assertThat(check.finish()).anyMatch(line -> line.endsWith(" 0 wrong values"));
    }
  }
}
