package dev.visor.relay;

import dev.visor.base.Failures;
import dev.visor.base.Finding;
import dev.visor.base.VisorException;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.security.Security;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Checks the two ends of a relay, and says what is wrong with them in the player's words. */
public final class Reachability {
  static final String UNREACHABLE_CURE =
      "Check --server and your network, and that the server is up.";

  private static final int PROBE_MILLIS = 3000;

  private Reachability() {}

  /** Has Java ask for a name each time. It holds only before this process's first lookup. */
  public static void rememberNoNames() {
    Security.setProperty("networkaddress.cache.ttl", "0");
    Security.setProperty("networkaddress.cache.negative.ttl", "0");
  }

  /**
   * The first IPv4 address of a host that the user gave with an option such as {@code --server}.
   */
  public static InetAddress resolve(String option, String host) {
    return resolveAll(option, host).get(0);
  }

  static List<InetAddress> resolveAll(String option, String host) {
    try {
      List<InetAddress> addresses =
          Arrays.stream(
                  host.isBlank() ? new InetAddress[0] : InetAddress.getAllByName(host.strip()))
              .filter(Inet4Address.class::isInstance)
              .distinct()
              .toList();
      if (!addresses.isEmpty()) {
        return addresses;
      }
      throw new VisorException(
          option
              + " '"
              + host
              + "' has no IPv4 address, and the game needs one. Give an address such as 127.0.0.1.");
    } catch (UnknownHostException e) {
      String cure =
          host.contains(":") || host.contains("/")
              ? "Give the name or address alone, with no port or scheme."
              : "Check its spelling and your network.";
      throw new VisorException("Cannot find " + option + " '" + host + "'. " + cure, e);
    }
  }

  /** Whether connections from a listener to the server would arrive at that listener again. */
  public static boolean loops(InetSocketAddress listen, InetSocketAddress server) {
    InetAddress target = server.getAddress();
    boolean sameHost =
        listen.getAddress().isAnyLocalAddress()
            ? isLocal(target)
            : listen
                .getAddress()
                .equals(target.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : target);
    return sameHost && listen.getPort() == server.getPort();
  }

  private static boolean isLocal(InetAddress address) {
    try {
      return address.isLoopbackAddress()
          || address.isAnyLocalAddress()
          || NetworkInterface.getByInetAddress(address) != null;
    } catch (SocketException e) {
      return false;
    }
  }

  /** A failure to listen, with its cure. */
  public static Finding cannotListen(String role, InetSocketAddress address, IOException failure) {
    return cannotListen(role, address, failure, ReservedPorts.listing());
  }

  static Finding cannotListen(
      String role, InetSocketAddress address, IOException failure, String reservedPorts) {
    String cause = Failures.reason(failure);
    String cure =
        "Close the other Visor or whatever holds the port, or use --listen "
            + otherLoopback(address.getAddress())
            + " and point the game's loader there.";
    Optional<String> block = ReservedPorts.blockOf(address.getPort(), reservedPorts);
    if (!isLocal(address.getAddress())) {
      cure = "Give --listen an address of this computer, such as 127.0.0.1.";
    } else if (block.isPresent()) {
      cause = "Windows has reserved the ports " + block.get() + " for Hyper-V, WSL or Docker";
      cure = ReservedPorts.cure(address.getPort());
    }
    return Finding.failure(
        role + " port", "Cannot listen on " + text(address) + " for " + role + ": " + cause, cure);
  }

  /** The message's last sentence is its cure. */
  public static Finding asFinding(VisorException failure) {
    String message = String.valueOf(failure.getMessage());
    int cut = message.lastIndexOf(". ");
    return Finding.failure(
        "relay", message.substring(0, Math.max(cut, 0)), message.substring(cut + 1).strip());
  }

  /** A loopback address to suggest in place of this one. */
  public static String otherLoopback(InetAddress taken) {
    return taken.getHostAddress().equals("127.0.0.3") ? "127.0.0.4" : "127.0.0.3";
  }

  public static Finding checkFree(String role, InetSocketAddress address) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(address);
      return Finding.ok(role + " port", text(address) + " is free");
    } catch (IOException e) {
      return cannotListen(role, address, e);
    }
  }

  /**
   * Connects and hangs up, which takes three seconds at most for each of the server's addresses.
   */
  public static Finding checkServer(String role, InetSocketAddress server) {
    Map<InetAddress, String> failures = new LinkedHashMap<>();
    for (InetAddress address : new ServerAddresses(server).toTry(true).join()) {
      try (Socket probe = new Socket(Proxy.NO_PROXY)) {
        probe.connect(new InetSocketAddress(address, server.getPort()), PROBE_MILLIS);
        return Finding.ok("server", text(server) + " answers");
      } catch (IOException e) {
        failures.put(address, reason(e));
      }
    }
    return Finding.failure("server", unreachable(role, server, failures), UNREACHABLE_CURE);
  }

  static String reason(Throwable failure) {
    // Netty adds the address after a colon.
    return String.valueOf(failure.getMessage()).replaceFirst(":.*", "");
  }

  /** Names each address that was tried, unless the user gave it as a number. */
  static String unreachable(
      String role, InetSocketAddress server, Map<InetAddress, String> failures) {
    StringJoiner reasons = new StringJoiner(", ").setEmptyValue("its name cannot be found");
    failures.forEach(
        (address, reason) ->
            reasons.add(
                address.getHostAddress().equals(server.getHostString())
                    ? reason
                    : address.getHostAddress() + " (" + reason + ")"));
    return "Cannot reach the server's " + role + " port at " + text(server) + ": " + reasons;
  }

  public static String text(InetSocketAddress address) {
    return address.getHostString() + ":" + address.getPort();
  }
}
