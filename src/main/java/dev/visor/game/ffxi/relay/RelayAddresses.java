package dev.visor.game.ffxi.relay;

import dev.visor.base.VisorException;
import dev.visor.relay.Reachability;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Objects;

/** The two addresses of a relay's options, looked up and found to make sense together. */
record RelayAddresses(InetAddress server, InetAddress listen, RelayOptions options) {
  static RelayAddresses resolve(RelayOptions options) {
    RelayAddresses hosts =
        new RelayAddresses(
            Reachability.resolve("--server", options.server()),
            Reachability.resolve("--listen", options.listen()),
            options);
    for (FfxiPort from : options.ports().keySet()) {
      for (FfxiPort to : options.ports().keySet()) {
        if (Reachability.loops(hosts.listenAt(from), hosts.serverAt(to))) {
          String other = Reachability.otherLoopback(hosts.server());
          throw new VisorException(
              "Visor would relay to itself: the server, "
                  + Reachability.text(hosts.serverAt(to))
                  + ", is where it is to listen. For a server on this computer, use --listen "
                  + other
                  + " and point xiloader at "
                  + other
                  + ".");
        }
      }
    }
    return hosts;
  }

  /** Without a lookup of the server, which keeps its name for later ones. */
  static RelayAddresses known(RelayOptions options, InetAddress server) {
    try {
      return new RelayAddresses(
          InetAddress.getByAddress(options.server().strip(), server.getAddress()),
          Reachability.resolve("--listen", options.listen()),
          options);
    } catch (UnknownHostException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** For a login that reached the server at this one of its addresses. */
  RelayAddresses withServer(InetAddress reached) {
    return new RelayAddresses(reached, listen, options);
  }

  InetSocketAddress listenAt(FfxiPort port) {
    return new InetSocketAddress(listen, numbers(port).listen());
  }

  InetSocketAddress serverAt(FfxiPort port) {
    return new InetSocketAddress(server, numbers(port).server());
  }

  /** Where a map server really is. One that names itself by loopback means its own computer. */
  InetSocketAddress mapServer(InetSocketAddress named) {
    InetAddress host = named.getAddress();
    boolean misnamed =
        host.isAnyLocalAddress() || (host.isLoopbackAddress() && !server.isLoopbackAddress());
    return misnamed || options.hairpin() ? new InetSocketAddress(server, named.getPort()) : named;
  }

  private RelayOptions.Numbers numbers(FfxiPort port) {
    return Objects.requireNonNull(options.ports().get(port));
  }
}
