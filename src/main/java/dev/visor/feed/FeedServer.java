package dev.visor.feed;

import dev.visor.base.Closeables;
import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.control.Endpoint;
import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.JournalRules;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands a source's packets to other processes, over loopback and against a token. Publishing never
 * waits for a reader. Any thread may call it.
 */
public final class FeedServer implements PacketSink, AutoCloseable {
  private static final int MAX_READERS = 16;
  private static final long FLUSH_POLL_NANOS = 200_000;
  private static final int MAX_CALLERS = 32;
  private static final int RECENT_NOTICES = 32;
  private static final int GREETING_MILLIS = 10_000;
  private static final int ACCEPT_RETRY_MILLIS = 200;

  private final ServerSocket listener;
  private final Path endpointFile;
  private final Endpoint endpoint;
  private final String game;
  private final Journals journals;

  // Walked by index, since an iterator would be garbage for every packet.
  private final List<Subscriber> subscribers = new ArrayList<>();
  private final List<Tap> taps = new ArrayList<>();
  private final Deque<FeedEvent.Notice> notices = new ArrayDeque<>();

  /** Those who have yet to show the token, oldest first. */
  private final Deque<Socket> callers = new ArrayDeque<>();

  private FeedServer(ServerSocket listener, Path endpointFile, String game, JournalRules rules) {
    this.listener = listener;
    this.endpointFile = endpointFile;
    this.endpoint = Endpoint.withNewToken(listener.getLocalPort());
    this.game = game;
    journals = new Journals(rules);
  }

  /** Listens on a port that the system picks, and writes it and a new token to the file. */
  public static FeedServer start(Path endpointFile, String game, JournalRules rules) {
    return start(endpointFile, game, rules, List.of());
  }

  /** The same, with the journal of an earlier server there before the first reader is. */
  public static FeedServer start(
      Path endpointFile, String game, JournalRules rules, List<FeedEvent> past) {
    FeedServer server;
    try {
      server =
          new FeedServer(
              new ServerSocket(0, MAX_CALLERS, InetAddress.getLoopbackAddress()),
              endpointFile,
              game,
              rules);
    } catch (IOException e) {
      throw new VisorException(
          "Cannot open a port on loopback: " + Failures.reason(e) + ". Allow Java in the firewall.",
          e);
    }
    server.journals.inherit(past);
    try {
      server.endpoint.write(endpointFile);
    } catch (IOException e) {
      server.close();
      throw new VisorException(
          "Cannot write "
              + endpointFile
              + ": "
              + Failures.reason(e)
              + ". Set VISOR_HOME to a folder that you can write to.",
          e);
    }
    Threads.daemon("feed", server::acceptCallers);
    return server;
  }

  @Override
  public synchronized void opened(
      long time, int connection, int clientPort, boolean takesCommands) {
    FeedEvent.Opened opened =
        new FeedEvent.Opened(time, game, connection, clientPort, takesCommands);
    journals.open(opened);
    broadcast(frames -> frames.opened(time, connection, clientPort, takesCommands));
    tell(opened);
  }

  /** A packet of a connection that is not open is ignored, as is one of over a megabyte. */
  @Override
  public synchronized void packet(
      long time,
      int connection,
      Direction direction,
      int opcode,
      byte[] buffer,
      int offset,
      int length) {
    Journal journal = journals.of(connection);
    if (journal == null || !FrameWriter.canCarry(length)) {
      return;
    }
    for (int i = 0; i < subscribers.size(); i++) {
      subscribers.get(i).packet(time, connection, direction, opcode, buffer, offset, length);
    }
    if (!taps.isEmpty()) {
      tell(
          new Packet(
              time,
              game,
              connection,
              direction,
              opcode,
              Arrays.copyOfRange(buffer, offset, offset + length)));
    }
    try {
      journal.add(time, direction, opcode, buffer, offset, length);
    } catch (RuntimeException fault) {
      Log.fault("A packet was left out of the journal", fault);
    }
  }

  @Override
  public synchronized void closed(long time, int connection) {
    if (journals.close(connection)) {
      broadcast(frames -> frames.closed(time, connection));
      tell(new FeedEvent.Closed(time, connection));
    }
  }

  /** Follows the feed from within this process, beginning with the journal. */
  public synchronized Tap tap() {
    Tap tap = new Tap(this::untap);
    journals.replay(PacketSink.toEvents(game, tap::add));
    taps.add(tap);
    return tap;
  }

  private synchronized void untap(Tap tap) {
    taps.remove(tap);
  }

  private void tell(FeedEvent event) {
    taps.forEach(tap -> tap.add(event));
  }

