package dev.visor.capture;

import static java.util.Objects.requireNonNull;

import dev.visor.packet.Direction;
import dev.visor.packet.PacketSink;
import dev.visor.packet.StreamReader;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the TCP connections to one server port out of a network capture. */
public final class PortTraffic implements TrafficReader {
  /** Says whether a segment shows that its receiver is the game's server. */
  public interface Recognizer {
    boolean isToServer(
        InetSocketAddress from, InetSocketAddress to, byte[] buffer, int offset, int length);
  }

  private static final int MOST_CONNECTIONS = 8192;

  private record Ends(InetSocketAddress client, InetSocketAddress server) {}

  private record Connection(int number, StreamReader reader) {}

  private final Recognizer recognizer;
  private final StreamReader.Factory readers;
  private final PacketSink sink;
  private final Map<Ends, Connection> open = new LinkedHashMap<>();
  private int serverPort;
  private int opened;
  private long lastTime;

  /** With a server port of 0, the recognizer finds it. */
  public PortTraffic(
      int serverPort, Recognizer recognizer, StreamReader.Factory readers, PacketSink sink) {
    this.serverPort = serverPort;
    this.recognizer = recognizer;
    this.readers = readers;
    this.sink = sink;
  }

  @Override
  public void stream(
      long time,
      InetSocketAddress from,
      InetSocketAddress to,
      byte[] buffer,
      int offset,
      int length) {
    lastTime = time;
    if (serverPort == 0 && recognizer.isToServer(from, to, buffer, offset, length)) {
      serverPort = to.getPort();
    }
    if (to.getPort() == serverPort) {
      reader(time, new Ends(from, to)).read(time, Direction.TO_SERVER, buffer, offset, length);
    } else if (from.getPort() == serverPort) {
      reader(time, new Ends(to, from)).read(time, Direction.TO_CLIENT, buffer, offset, length);
    }
  }

  private StreamReader reader(long time, Ends ends) {
    Connection connection = open.get(ends);
    if (connection == null) {
      if (open.size() == MOST_CONNECTIONS) {
        Connection oldest = requireNonNull(open.remove(open.keySet().iterator().next()));
        oldest.reader().end(time);
        sink.closed(time, oldest.number());
      }
      sink.opened(time, ++opened, ends.client().getPort(), false);
      connection = new Connection(opened, readers.open(opened, sink));
      open.put(ends, connection);
    }
    return connection.reader();
  }

  @Override
  public void streamEnded(long time, InetSocketAddress from, InetSocketAddress to) {
    Connection connection = open.get(new Ends(to, from));
    if (connection != null) {
      connection.reader().end(time);
    }
  }

  @Override
  public void datagram(
      long time,
      InetSocketAddress from,
      InetSocketAddress to,
      byte[] buffer,
      int offset,
      int length) {}

  @Override
  public void finish() {
    open.values().forEach(connection -> connection.reader().end(lastTime));
  }
}
