package dev.visor.game.dfc;

import dev.visor.base.Finding;
import dev.visor.base.Home;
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
import dev.visor.relay.Relay;
import dev.visor.world.Catalog;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Darkness Falls: The Crusade. */
public final class Dfc implements Game {
  private static final int CLIENT_HEADER = 0x1B;
  private static final int SMALLEST_CLIENT_PACKET = 14;

  private final OnePort port;

  public Dfc() {
    this(Map.of());
  }

  private Dfc(Map<String, String> options) {
    port = new OnePort(Map.copyOf(options));
  }

  @Override
  public String id() {
    return "dfc";
  }

  @Override
  public String title() {
    return "Darkness Falls: The Crusade";
  }

  @Override
  public List<GameOption> options() {
    return OnePort.OPTIONS;
  }

  @Override
  public Game with(Map<String, String> options) {
    return new Dfc(options);
  }

  @Override
  public Catalog catalog() {
    return new DfcCatalog();
  }

  @Override
  public WindowNames windowNames() {
    return new WindowNames(List.of(), List.of("Darkness Falls"));
  }

  @Override
  public Decoder newDecoder() {
    return new DfcDecoder();
  }

  @Override
  public @Nullable String opcodeName(Direction direction, int opcode) {
    return protocol().name(direction, opcode);
  }

  @Override
  public Map<String, Object> fields(Packet packet) {
    return DfcProtocol.values(packet.opcode(), packet.bytes());
  }

  @Override
  public Protocol protocol() {
    return new DfcProtocol();
  }

  @Override
  public JournalRules journalRules() {
    return new DfcProtocol();
  }

  @Override
  public Relay relay(Home home, Route route, Prompt prompt, PacketSink sink) {
    return port.relay(route, Scanner::new, sink);
  }

  @Override
  public List<Finding> diagnoseRoute(String listen, @Nullable String server) {
    return port.diagnose(listen, server);
  }

  /** The server may use the client's header too. Of the two ports, a client's is the higher. */
  @Override
  public TrafficReader trafficReader(Home home, Path capture, PacketSink sink) {
    return new PortTraffic(
        port.serverPort(),
        (from, to, buffer, offset, length) ->
            to.getPort() < from.getPort() && recognizesTraffic(to, buffer, offset, length),
        Scanner::new,
        sink);
  }

  @Override
  public boolean recognizesTraffic(InetSocketAddress to, byte[] buffer, int offset, int length) {
    return length >= SMALLEST_CLIENT_PACKET
        && buffer[offset] == CLIENT_HEADER
        && buffer[offset + 1] == CLIENT_HEADER
        && hasItsLength(buffer, offset, length);
  }

  /** In either byte order, as that is not known. */
  private static boolean hasItsLength(byte[] buffer, int offset, int length) {
    short stated = ByteBuffer.wrap(buffer).getShort(offset + Short.BYTES);
    return stated == length - SMALLEST_CLIENT_PACKET
        || Short.reverseBytes(stated) == length - SMALLEST_CLIENT_PACKET;
  }

  @Override
  public boolean allowsKeepAlive() {
    return true;
  }
}
