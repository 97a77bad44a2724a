package dev.visor.game.ffxi.demo;

import static dev.visor.game.ffxi.wire.DatagramCodec.UNOPENED;

import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.game.ffxi.relay.FfxiPort;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.LittleEndian;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.game.ffxi.wire.SubPackets;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A lobby that takes one login at a time, and two map servers between which players travel. */
final class StandInServer implements AutoCloseable {
  private final Sockets sockets;
  private final DatagramCodec codec;
  private final boolean fighting;
  private final ServerSocket login;
  private final ServerSocket data;
  private final ServerSocket view;
  private final List<DatagramSocket> maps;
  private final Map<Integer, ServerSession> byCharacter = new HashMap<>();
  private final Map<SocketAddress, ServerSession> bySource = new HashMap<>();

  private StandInServer(Sockets sockets, PrefixCode code, boolean fighting) throws IOException {
    this.sockets = sockets;
    this.fighting = fighting;
    codec = new DatagramCodec(code);
    login = sockets.listen();
    data = sockets.listen();
    view = sockets.listen();
    maps = List.of(sockets.udp(), sockets.udp());
  }

  static StandInServer start(PrefixCode code, boolean fighting) {
    Sockets sockets = new Sockets();
    try {
      StandInServer server = new StandInServer(sockets, code, fighting);
      Threads.daemon("demo-lobby", server::serveLobby);
      server.maps.forEach(map -> Threads.daemon("demo-map", () -> server.serveMap(map)));
      return server;
    } catch (IOException e) {
      sockets.close();
      throw new VisorException(
          "Cannot open a port on loopback: " + Failures.reason(e) + ". Allow Java in the firewall.",
          e);
    }
  }

  Map<FfxiPort, Integer> ports() {
    return Map.of(
        FfxiPort.LOGIN, login.getLocalPort(),
        FfxiPort.DATA, data.getLocalPort(),
        FfxiPort.VIEW, view.getLocalPort());
  }

  private void serveLobby() {
    Random random = new Random(1);
    try {
      while (!sockets.isClosed()) {
        try (Socket account = sockets.accept(login)) {
          Handshake.welcome(account, random);
        }
        Socket loader = sockets.accept(data);
        try (Socket game = sockets.accept(view)) {
          Handshake.asLobby(loader, game, Sockets.at(maps.get(0).getLocalPort()), this::expect);
        }
      }
    } catch (IOException e) {
      stopped(e);
    }
  }

  private synchronized void expect(Handshake.Ticket ticket) {
    List<InetSocketAddress> route =
        maps.stream().map(map -> Sockets.at(map.getLocalPort())).toList();
    Storyline fight = new Storyline(ticket.character(), fighting);
    byCharacter.put(ticket.character(), new ServerSession(codec, ticket.seed(), route, fight));
  }

  private void serveMap(DatagramSocket map) {
    byte[] buffer = new byte[DatagramCodec.LONGEST];
    DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
    try {
      while (!sockets.isClosed()) {
        packet.setLength(buffer.length);
        map.receive(packet);
        byte[] answer = answer(map.getLocalPort(), packet);
        if (answer != null) {
          map.send(new DatagramPacket(answer, answer.length, packet.getSocketAddress()));
        }
      }
    } catch (IOException e) {
      stopped(e);
    }
  }

  /** As on older servers, a player is known by the port of the first request for good. */
  private synchronized byte @Nullable [] answer(int port, DatagramPacket packet) {
    if (codec.openZoneEntry(packet.getData(), 0, packet.getLength()) != UNOPENED) {
      ServerSession expected =
          byCharacter.remove(LittleEndian.i32(codec.plain(), SubPackets.ZONE_IN_REQUEST_CHARACTER));
      if (expected != null) {
        bySource.put(packet.getSocketAddress(), expected);
      }
    }
    ServerSession session = bySource.get(packet.getSocketAddress());
    return session == null ? null : session.answer(port, packet.getData(), packet.getLength());
  }

  private void stopped(IOException failure) {
    if (!sockets.isClosed()) {
      Log.error("The demo's server stopped: " + Failures.reason(failure) + ". Start it again.");
    }
  }

  @Override
  public void close() {
    sockets.close();
  }
}
