package dev.visor.game.ffxi.relay;

import dev.visor.Await;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.packet.PacketSink;
import dev.visor.relay.Backup;
import java.io.Closeable;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A relay with a test at both ends. Each step sends something in and waits for it to come out. */
final class Rig implements AutoCloseable {
  static final int PATIENCE_MILLIS = 60_000;
  static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  FfxiRelay relay;
  private final RelayOptions options;
  private final PrefixCode code;
  private volatile Supplier<String> kept = () -> null;

  private final Map<FfxiPort, ServerSocket> listeners = new EnumMap<>(FfxiPort.class);
  private final List<Closeable> sockets = new ArrayList<>();

  /** The two ends of a TCP connection through the relay. */
  record Line(Socket client, Socket server) {
    byte[] up(byte[] bytes) throws IOException {
      client.getOutputStream().write(bytes);
      return server.getInputStream().readNBytes(bytes.length);
    }

    byte[] down(byte[] bytes) throws IOException {
      server.getOutputStream().write(bytes);
      return client.getInputStream().readNBytes(bytes.length);
    }
  }

  Rig(PrefixCode code, PacketSink sink, UnaryOperator<RelayOptions> change) throws IOException {
    Map<FfxiPort, Integer> ports = new EnumMap<>(FfxiPort.class);
    for (FfxiPort port : FfxiPort.values()) {
      ports.put(port, startServer(port, 0));
    }
    this.code = code;
    options = change.apply(RelayOptions.loopback(ports));
    start(sink);
    for (FfxiPort port : options.ports().keySet()) {
      if (port.isPlayOnline()) {
        server(port).accept().close(); // the relay's call to see whether it answers
        Await.until("the " + port + " port", () -> relay.ports().containsKey(port));
      }
    }
  }

  /** Starts a relay, which goes on from where the last was suspended. */
  void start(PacketSink sink) {
    String left = kept.get();
    Backup backup =
        new Backup() {
          @Override
          public String inherited() {
            return left;
          }

          @Override
          public void keep(Supplier<String> state) {
            kept = state;
          }
        };
    relay = FfxiRelay.start(options, code, sink, backup);
  }

  int startServer(FfxiPort port, int number) throws IOException {
    ServerSocket listener = keep(new ServerSocket(number, 0, LOOPBACK));
    listener.setSoTimeout(PATIENCE_MILLIS);
    listeners.put(port, listener);
    return listener.getLocalPort();
  }

  ServerSocket server(FfxiPort port) {
    return Objects.requireNonNull(listeners.get(port));
  }

  Socket call(FfxiPort port) throws IOException {
    return tune(new Socket(LOOPBACK, Objects.requireNonNull(relay.ports().get(port))));
  }

  Line connect(FfxiPort port) throws IOException {
    return new Line(call(port), tune(server(port).accept()));
  }

  DatagramSocket udp(int port) throws IOException {
    DatagramSocket socket = keep(new DatagramSocket(port, LOOPBACK));
    socket.setSoTimeout(PATIENCE_MILLIS);
    return socket;
  }

  static InetSocketAddress addressOf(DatagramSocket socket) {
    return new InetSocketAddress(LOOPBACK, socket.getLocalPort());
  }

  static void send(DatagramSocket from, byte[] datagram, SocketAddress to) throws IOException {
    from.send(new DatagramPacket(datagram, datagram.length, to));
  }

  static DatagramPacket receive(DatagramSocket at) throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[1 << 13], 1 << 13);
    at.receive(packet);
    packet.setData(Arrays.copyOf(packet.getData(), packet.getLength()));
    return packet;
  }

  long count(String counter) {
    return Objects.requireNonNull(relay.counters().get(counter));
  }

  private Socket tune(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(PATIENCE_MILLIS);
    return keep(socket);
  }

  private <T extends Closeable> T keep(T socket) {
    sockets.add(socket);
    return socket;
  }

  @Override
  public void close() throws IOException {
    relay.close();
    for (Closeable socket : sockets) {
      socket.close();
    }
  }
}
