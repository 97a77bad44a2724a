package dev.visor.game.ffxi.demo;

import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.VisorCli;
import dev.visor.base.Threads;
import dev.visor.game.ffxi.relay.FfxiPort;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.relay.Reachability;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;

/** A stand-in server's four login ports, with a real {@code visor run} in front of them. */
final class ScriptedLobby implements AutoCloseable {
  static final String SERVER = "127.0.0.3";

  final Sockets server = new Sockets(Reachability.resolve("server", SERVER));
  final Sockets player = new Sockets();
  final List<byte[]> sessionHashes = new CopyOnWriteArrayList<>();

  private final ServerSocket login = server.listen();
  private final ServerSocket data = server.listen();
  private final ServerSocket view = server.listen();
  private final ServerSocket search = server.listen();
  private final Random random = new Random(1);

  ScriptedLobby() throws IOException {}

  static DatagramCodec codec() throws IOException {
    return new DatagramCodec(
        PrefixCode.parse(Files.readAllBytes(Shared.path("ffxi/tables/compress.dat"))));
  }

  Child startRelay(VisorCli visor, Object... options) {
    List<Object> command = new ArrayList<>(List.of("run", "--server", SERVER, "--old-loader"));
    command.addAll(List.of("--authport", login.getLocalPort(), "--dataport", data.getLocalPort()));
    command.addAll(
        List.of("--viewport", view.getLocalPort(), "--searchport", search.getLocalPort()));
    command.addAll(List.of(options));
    Child run = visor.start(command.toArray());
    visor.state();
    return run;
  }

  Handshake.Ticket logIn(int client, InetSocketAddress map) throws IOException {
    Threads.daemon("lobby", () -> serve(map));
    return Handshake.asClient(
        player,
        Map.of(
            FfxiPort.LOGIN,
            login.getLocalPort(),
            FfxiPort.DATA,
            data.getLocalPort(),
            FfxiPort.VIEW,
            view.getLocalPort()),
        Alliance.idOf(client));
  }

  private void serve(InetSocketAddress map) {
    try (Socket account = server.accept(login)) {
      sessionHashes.add(Handshake.welcome(account, random));
      Handshake.asLobby(server.accept(data), server.accept(view), map, issued -> {});
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() {
    player.close();
    server.close();
  }
}
