package dev.visor.game.ffxi.demo;

import static dev.visor.game.ffxi.wire.DatagramCodec.UNOPENED;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.MapCipher;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.SequenceWindow;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.game.ffxi.wire.ZoneOut;
import java.io.ByteArrayOutputStream;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The server's end of one player's map traffic. It only answers, and knows no sockets. */
final class ServerSession {
  /** The game time between two of a client's datagrams, which are the fight's only clock. */
  static final long BEAT = 400 * Micros.MILLISECOND;

  private static final int MOST_PACKETS = 32;
  private static final int MOST_PLAIN_BYTES = 2400;
  private static final int LONGEST_DATAGRAM = 1300;

  private final DatagramCodec codec;
  private final List<InetSocketAddress> route;
  private final Storyline fight;
  private final List<byte[]> queue = new ArrayList<>();
  private Seed seed;
  private MapCipher cipher;
  private SequenceWindow fromClient = new SequenceWindow();
  private int stop;
  private boolean expected = true;
  private int sequence;
  private long unplayed;
  private byte[] last = {};

  /** The player goes round the map servers of the route, one for each zone. */
  ServerSession(DatagramCodec codec, Seed seed, List<InetSocketAddress> route, Storyline fight) {
    this.codec = codec;
    this.seed = seed;
    this.route = route;
    this.fight = fight;
    cipher = new MapCipher(seed);
  }

  byte @Nullable [] answer(int port, byte[] datagram, int length) {
    if (codec.openZoneEntry(datagram, 0, length) != UNOPENED) {
      return port == route.get(stop).getPort() ? admit(DatagramCodec.sequence(datagram, 0)) : null;
    }
    int end = codec.open(cipher, datagram, 0, length);
    if (end == UNOPENED) {
      return null;
    }
    int heard = DatagramCodec.sequence(datagram, 0);
    byte[] plain = codec.plain();
    for (int at = 0; SubPackets.startsAt(plain, at, end); at += SubPackets.size(plain, at)) {
      if (fromClient.admits(SubPackets.sync(plain, at), heard)) {
        fight.obey(Arrays.copyOfRange(plain, at, at + SubPackets.size(plain, at)));
      }
    }
    fromClient.add(heard);
    if (expected || DatagramCodec.acknowledged(datagram, 0) != sequence) {
      return again(heard);
    }
    unplayed += BEAT;
    if (queue.isEmpty() && fight.isOver()) {
      stop = (stop + 1) % route.size();
      expected = true;
      queue.add(ZoneOut.to(route.get(stop)));
    } else if (queue.isEmpty()) {
      queue.addAll(fight.advance(unplayed));
      unplayed = 0;
    }
    return next(heard);
  }

  private byte @Nullable [] admit(int heard) {
    if (!expected) {
      return fromClient.isEmpty() ? again(heard) : null;
    }
    if (fight.isOver()) {
      seed = seed.nextZone();
      cipher = new MapCipher(seed);
    }
    expected = false;
    fromClient = new SequenceWindow();
    sequence = 0;
    queue.addAll(fight.enter());
    return next(heard);
  }

  private byte[] again(int heard) {
    byte[] copy = last.clone();
    System.arraycopy(header(heard), 0, copy, 0, DatagramCodec.HEADER);
    return copy;
  }

  private byte[] next(int heard) {
    sequence = (sequence + 1) & 0xFFFF;
    int count = Math.min(queue.size(), MOST_PACKETS);
    while (!seal(heard, queue.subList(0, count))) {
      count--;
    }
    queue.subList(0, count).clear();
    return last;
  }

  /** Returns whether the packets fit one datagram. */
  private boolean seal(int heard, List<byte[]> packets) {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    for (byte[] packet : packets) {
      SubPackets.setSync(packet, 0, sequence);
      plain.writeBytes(packet);
    }
    last = codec.seal(cipher, header(heard), plain.toByteArray(), plain.size());
    return plain.size() <= MOST_PLAIN_BYTES && last.length <= LONGEST_DATAGRAM;
  }

  private byte[] header(int heard) {
    return DatagramCodec.header(sequence, heard, Micros.now() / Micros.SECOND);
  }
}
