package dev.visor.game.wow.relay;

import dev.visor.base.Finding;
import dev.visor.base.VisorException;
import dev.visor.game.Route;
import dev.visor.relay.Reachability;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ends of the logon relay, each given as a host with an optional port. */
public record Addresses(InetSocketAddress listen, InetSocketAddress server) {
  static final String ROLE = "logon";
  static final int USUAL_PORT = 3724;
  private static final Pattern WITH_PORT = Pattern.compile("([^:/]+):([0-9]{1,9})");
  private static final int PORT_MASK = 0xFFFF;

  /** Throws a {@link VisorException} with the cure if they cannot work. */
  public static Addresses of(Route route) {
    Addresses both =
        new Addresses(parse("--listen", route.listen()), parse("--server", route.server()));
    if (Reachability.loops(both.listen, both.server)) {
      String other = Reachability.otherLoopback(both.listen.getAddress());
      throw new VisorException(
          "Visor would relay "
              + Reachability.text(both.server)
              + " to itself. Add --listen "
              + other
              + ":"
              + (both.server.getPort() % PORT_MASK + 1)
              + ", and point the game there.");
    }
    return both;
  }

  /** For {@code visor doctor}. */
  public static List<Finding> diagnose(String listen, @Nullable String server) {
    try {
      if (server == null) {
        return List.of(Reachability.checkFree(ROLE, parse("--listen", listen)));
      }
      Addresses both = of(new Route(listen, server));
      return List.of(
          Reachability.checkFree(ROLE, both.listen), Reachability.checkServer(ROLE, both.server));
    } catch (VisorException wrong) {
      return List.of(Reachability.asFinding(wrong));
    }
  }

  private static InetSocketAddress parse(String option, String text) {
    Matcher parts = WITH_PORT.matcher(text.strip());
    if (!parts.matches()) {
      if (text.contains(":")) {
        throw new VisorException(option + " '" + text + "' is no address. Give HOST or HOST:PORT.");
      }
      return new InetSocketAddress(Reachability.resolve(option, text), USUAL_PORT);
    }
    int port = Integer.parseInt(parts.group(2));
    if (port > PORT_MASK) {
      throw new VisorException(
          option + " '" + text + "' names no port. Give one up to " + PORT_MASK + ".");
    }
    return new InetSocketAddress(Reachability.resolve(option, parts.group(1)), port);
  }

  /** A realm's address, not yet looked up; null if it is none. Clients use a port's low 16 bits. */
  static @Nullable InetSocketAddress ofRealm(String text) {
    Matcher parts = WITH_PORT.matcher(text.strip());
    return parts.matches()
        ? InetSocketAddress.createUnresolved(
            parts.group(1), Integer.parseInt(parts.group(2)) & PORT_MASK)
        : null;
  }
}
