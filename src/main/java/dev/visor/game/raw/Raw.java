package dev.visor.game.raw;

import dev.visor.base.Finding;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.capture.PortTraffic;
import dev.visor.capture.TrafficReader;
import dev.visor.game.Decoder;
import dev.visor.game.Game;
import dev.visor.game.GameOption;
import dev.visor.game.OnePort;
import dev.visor.game.Prompt;
import dev.visor.game.Route;
import dev.visor.game.WindowNames;
import dev.visor.packet.Direction;
import dev.visor.packet.JournalRules;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.protocol.Protocol;
import dev.visor.relay.PassThrough;
import dev.visor.relay.Relay;
import dev.visor.world.Catalog;
import dev.visor.world.NoCatalog;
import dev.visor.world.World;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Any TCP game, of which nothing is known: each read is a packet. */
public final class Raw implements Game {
  static final String ID = "raw";
  static final int DATA = 0;

  private final OnePort port;

  public Raw() {
    this(Map.of());
  }

  private Raw(Map<String, String> options) {
    port = new OnePort(Map.copyOf(options));
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String title() {
    return "Any TCP game";
  }

  @Override
  public List<GameOption> options() {
    return OnePort.OPTIONS;
  }

  @Override
  public Game with(Map<String, String> options) {
    return new Raw(options);
  }

  @Override
  public Catalog catalog() {
    return new NoCatalog();
  }

  @Override
  public WindowNames windowNames() {
    return new WindowNames(List.of(), List.of());
  }

  @Override
  public Decoder newDecoder() {
    return new Decoder() {
      @Override
      public void accept(Packet packet) {}

      @Override
      public World world() {
        return World.EMPTY;
      }
    };
  }

  @Override
  public @Nullable String opcodeName(Direction direction, int opcode) {
    return opcode == DATA ? "DATA" : null;
  }

  @Override
  public Protocol protocol() {
    return new Protocol() {
      @Override
      public @Nullable String name(Direction direction, int opcode) {
        return opcodeName(direction, opcode);
      }

      @Override
      public byte[] frame(Direction direction, int opcode, byte[] body) {
        if (opcode != DATA) {
          throw new VisorException("A raw game has only the opcode 0.");
        }
        return body;
      }
    };
  }

  @Override
  public JournalRules journalRules() {
    return (direction, opcode, buffer, offset, length, filing) -> {};
  }

  @Override
  public Relay relay(Home home, Route route, Prompt prompt, PacketSink sink) {
    HexLog log = new HexLog(home.logs().resolve("raw/traffic.log"));
    PassThrough relay =
        port.relay(
            route,
            (connection, unused) ->
                (time, direction, bytes, offset, length) -> {
                  log.add(time, connection, direction, bytes, offset, length);
                  sink.packet(time, connection, direction, DATA, bytes, offset, length);
                },
            sink);
    Log.warn(
        "Everything is logged as it is sent, so "
            + log.file()
            + " and any recording may hold your password. Read them before you share them.");
    return log.alongside(relay);
  }

  @Override
  public List<Finding> diagnoseRoute(String listen, @Nullable String server) {
    return port.diagnose(listen, server);
  }

  @Override
  public TrafficReader trafficReader(Home home, Path capture, PacketSink sink) {
    return new PortTraffic(
        port.serverPort(),
        (from, to, buffer, offset, length) -> false,
        (connection, unused) ->
            (time, direction, bytes, offset, length) ->
                sink.packet(time, connection, direction, DATA, bytes, offset, length),
        sink);
  }

  @Override
  public boolean recognizesTraffic(InetSocketAddress to, byte[] buffer, int offset, int length) {
    return to.getPort() == port.serverPort();
  }
}
