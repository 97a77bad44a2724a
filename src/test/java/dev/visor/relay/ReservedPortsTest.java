package dev.visor.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Finding;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReservedPortsTest {
  /** In the form that netsh has in microsoft/WSL#5514, here with a German Windows' words. */
  private static final String LISTING =
      """

      Portausschlussbereiche für das Protokoll "tcp"

      Startport    Endport
      ----------    --------
            5357        5357
           50000       50059     *
           53986       54085

      * - Verwaltete Portausschlüsse.
      """
          .replace("\n", "\r\n");

  private static Finding at(int port) {
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    // What Java makes of Windows' "access denied".
    return Reachability.cannotListen(
        "lobby view", address, new BindException("Address already in use: bind"), LISTING);
  }

  @ParameterizedTest
  @ValueSource(ints = {53986, 54001, 54085})
  void aReservedPortIsNamedAsSuch(int port) {
    assertThat(at(port).detail())
        .contains("Windows has reserved the ports 53986 to 54085", "Hyper-V");
    assertThat(at(port).cure())
        .contains("net stop winnat", "startport=" + port)
        .doesNotContain("Close");
  }

  @ParameterizedTest
  @ValueSource(ints = {53985, 54086, 50010})
  void anyOtherIsHeldByAProgram(int port) {
    assertThat(at(port).detail()).contains("already in use");
    assertThat(at(port).cure()).contains("--listen 127.0.0.3");
  }
}
