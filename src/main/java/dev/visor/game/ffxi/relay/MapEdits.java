package dev.visor.game.ffxi.relay;

import dev.visor.base.VisorException;
import dev.visor.game.ffxi.decode.fields.FfxiProtocol;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.Protocol;
import dev.visor.relay.Editor;
import dev.visor.relay.OwnServers;
import java.net.InetAddress;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One login's edits: asks the editor about packets, and holds those that are to be added. */
final class MapEdits {
  /** What servers keep to. The game takes a little more. */
  static final int LONGEST_DATAGRAM = 1300;

  static final int MOST_PLAIN_BYTES = 2400;
  static final int MOST_PACKETS = 32;

  private static final int MOST_WAITING = 10_000;
  private static final Protocol PROTOCOL = new FfxiProtocol();

  private final Editor editor;
  private final int connection;
  private final Queue<byte[]> toServer = new LinkedBlockingQueue<>();
  private final Queue<byte[]> toClient = new LinkedBlockingQueue<>();

  /** Whether the map server at hand may be edited. A lobby can name any address. */
  private volatile boolean allowed;

  MapEdits(Editor editor, int connection) {
    this.editor = editor;
    this.connection = connection;
  }

  void setServer(InetAddress server) {
    allowed = OwnServers.includes(server);
  }

  boolean isAllowed() {
    return allowed;
  }

  /** From any thread. The packets leave with the next datagrams that have room. */
  synchronized void send(List<Packet> packets) {
    if (!allowed) {
      throw new VisorException(
          "This zone's server has no loopback or private address, so nothing is sent.");
    }
    for (Packet packet : packets) {
      if (packet.direction() == Direction.FROM_BRIDGE
          || !PROTOCOL.isWhole(packet.opcode(), packet.bytes())
          || !PROTOCOL.isEditable(packet.direction(), packet.opcode())) {
        throw new VisorException("This packet cannot be sent: " + packet + ".");
      }
    }
    if (toServer.size() + toClient.size() + packets.size() > MOST_WAITING) {
      throw new VisorException(
          "At most " + MOST_WAITING + " packets can wait for a datagram. Try again in a while.");
    }
    packets.forEach(packet -> waiting(packet.direction()).add(packet.bytes()));
  }

  private Queue<byte[]> waiting(Direction direction) {
    return direction == Direction.TO_SERVER ? toServer : toClient;
  }

  /** Null to hold the packet back. Any other keeps its sync number. */
  byte @Nullable [] ask(long time, Direction direction, byte[] packet) {
    int opcode = SubPackets.opcode(packet, 0);
    if (!PROTOCOL.isEditable(direction, opcode)) {
      return packet;
    }
    byte[] answer = editor.edit(new Packet(time, "ffxi", connection, direction, opcode, packet));
    if (answer != null && !PROTOCOL.isWhole(opcode, answer)) {
      editor.failed("An edit left no valid packet, so the original was forwarded.");
      return packet;
    }
    return answer == null ? null : withSync(answer, SubPackets.sync(packet, 0));
  }

  void reportTooLong() {
    editor.failed(
        "An edit would have made a datagram too long, so the original packets were forwarded.");
  }

  /** Moves waiting packets to the end of a datagram's, for as long as they fit. */
  void fill(Direction direction, int sequence, List<byte[]> packets, Predicate<List<byte[]>> fits) {
    Queue<byte[]> waiting = waiting(direction);
    while (!waiting.isEmpty() && packets.size() < MOST_PACKETS) {
      packets.add(withSync(waiting.element(), sequence));
      if (!fits.test(packets)) {
        packets.remove(packets.size() - 1);
        return;
      }
      waiting.remove();
    }
  }

  private static byte[] withSync(byte[] packet, int sync) {
    byte[] copy = packet.clone();
    SubPackets.setSync(copy, 0, sync);
    return copy;
  }
}
