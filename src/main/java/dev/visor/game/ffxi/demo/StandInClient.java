package dev.visor.game.ffxi.demo;

import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.game.ffxi.relay.FfxiPort;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.PrefixCode;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.SocketTimeoutException;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Logs in, then sends a datagram for each beat of the game and waits for its answer. */
final class StandInClient implements AutoCloseable {
  private static final int ANSWER_MILLIS = 1000;

  private final Sockets sockets = new Sockets();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final byte[] buffer = new byte[DatagramCodec.LONGEST];
  private final OwnCharacter hero;
  private final long beat;

  private StandInClient(OwnCharacter hero, double speed) {
    this.hero = hero;
    beat = (long) (ServerSession.BEAT / speed);
  }

  /** The lobby takes one client at a time, so this returns once the login is through. */
  static StandInClient start(
      Map<FfxiPort, Integer> ports, int number, PrefixCode code, OwnCharacter hero, double speed)
      throws IOException {
    StandInClient client = new StandInClient(hero, speed);
    try {
      Handshake.Ticket ticket = Handshake.asClient(client.sockets, ports, Alliance.idOf(number));
      ClientSession session = new ClientSession(new DatagramCodec(code), ticket, hero);
      Threads.daemon("demo-client", () -> client.play(session));
      return client;
    } catch (IOException e) {
      client.close();
      throw e;
    }
  }

  OwnCharacter hero() {
    return hero;
  }

  private void play(ClientSession session) {
    try {
      DatagramSocket socket = sockets.udp();
      socket.setSoTimeout(ANSWER_MILLIS);
      long due = Micros.monotonic();
      do {
        DatagramPacket next = session.next();
        if (next != null) {
          socket.send(next);
          awaitAnswer(socket, session);
        }
        due = Math.max(due + (session.isLoading() ? 0 : beat), Micros.monotonic());
      } while (!closed.await(due - Micros.monotonic(), TimeUnit.MICROSECONDS));
    } catch (IOException e) {
      if (!sockets.isClosed()) {
        Log.error("The demo's client stopped: " + Failures.reason(e) + ". Start it again.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void awaitAnswer(DatagramSocket socket, ClientSession session) throws IOException {
    try {
      DatagramPacket packet;
      do {
        packet = new DatagramPacket(buffer, buffer.length);
        socket.receive(packet);
      } while (!session.receive(buffer, packet.getLength()));
    } catch (SocketTimeoutException ignored) {
      // The next datagram asks again.
    }
  }

  @Override
  public void close() {
    closed.countDown();
    sockets.close();
  }
}
