package dev.visor.game.ffxi.demo;

import static dev.visor.game.ffxi.wire.DatagramCodec.UNOPENED;
import static dev.visor.packet.Direction.TO_CLIENT;
import static dev.visor.packet.Direction.TO_SERVER;

import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.LittleEndian;
import dev.visor.game.ffxi.wire.MapCipher;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.SequenceWindow;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.game.ffxi.wire.ZoneOut;
import java.io.ByteArrayOutputStream;
import java.net.DatagramPacket;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The client's end of the map traffic, from zone to zone. It knows no sockets. */
final class ClientSession {
  private static final int ZONE_LOADED = 0x00C;
  private static final int ZONE_LEFT = 0x00D;
  private static final int NOTE_SIZE = 0x0C;

  /** The length of the loading screen, in beats. */
  private static final int TRAVEL = 3;

  /** So many datagrams hold all that a server has to say about a new zone. */
  private static final int FIRST_NEWS = 3;

  private static final int MOST_UNACKNOWLEDGED = 24;

  private final DatagramCodec codec;
  private final int character;
  private final OwnCharacter hero;
  private final Deque<byte[]> unacknowledged = new ArrayDeque<>();
  private Seed seed;
  private MapCipher cipher;
  private InetSocketAddress server;
  private @Nullable InetSocketAddress destination;
  private int travelled;
  private int sequence = 1;
  private int heard;
  private long datagramsHeard;

  ClientSession(DatagramCodec codec, Handshake.Ticket ticket, OwnCharacter hero) {
    this.codec = codec;
    this.hero = hero;
    character = ticket.character();
    seed = ticket.seed();
    cipher = new MapCipher(seed);
    server = ticket.mapServer();
  }

  /** Whether the server has more to tell at once. */
  boolean isLoading() {
    return datagramsHeard > 0 && datagramsHeard < FIRST_NEWS;
  }

  /** This beat's datagram, or null during a loading screen. */
  @Nullable DatagramPacket next() {
    if (destination != null) {
      if (travelled++ == 0) {
        return sealed(List.of(SubPackets.create(ZONE_LEFT, NOTE_SIZE)));
      }
      if (travelled < TRAVEL) {
        return null;
      }
      arrive(destination);
    }
    if (datagramsHeard == 0) {
      byte[] request = SubPackets.create(SubPackets.ZONE_IN, SubPackets.ZONE_IN_REQUEST_SIZE);
      LittleEndian.put32(request, SubPackets.ZONE_IN_REQUEST_CHARACTER, character);
      SubPackets.setSync(request, 0, sequence);
      return addressed(codec.sealZoneEntry(DatagramCodec.header(sequence, 0, 0), request));
    }
    if (sequence == 1 && datagramsHeard == 1) {
      return sealed(List.of(SubPackets.create(ZONE_LOADED, NOTE_SIZE)));
    }
    return sealed(
        isLoading() || unacknowledged.size() > MOST_UNACKNOWLEDGED ? List.of() : hero.act());
  }

  private void arrive(InetSocketAddress next) {
    server = next;
    destination = null;
    travelled = 0;
    seed = seed.nextZone();
    cipher = new MapCipher(seed);
    unacknowledged.clear();
    sequence = 1;
    datagramsHeard = 0;
  }

  private DatagramPacket sealed(List<byte[]> updates) {
    sequence = (sequence + 1) & 0xFFFF;
    for (byte[] packet : updates) {
      SubPackets.setSync(packet, 0, sequence);
      unacknowledged.add(packet);
      hero.see(TO_SERVER, packet);
    }
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    unacknowledged.forEach(plain::writeBytes);
    byte[] header = DatagramCodec.header(sequence, heard, 0);
    return addressed(codec.seal(cipher, header, plain.toByteArray(), plain.size()));
  }

  private DatagramPacket addressed(byte[] datagram) {
    return new DatagramPacket(datagram, datagram.length, server);
  }

  /** Returns whether this is the answer to the datagram sent last. */
  boolean receive(byte[] datagram, int length) {
    int end = codec.open(cipher, datagram, 0, length);
    if (end == UNOPENED) {
      return false;
    }
    int acknowledged = DatagramCodec.acknowledged(datagram, 0);
    unacknowledged.removeIf(
        sent -> !SequenceWindow.isAfter(SubPackets.sync(sent, 0), acknowledged));
    if (datagramsHeard == 0 || SequenceWindow.isAfter(DatagramCodec.sequence(datagram, 0), heard)) {
      heard = DatagramCodec.sequence(datagram, 0);
      datagramsHeard++;
      byte[] plain = codec.plain();
      for (int at = 0; SubPackets.startsAt(plain, at, end); at += SubPackets.size(plain, at)) {
        if (SubPackets.opcode(plain, at) == ZoneOut.OPCODE) {
          destination = ZoneOut.destination(plain, at);
        }
        hero.see(TO_CLIENT, Arrays.copyOfRange(plain, at, at + SubPackets.size(plain, at)));
      }
    }
    return acknowledged == sequence;
  }
}
