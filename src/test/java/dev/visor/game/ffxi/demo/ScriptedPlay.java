package dev.visor.game.ffxi.demo;

import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.VisorCli;
import dev.visor.base.Threads;
import dev.visor.game.ffxi.relay.FfxiPort;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.LittleEndian;
import dev.visor.game.ffxi.wire.MapCipher;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.relay.Reachability;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Both ends of one login through a real {@code visor run}, played step by step on one thread. */
public final class ScriptedPlay implements AutoCloseable {
  public static final String SERVER = "127.0.0.3";

  private static final int PATIENCE_MILLIS = 20_000;
  private static final int MOST_PLAIN_BYTES = 1200;

  private final Sockets server = new Sockets(Reachability.resolve("server", SERVER));
  private final Sockets player = new Sockets();
  private final ServerSocket login = server.listen();
  private final ServerSocket data = server.listen();
  private final ServerSocket view = server.listen();
  private final ServerSocket search = server.listen();
  private final DatagramSocket map = server.udp();
  private final DatagramSocket client = player.udp();
  private final byte[] buffer = new byte[DatagramCodec.LONGEST];
  private final DatagramCodec codec;
  private Handshake.Ticket ticket;
  private MapCipher cipher;
  private int sequence;
  private long answeredAt;

  public ScriptedPlay() throws IOException {
    codec =
        new DatagramCodec(
            PrefixCode.parse(Files.readAllBytes(Shared.path("ffxi/tables/compress.dat"))));
    map.setSoTimeout(PATIENCE_MILLIS);
    client.setSoTimeout(PATIENCE_MILLIS);
  }

  /** Starts Visor's relay, and logs in through it. */
  public Child logIn(VisorCli visor, Object... options) throws IOException {
    List<Object> command =
        new ArrayList<>(
            List.of(
                "run",
                "--server",
                SERVER,
                "--old-loader",
                "--authport",
                login.getLocalPort(),
                "--dataport",
                data.getLocalPort(),
                "--viewport",
                view.getLocalPort(),
                "--searchport",
                search.getLocalPort()));
    command.addAll(List.of(options));
    Child run = visor.start(command.toArray());
    visor.state();
    Threads.daemon("lobby", this::serveLobby);
    ticket =
        Handshake.asClient(
            player,
            Map.of(
                FfxiPort.LOGIN,
                login.getLocalPort(),
                FfxiPort.DATA,
                data.getLocalPort(),
                FfxiPort.VIEW,
                view.getLocalPort()),
            Alliance.idOf(0));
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

  private void serveLobby() {
    try (Socket account = server.accept(login)) {
      Handshake.welcome(account, new Random(1));
      Handshake.asLobby(server.accept(data), server.accept(view), mapServer(), issued -> {});
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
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
    player.close();
    server.close();
  }
}
