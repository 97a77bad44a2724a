package dev.visor.game.ffxi.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.relay.Reachability;
import java.net.InetSocketAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only works addresses out: no socket is opened. */
class RelayAddressesTest {
  @ParameterizedTest
  @CsvSource({
    "192.0.2.1, false, 192.0.2.9, 192.0.2.9",
    "192.0.2.1, true, 192.0.2.9, 192.0.2.1",
    "192.0.2.1, false, 127.0.0.1, 192.0.2.1",
    "192.0.2.1, false, 0.0.0.0, 192.0.2.1",
    "127.0.0.2, false, 127.0.0.1, 127.0.0.1"
  })
  void aMapServerIsWhereItSaysUnlessThatCannotBe(
      String server, boolean hairpin, String named, String real) {
    RelayAddresses hosts =
        RelayAddresses.resolve(RelayOptions.usual(server, "127.0.0.3").withHairpin(hairpin));

    assertThat(hosts.mapServer(at(named))).isEqualTo(at(real));
  }

  private static InetSocketAddress at(String address) {
    return new InetSocketAddress(Reachability.resolve("address", address), 54_232);
  }
}
