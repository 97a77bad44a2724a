package dev.visor.game.ffxi.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.LittleEndian;
import dev.visor.game.ffxi.wire.LoaderMessages;
import dev.visor.game.ffxi.wire.MapCipher;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.game.ffxi.wire.ViewMessage;
import dev.visor.game.ffxi.wire.ZoneOut;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One scripted client on a {@link Rig}, together with the server's side of its session. */
final class Visitor {
  static final PrefixCode CODE = PrefixCode.generated();

  /** A packet that means nothing to the relay, with a number to know it by. */
  static final int NOTE = 0x0DF;

  final DatagramCodec codec = new DatagramCodec(CODE);
  final DatagramSocket client;
  final Rig.Line data;
  DatagramSocket map;
  int sequence;

  private final Rig rig;
  private final int character;
  private final byte[] hash;
  private Seed seed = Seed.XILOADER;
  private MapCipher cipher = new MapCipher(seed);
  private InetSocketAddress told = new InetSocketAddress(0);
  private @Nullable SocketAddress upstream;

  Visitor(Rig rig, int character, byte[] hash) throws IOException {
    this.rig = rig;
    this.character = character;
    this.hash = hash.clone();
    client = rig.udp(0);
    map = rig.udp(0);
    data = rig.connect(FfxiPort.DATA);
    data.up(loaderMessage(LoaderMessages.GREETING, LoaderMessages.SESSION_HASH, hash));
  }

  static byte[] loaderMessage(byte kind, int at, byte[] value) {
    byte[] message = new byte[LoaderMessages.SIZE];
    message[0] = kind;
    System.arraycopy(value, 0, message, at, value.length);
    return message;
  }

  static byte[] note(int number) {
    byte[] packet = SubPackets.create(NOTE, 0x28);
    LittleEndian.put32(packet, 4, number);
    return packet;
  }

  /** The lobby, up to where the server is about to name a map server. */
  Rig.Line chooseCharacter(Seed offered) throws IOException {
    Rig.Line view = rig.connect(FfxiPort.VIEW);
    byte[] version = ViewMessage.create(ViewMessage.VERSION, 0x98);
    ViewMessage.setSessionHash(version, hash);
    view.up(version);
    byte[] reply = ViewMessage.create(ViewMessage.VERSION_REPLY, 0x28);
    LittleEndian.put32(reply, ViewMessage.BODY, 0xAD5DE04F);
    view.down(reply);
    data.down(new byte[] {2, 0, 0, 0, 0});
    data.up(loaderMessage(LoaderMessages.KEY, LoaderMessages.SEED, offered.bytes()));
    return view;
  }

  byte[] handOver(InetSocketAddress search) {
    byte[] message = ViewMessage.create(ViewMessage.HAND_OVER, ViewMessage.HAND_OVER_SIZE);
    LittleEndian.put32(message, ViewMessage.BODY, character);
    ViewMessage.direct(message, Rig.addressOf(map), search);
    return message;
  }

  /** Takes the hand-over as it reached the client. From here on the server uses this seed. */
  void follow(byte[] handOver, Seed used) {
    told = ViewMessage.mapServer(handOver);
    assertThat(told).isNotEqualTo(Rig.addressOf(map));
    upstream = null;
    useSeed(used);
  }

  void logIn(Seed used) throws IOException {
    Rig.Line view = chooseCharacter(Seed.XILOADER);
    follow(view.down(handOver(new InetSocketAddress(Rig.LOOPBACK, 1))), used);
    view.server().close();
    view.client().close();
    enter();
  }

  void useSeed(Seed used) {
    seed = used;
    cipher = new MapCipher(used);
  }

  byte[] entryRequest() {
    byte[] request = SubPackets.create(SubPackets.ZONE_IN, SubPackets.ZONE_IN_REQUEST_SIZE);
    LittleEndian.put32(request, SubPackets.ZONE_IN_REQUEST_CHARACTER, character);
    return codec.sealZoneEntry(DatagramCodec.header(1, 0, 0), request);
  }

  void enter() throws IOException {
    sequence = 0;
    up(entryRequest());
    byte[] welcome = SubPackets.create(SubPackets.ZONE_IN, 0x104);
    LittleEndian.put32(welcome, 4, character);
    LittleEndian.put32(welcome, 0x38, seed.counter());
    down(next(welcome));
  }

  /** Sends the client on to a map server, and returns the datagram that did so. */
  byte[] orderTo(DatagramSocket destination) throws IOException {
    byte[] order = next(ZoneOut.to(Rig.addressOf(destination)));
    InetSocketAddress standIn = destinationIn(deliver(order));
    assertThat(standIn).isNotEqualTo(Rig.addressOf(destination));
    // A server repeats the order, under a later number and with port 0, until the client is gone.
    assertThat(destinationIn(deliver(order))).isEqualTo(standIn);
    byte[] portless = next(ZoneOut.to(new InetSocketAddress(Rig.LOOPBACK, 0)));
    assertThat(destinationIn(deliver(portless))).isEqualTo(standIn);
    told = standIn;
    map = destination;
    useSeed(seed.nextZone());
    return order;
  }

  private InetSocketAddress destinationIn(byte[] datagram) {
    assertThat(codec.open(cipher, datagram, 0, datagram.length)).isEqualTo(0x1C);
    return ZoneOut.destination(codec.plain(), 0);
  }

  /** A datagram under the next sequence number, which both directions share here. */
  byte[] next(byte[]... packets) {
    sequence = (sequence + 1) & 0xFFFF;
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    for (byte[] packet : packets) {
      if (SubPackets.sync(packet, 0) == 0) {
        SubPackets.setSync(packet, 0, sequence);
      }
      plain.writeBytes(packet);
    }
    return codec.seal(
        cipher, DatagramCodec.header(sequence, 0, 0), plain.toByteArray(), plain.size());
  }

  void shout(byte[] datagram) throws IOException {
    Rig.send(client, datagram, told);
  }

  /** Requires that the server gets the datagram unchanged, and from the same port as ever. */
  void up(byte[] datagram) throws IOException {
    shout(datagram);
    DatagramPacket got = Rig.receive(map);
    assertThat(got.getData()).isEqualTo(datagram);
    upstream = Objects.requireNonNullElse(upstream, got.getSocketAddress());
    assertThat(got.getSocketAddress()).isEqualTo(upstream);
  }

  void down(byte[] datagram) throws IOException {
    assertThat(deliver(datagram)).isEqualTo(datagram);
  }

  byte[] deliver(byte[] datagram) throws IOException {
    Rig.send(map, datagram, Objects.requireNonNull(upstream));
    DatagramPacket got = Rig.receive(client);
    assertThat(got.getSocketAddress()).isEqualTo(told);
    return got.getData();
  }

  /** The relay forwards before it decodes, and has one thread: this waits for all earlier work. */
  void settle() throws IOException {
    data.down(new byte[] {0});
  }
}
