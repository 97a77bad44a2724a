package dev.visor.relay;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On address values alone: nothing is looked up or contacted. */
class OwnServersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "127.0.0.1",
        "127.255.0.9",
        "10.0.0.1",
        "172.16.0.1",
        "172.31.255.255",
        "192.168.1.2",
        "192.168.1.2:3724",
        "::1",
        "[fd12::1]:80",
        "::ffff:10.1.2.3"
      })
  void loopbackAndPrivateAddressesPass(String server) {
    assertThatCode(() -> OwnServers.require(server)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "192.0.2.1",
        "172.15.255.255",
        "172.32.0.0",
        "11.0.0.0",
        "192.169.0.1",
        "100.64.0.1",
        "169.254.0.7",
        "0.0.0.0",
        "2001:db8::1",
        "::ffff:203.0.113.5",
        "203.0.113.5:3724",
        ""
      })
  void allOthersAreRefused(String server) {
    assertThatThrownBy(() -> OwnServers.require(server)).hasMessageContaining("--edit");
  }

  @Test
  void oneOtherAddressOfANameIsEnoughToRefuseIt() throws IOException {
    List<InetAddress> both =
        List.of(
            InetAddress.getLoopbackAddress(),
            InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1}));
    assertThatThrownBy(() -> OwnServers.require("mixed", both)).hasMessageContaining("mixed");
  }
}
