package dev.visor.game.ffxi.demo;

import dev.visor.Child;
import dev.visor.VisorCli;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.LittleEndian;
import dev.visor.game.ffxi.wire.MapCipher;
import dev.visor.game.ffxi.wire.SubPackets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Both ends of one login through a real {@code visor run}, played step by step on one thread. */
public final class ScriptedPlay implements AutoCloseable {
  public static final String SERVER = ScriptedLobby.SERVER;

  private static final int PATIENCE_MILLIS = 20_000;
  private static final int MOST_PLAIN_BYTES = 1200;

  private final ScriptedLobby lobby = new ScriptedLobby();
  private final DatagramSocket map = lobby.server.udp();
  private final DatagramSocket client = lobby.player.udp();
  private final byte[] buffer = new byte[DatagramCodec.LONGEST];
  private final DatagramCodec codec = ScriptedLobby.codec();
  private Handshake.Ticket ticket;
  private MapCipher cipher;
  private int sequence;
  private long answeredAt;

  public ScriptedPlay() throws IOException {

    map.setSoTimeout(PATIENCE_MILLIS);
    client.setSoTimeout(PATIENCE_MILLIS);
  }

  /** Starts Visor's relay, and logs in through it. */
  public Child logIn(VisorCli visor, Object... options) throws IOException {
    Child run = lobby.startRelay(visor, options);
    ticket = lobby.logIn(0, mapServer());
    cipher = new MapCipher(ticket.seed());
    byte[] request = SubPackets.create(SubPackets.ZONE_IN, SubPackets.ZONE_IN_REQUEST_SIZE);
    LittleEndian.put32(request, SubPackets.ZONE_IN_REQUEST_CHARACTER, ticket.character());
    carry(
        client,
        codec.sealZoneEntry(DatagramCodec.header(1, 0, 0), request),
        ticket.mapServer(),
        map);
    return run;
  }

  public InetSocketAddress mapServer() {
    return (InetSocketAddress) map.getLocalSocketAddress();
  }

  /** Where the relay told the client to go. */
  public InetSocketAddress relay() {
    return ticket.mapServer();
  }

  /** By {@link System#nanoTime}: just before the server sent its last datagram. */
  public long answeredAt() {
    return answeredAt;
  }

  /** The server tells these packets, in as many datagrams as it takes. */
  public void tell(List<byte[]> packets) throws IOException {
    List<byte[]> batch = new ArrayList<>();
    for (byte[] packet : packets) {
      if (batch.stream().mapToInt(each -> each.length).sum() + packet.length > MOST_PLAIN_BYTES) {
        roundTrip(relay(), List.of(), batch);
        batch.clear();
      }
      batch.add(packet);
    }
    roundTrip(relay(), List.of(), batch);
  }

  /** One datagram each way through a forwarder. Both must arrive unchanged. Returns nanoseconds. */
  public long roundTrip(InetSocketAddress through, List<byte[]> asked, List<byte[]> answered)
      throws IOException {
    sequence += through.equals(relay()) ? 1 : 0;
    byte[] question = seal(asked);
    byte[] answer = seal(answered);
    long start = System.nanoTime();
    SocketAddress forwarder = carry(client, question, through, map);
    answeredAt = System.nanoTime();
    carry(map, answer, forwarder, client);
    return System.nanoTime() - start;
  }

  private byte[] seal(List<byte[]> packets) {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    for (byte[] packet : packets) {
      SubPackets.setSync(packet, 0, sequence);
      plain.writeBytes(packet);
    }
    return codec.seal(
        cipher, DatagramCodec.header(sequence, sequence, 0), plain.toByteArray(), plain.size());
  }

  private SocketAddress carry(
      DatagramSocket from, byte[] datagram, SocketAddress through, DatagramSocket to)
      throws IOException {
    from.send(new DatagramPacket(datagram, datagram.length, through));
    DatagramPacket got = new DatagramPacket(buffer, buffer.length);
    to.receive(got);
    if (!Arrays.equals(buffer, 0, got.getLength(), datagram, 0, datagram.length)) {
      throw new AssertionError("a datagram was changed on its way");
    }
    return got.getSocketAddress();
  }

  @Override
  public void close() {
    lobby.close();
  }
}
