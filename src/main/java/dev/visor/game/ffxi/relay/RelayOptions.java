package dev.visor.game.ffxi.relay;

import dev.visor.base.VisorException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * How an {@link FfxiRelay} is set up.
 *
 * @param ports the ports to relay
 * @param hairpin whether to send map traffic to {@code server}, whatever address it names
 * @param silence how long a client may say nothing before its session is ended
 */
public record RelayOptions(
    String server, String listen, Map<FfxiPort, Numbers> ports, boolean hairpin, Duration silence) {
  /** Twice the time after which a server gives a player up. */
  private static final Duration USUAL_SILENCE = Duration.ofMinutes(2);

  private static final int MAX_PORT = 65_535;

  /** A port's number at the relay, where 0 lets the system pick, and at the server. */
  public record Numbers(int listen, int server) {
    public Numbers {
      if (listen < 0 || listen > MAX_PORT || server < 1 || server > MAX_PORT) {
        throw new VisorException(
            "A port is a number from 1 to "
                + MAX_PORT
                + ", not "
                + (listen < 0 || listen > MAX_PORT ? listen : server)
                + ".");
      }
    }
  }

  public RelayOptions {
    ports = Collections.unmodifiableMap(new TreeMap<>(ports));
  }

  /** Every port, under its usual number at both ends. */
  public static RelayOptions usual(String server, String listen) {
    RelayOptions options = new RelayOptions(server, listen, Map.of(), false, USUAL_SILENCE);
    for (FfxiPort port : FfxiPort.values()) {
      options = options.withPort(port, port.usual());
    }
    return options;
  }

  /** For a server on 127.0.0.1 with these ports alone. The system picks the relay's. */
  public static RelayOptions loopback(Map<FfxiPort, Integer> serverPorts) {
    Map<FfxiPort, Numbers> ports = new HashMap<>();
    serverPorts.forEach((port, number) -> ports.put(port, new Numbers(0, number)));
    return new RelayOptions("127.0.0.1", "127.0.0.1", ports, false, USUAL_SILENCE);
  }

  /** The same number at both ends, as with xiloader's {@code --authport} and its like. */
  public RelayOptions withPort(FfxiPort port, int number) {
    return withPort(port, new Numbers(number, number));
  }

  public RelayOptions withPort(FfxiPort port, Numbers numbers) {
    Map<FfxiPort, Numbers> changed = new HashMap<>(ports);
    changed.put(port, numbers);
    return new RelayOptions(server, listen, changed, hairpin, silence);
  }

  /** For xiloader up to 2.0.0, which listens on the profile port itself. */
  public RelayOptions withoutProfilePorts() {
    Map<FfxiPort, Numbers> changed = new HashMap<>(ports);
    changed.keySet().removeIf(FfxiPort::isPlayOnline);
    return new RelayOptions(server, listen, changed, hairpin, silence);
  }

  public RelayOptions withHairpin(boolean on) {
    return new RelayOptions(server, listen, ports, on, silence);
  }

  public RelayOptions withSilence(Duration limit) {
    return new RelayOptions(server, listen, ports, hairpin, limit);
  }
}
