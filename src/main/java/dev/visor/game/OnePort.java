package dev.visor.game;

import dev.visor.base.Finding;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.packet.PacketSink;
import dev.visor.packet.StreamReader;
import dev.visor.relay.PassThrough;
import dev.visor.relay.Reachability;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options and checks of a game that needs one TCP port relayed, whose number the user gives.
 */
public record OnePort(Map<String, String> chosen) {
  private static final GameOption PORT =
      new GameOption("--port", "PORT", "the server's TCP port.", true);
  private static final GameOption LISTEN_PORT =
      new GameOption(
          "--listen-port", "PORT", "the port to point the game at, if not the same.", false);
  private static final int LAST_PORT = 65535;

  public static final List<GameOption> OPTIONS = List.of(PORT, LISTEN_PORT);

  /** 0 if none was given. */
  public int serverPort() {
    return port(PORT, 0);
  }

  public PassThrough relay(Route route, StreamReader.Factory readers, PacketSink sink) {
    InetSocketAddress listen = listen(route.listen());
    InetSocketAddress server = server(route.server());
    if (Reachability.loops(listen, server)) {
      throw new VisorException(
          "Visor would relay to itself, as the server is on this computer. Add --listen-port with another port, and point the game there.");
    }
    PassThrough relay = new PassThrough(listen, server, readers, sink);
    Log.info(
        "Relaying to "
            + Reachability.text(server)
            + ". Point the game at "
            + Reachability.text(listen)
            + ".");
    return relay;
  }

  public List<Finding> diagnose(String listen, @Nullable String server) {
    if (serverPort() == 0) {
      return List.of(Finding.warning("game port", "not checked", "Name it with --port."));
    }
    Finding own = Reachability.checkFree("game", listen(listen));
    return server == null
        ? List.of(own)
        : List.of(own, Reachability.checkServer("game", server(server)));
  }

  private InetSocketAddress listen(String host) {
    return new InetSocketAddress(
        Reachability.resolve("--listen", host), port(LISTEN_PORT, requiredPort()));
  }

  private InetSocketAddress server(String host) {
    return new InetSocketAddress(Reachability.resolve("--server", host), requiredPort());
  }

  private int requiredPort() {
    if (serverPort() == 0) {
      throw new VisorException("This game's port is not known. Give the server's with --port.");
    }
    return serverPort();
  }

  private int port(GameOption option, int absent) {
    String text = chosen.get(option.name());
    if (text == null) {
      return absent;
    }
    int port = text.strip().matches("[0-9]{1,5}") ? Integer.parseInt(text.strip()) : 0;
    if (port < 1 || port > LAST_PORT) {
      throw new VisorException(
          option.name() + " cannot be '" + text + "'. Give a number from 1 to " + LAST_PORT + ".");
    }
    return port;
  }
}
