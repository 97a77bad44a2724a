package dev.visor.game.ffxi.relay;

import static dev.visor.game.ffxi.relay.Visitor.note;
import static dev.visor.packet.Direction.TO_CLIENT;
import static dev.visor.packet.Direction.TO_SERVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.VisorException;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.LittleEndian;
import dev.visor.game.ffxi.wire.MapCipher;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.game.ffxi.wire.ZoneOut;
import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.relay.Editor;
import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Edits as the two ends of the real relay see them. A note's number tells what became of it. */
class EditTest implements Editor {
  private static final int BLOCKED = 13;
  private static final int CHANGED = 20;
  private static final int SWOLLEN = 30;

  private final List<FeedEvent> events = new CopyOnWriteArrayList<>();
  private final List<Integer> asked = new CopyOnWriteArrayList<>();
  private final List<String> failures = new CopyOnWriteArrayList<>();
  private final Rig rig =
      new Rig(Visitor.CODE, PacketSink.toEvents("ffxi", events::add), options -> options);
  private final Visitor visitor = new Visitor(rig, 7, new byte[16]);
  private final MapCipher cipher = new MapCipher(Seed.XILOADER);

  EditTest() throws IOException {
    rig.relay.edit(this);
    visitor.logIn(Seed.XILOADER);
  }

  @AfterEach
  void close() throws IOException {
    rig.close();
  }

  @Override
  public byte[] edit(Packet packet) {
    int number = LittleEndian.i32(packet.bytes(), 4);
    asked.add(number);
    return switch (number) {
      case BLOCKED -> null;
      case CHANGED -> note(CHANGED + Collections.frequency(asked, CHANGED));
      case SWOLLEN -> noise(31);
      default -> packet.bytes();
    };
  }

  @Override
  public void failed(String text) {
    failures.add(text);
  }

  private static byte[] noise(int number) {
    byte[] packet = new byte[256];
    new Random(number).nextBytes(packet);
    System.arraycopy(SubPackets.create(Visitor.NOTE, packet.length), 0, packet, 0, 4);
    LittleEndian.put32(packet, 4, number);
    return packet;
  }

  private byte[] up(byte[] datagram) throws IOException {
    visitor.shout(datagram);
    return Rig.receive(visitor.map).getData();
  }

  /** Each as number@sync. The checksum must hold. */
  private List<String> notesIn(byte[] datagram) {
    int end = visitor.codec.open(cipher, datagram, 0, datagram.length);
    assertThat(end).isNotNegative();
    byte[] plain = visitor.codec.plain();
    List<String> notes = new ArrayList<>();
    for (int at = 0; SubPackets.startsAt(plain, at, end); at += SubPackets.size(plain, at)) {
      notes.add(LittleEndian.i32(plain, at + 4) + "@" + SubPackets.sync(plain, at));
    }
    return notes;
  }

  private void add(Direction direction, List<byte[]> packets) {
    rig.relay.send(
        1,
        packets.stream()
            .map(bytes -> new Packet(0, "ffxi", 1, direction, SubPackets.opcode(bytes, 0), bytes))
            .toList());
  }

  private List<Integer> published() throws IOException {
    visitor.settle();
    return events.stream()
        .filter(event -> event instanceof Packet packet && packet.opcode() == Visitor.NOTE)
        .map(event -> LittleEndian.i32(((Packet) event).bytes(), 4))
        .toList();
  }

  @Test
  void aRepeatFromTheServerGetsTheSameEditUnderItsNewHeader() throws IOException {
    add(TO_CLIENT, List.of(note(50)));
    byte[] datagram = visitor.next(note(1), note(BLOCKED), note(CHANGED));
    assertThat(notesIn(visitor.deliver(datagram))).containsExactly("1@2", "21@2", "50@2");
    datagram[2] = 9;
    byte[] again = visitor.deliver(datagram);
    assertThat(notesIn(again)).containsExactly("1@2", "21@2", "50@2");
    assertThat(again).startsWith(Arrays.copyOf(datagram, DatagramCodec.HEADER));
    assertThat(asked).containsExactly(1, BLOCKED, CHANGED);
    assertThat(published()).containsExactly(1, 21, 50);
  }

  @Test
  void whatTheClientRepeatsIsDecidedOnceAndAnAdditionIsRepeatedUntilAcknowledged()
      throws IOException {
    byte[] blocked = note(BLOCKED);
    byte[] changed = note(CHANGED);
    add(TO_SERVER, List.of(note(50)));
    assertThat(notesIn(up(visitor.next(blocked, changed)))).containsExactly("21@2", "50@2");
    assertThat(notesIn(up(visitor.next(blocked, changed, note(CHANGED)))))
        .containsExactly("21@2", "50@2", "22@3");
    byte[] acknowledgement = visitor.next();
    LittleEndian.put16(acknowledgement, 2, 3);
    visitor.down(acknowledgement);
    visitor.up(visitor.next(note(2)));
    assertThat(asked).containsExactly(BLOCKED, CHANGED, CHANGED, 2);
    assertThat(published()).containsExactly(21, 50, 22, 2);
  }

  @Test
  void aDatagramThatLosesEveryPacketStillGoes() throws IOException {
    assertThat(notesIn(up(visitor.next(note(BLOCKED))))).isEmpty();
    assertThat(notesIn(visitor.deliver(visitor.next(note(BLOCKED))))).isEmpty();
  }

  @Test
  void additionsAreSpreadOverDatagramsThatKeepToTheLimit() throws IOException {
    add(TO_CLIENT, IntStream.range(100, 120).mapToObj(EditTest::noise).toList());
    List<String> arrived = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      byte[] datagram = visitor.deliver(visitor.next());
      assertThat(datagram.length).isLessThanOrEqualTo(1300);
      arrived.addAll(notesIn(datagram));
    }
    assertThat(arrived)
        .map(note -> Integer.parseInt(note.substring(0, 3)))
        .isEqualTo(IntStream.range(100, 120).boxed().toList());
  }

  @Test
  void editsThatWouldOverfillADatagramLeaveTheOriginals() throws IOException {
    visitor.down(
        visitor.next(Stream.generate(() -> note(SWOLLEN)).limit(10).toArray(byte[][]::new)));
    visitor.up(visitor.next(Stream.generate(() -> note(SWOLLEN)).limit(10).toArray(byte[][]::new)));
    assertThat(failures).hasSize(2).allMatch(text -> text.contains("too long"));
  }

  @Test
  void zonesChangeAsEverAndAnAdditionWaitsForTheNextOne() throws IOException {
    add(TO_CLIENT, List.of(note(50)));
    visitor.orderTo(rig.udp(0));
    visitor.enter();
    visitor.deliver(visitor.next(note(BLOCKED)));
    assertThat(published()).containsExactly(50);
    assertThatThrownBy(() -> add(TO_CLIENT, List.of(ZoneOut.logout())))
        .isInstanceOf(VisorException.class);
  }

  @Test
  void aMapServerWithAPublicAddressIsLeftAlone() throws IOException {
    MapEdits edits = new MapEdits(this, 1);
    edits.setServer(InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1}));
    assertThat(edits.isAllowed()).isFalse();
    assertThatThrownBy(() -> edits.send(List.of())).hasMessageContaining("private");
  }
}
