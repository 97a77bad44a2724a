package dev.visor.relay;

import dev.visor.base.VisorException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;

/** Tells the addresses at which a server can be the user's own. Only there is traffic edited. */
public final class OwnServers {
  private static final int UNIQUE_LOCAL = 0xFC;

  private OwnServers() {}

  /** Loopback, 10/8, 172.16/12, 192.168/16 and fc00::/7. */
  public static boolean includes(InetAddress address) {
    return address.isLoopbackAddress()
        || (address instanceof Inet4Address
            ? address.isSiteLocalAddress()
            : (address.getAddress()[0] & 0xFE) == UNIQUE_LOCAL);
  }

  /** Looks the host up, with or without a port after it, and connects to nothing. */
  public static void require(String server) {
    String host = server.strip().replaceFirst("^([^:]*|\\[.*]):\\d+$", "$1");
    try {
      require(server, host.isEmpty() ? List.of() : List.of(InetAddress.getAllByName(host)));
    } catch (UnknownHostException unknown) {
      throw new VisorException(
          "Cannot find --server '" + server + "'. Check its spelling and your network.", unknown);
    }
  }

  static void require(String server, List<InetAddress> addresses) {
    if (addresses.isEmpty() || !addresses.stream().allMatch(OwnServers::includes)) {
      throw new VisorException(
          "--edit is for testing your own server, and '"
              + server
              + "' is neither a loopback nor a private address. Leave out --edit: watching works without it.");
    }
  }
}