  /** For a source whose events are made already. */
  public void accept(FeedEvent event) {
    if (event instanceof Packet packet) {
      packet(
          packet.time(),
          packet.connection(),
          packet.direction(),
          packet.opcode(),
          packet.bytes(),
          0,
          packet.bytes().length);
    } else if (event instanceof FeedEvent.Opened opened) {
      opened(opened.time(), opened.connection(), opened.clientPort(), opened.takesCommands());
    } else if (event instanceof FeedEvent.Closed closed) {
      closed(closed.time(), closed.connection());
    }
  }

  /** Passes a message on to the player. Fit to be a listener of {@link Log}. */
  public synchronized void notice(Log.Entry entry) {
    FeedEvent.Notice notice = new FeedEvent.Notice(entry.time(), entry.level(), entry.text());
    if (notices.size() == RECENT_NOTICES) {
      notices.removeFirst();
    }
    notices.addLast(notice);
    broadcast(frames -> frames.notice(notice));
  }

  /** How many readers are connected. */
  public synchronized int readers() {
    return subscribers.size();
  }

  /** Waits up to so many microseconds for there to be one. */
  public synchronized void awaitReader(long patience) {
    Threads.await(this, () -> !subscribers.isEmpty(), patience);
  }

  /** Waits up to so many microseconds for all that was published to leave for its readers. */
  public void flush(long patience) {
    long deadline = Micros.monotonic() + patience;
    while (!isSent() && Micros.monotonic() < deadline) {
      LockSupport.parkNanos(FLUSH_POLL_NANOS);
    }
  }

  private synchronized boolean isSent() {
    return subscribers.stream().allMatch(Subscriber::hasSentAll)
        && taps.stream().allMatch(Tap::isDone);
  }

  private void broadcast(Consumer<FrameWriter> event) {
    subscribers.forEach(subscriber -> subscriber.add(event));
  }

  private void acceptCallers() {
    while (!listener.isClosed()) {
      try {
        Socket socket = listener.accept();
        expect(socket);
        Threads.daemon("feed-caller", () -> serve(socket));
      } catch (IOException closedOrOutOfFiles) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(ACCEPT_RETRY_MILLIS));
      }
    }
  }

  /** Silent callers make way for new ones, so that they cannot lock the overlay out. */
  private synchronized void expect(Socket socket) {
    callers.addLast(socket);
    if (callers.size() > MAX_CALLERS) {
      Closeables.closeQuietly(callers.removeFirst());
    }
  }

  private void serve(Socket socket) {
    Subscriber subscriber = null;
    try (socket) {
      subscriber = greet(socket) ? subscribe(socket) : null;
      if (subscriber != null) {
        Threads.daemon("feed-sender", subscriber::send);
        socket.getInputStream().transferTo(OutputStream.nullOutputStream());
      }
    } catch (IOException ignored) {
      // A reader that dies is as ordinary as one that hangs up.
    } finally {
      forget(socket, subscriber);
    }
  }

  /** A caller with the token learns this end's version even if its own is another. */
  private boolean greet(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(GREETING_MILLIS);
    byte[] greeting = FeedFormat.greeting();
    byte[] offered = socket.getInputStream().readNBytes(greeting.length);
    if (!endpoint.acceptsTokenFrom(socket.getInputStream())) {
      return false;
    }
    socket.setSoTimeout(0);
    socket.getOutputStream().write(greeting);
    return Arrays.equals(offered, greeting);
  }

  private synchronized @Nullable Subscriber subscribe(Socket socket) {
    callers.remove(socket);
    if (subscribers.size() == MAX_READERS || listener.isClosed()) {
      return null;
    }
    FrameWriter past = new FrameWriter(game);
    journals.replay(past);
    notices.forEach(past::notice);
    past.caughtUp(Micros.now());
    Subscriber subscriber = new Subscriber(socket, game, past);
    subscribers.add(subscriber);
    notifyAll();
    return subscriber;
  }

  private synchronized void forget(Socket socket, @Nullable Subscriber subscriber) {
    callers.remove(socket);
    if (subscriber != null) {
      subscribers.remove(subscriber);
      subscriber.drop();
    }
  }

  /** Drops all readers, and deletes the endpoint's file unless a newer server has taken it. */
  @Override
  public synchronized void close() {
    Closeables.closeQuietly(listener);
    callers.forEach(Closeables::closeQuietly);
    subscribers.forEach(Subscriber::drop);
    try {
      if (Endpoint.read(endpointFile).equals(Optional.of(endpoint))) {
        Files.delete(endpointFile);
      }
    } catch (IOException ignored) {
      // A file left behind only leads to a closed port.
    }
  }
}
