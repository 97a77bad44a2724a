package dev.visor.game.ffxi.wire;

import static dev.visor.game.ffxi.wire.DatagramCodec.UNOPENED;
import static dev.visor.packet.Direction.TO_SERVER;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class WirePropertiesTest {
  private static final PrefixCode CODE = PrefixCode.generated();
  private static final MapCipher CIPHER = new MapCipher(Seed.XILOADER);
  private static final byte[] HEADER = DatagramCodec.header(1, 2, 3);

  private final DatagramCodec codec = new DatagramCodec(CODE);

  /** Mostly zeros, like the game's packets. */
  private static byte[] bytes(Random random, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (random.nextInt(3) == 0 ? random.nextInt() : 0);
    }
    return bytes;
  }

  @Property(seed = "1")
  void theCipherWorksBlockByBlockAndLeavesTheTail(
      @ForAll long seed, @ForAll @IntRange(max = 99) int length) {
    Random random = new Random(seed);
    MapCipher cipher =
        new MapCipher(new Seed(random.nextLong(), random.nextLong(), random.nextInt()));
    byte[] plain = bytes(random, 3 + length);
    byte[] whole = plain.clone();
    cipher.encrypt(whole, 3, length);
    byte[] piecewise = plain.clone();
    for (int at = 3; at + 8 <= plain.length; at += 8) {
      cipher.encrypt(piecewise, at, 8);
    }
    assertThat(whole).isEqualTo(piecewise);
    assertThat(Arrays.equals(whole, plain)).isEqualTo(length < 8);
    cipher.decrypt(whole, 3, length);
    assertThat(whole).isEqualTo(plain);
  }

  @Property(seed = "2")
  void unpackingIgnoresTheSpareBits(@ForAll long seed, @ForAll @IntRange(max = 600) int length) {
    Random random = new Random(seed);
    byte[] plain = bytes(random, length);
    byte[] packed = new byte[2 * length + 9];
    random.nextBytes(packed);
    int bits = CODE.pack(plain, 0, length, packed, 1);
    if (bits % 8 != 0) {
      packed[1 + bits / 8] |= (byte) (random.nextInt() << (bits % 8));
    }
    byte[] out = new byte[bits + PrefixCode.SLACK];

    assertThat(Arrays.copyOf(out, CODE.unpack(packed, 1, bits, out))).isEqualTo(plain);
  }

  @Property(seed = "3")
  void aDamagedTableIsRefusedOrStillACode(
      @ForAll @IntRange(max = 2047) int at, @ForAll byte value) {
    byte[] table = CODE.table();
    table[at] = value;
    PrefixCode code;
    try {
      code = PrefixCode.parse(table);
    } catch (IllegalArgumentException refused) {
      assertThat(table).isNotEqualTo(CODE.table());
      return;
    }
    assertThat(code.table()).isEqualTo(CODE.table());
  }

  @Property(seed = "4")
  void aSealedDatagramOpensOnlyUnharmedAndUnderItsKey(
      @ForAll long seed, @ForAll @IntRange(max = 2500) int length) {
    Random random = new Random(seed);
    byte[] plain = bytes(random, length);
    byte[] datagram = codec.seal(CIPHER, HEADER, plain, length);

    assertThat(Arrays.copyOf(codec.plain(), codec.open(CIPHER, datagram, 0, datagram.length)))
        .isEqualTo(plain);
    assertThat(codec.open(new MapCipher(Seed.XILOADER.nextZone()), datagram, 0, datagram.length))
        .isEqualTo(UNOPENED);
    assertThat(codec.open(CIPHER, datagram, 0, random.nextInt(datagram.length)))
        .isEqualTo(UNOPENED);
    datagram[HEADER.length + random.nextInt(datagram.length - HEADER.length)] ^=
        (byte) (1 << random.nextInt(8));
    assertThat(codec.open(CIPHER, datagram, 0, datagram.length)).isEqualTo(UNOPENED);
  }

  /** A checksum that holds says nothing of the flag, the bit count or the packets' lengths. */
  @Property(seed = "5", tries = 1000)
  void nonsenseUnderAGoodChecksumStaysInBounds(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 4052) int size) {
    Random random = new Random(seed);
    byte[] datagram = bytes(random, HEADER.length + size + Md5.LENGTH);
    datagram[HEADER.length] = (byte) random.nextInt(3);
    int[] counts = {(size - 4) * 8, random.nextInt(size * 8), random.nextInt()};
    LittleEndian.put32(datagram, HEADER.length + size - 4, counts[random.nextInt(counts.length)]);
    new Md5().append(datagram, HEADER.length, size);
    CIPHER.encrypt(datagram, HEADER.length, size + Md5.LENGTH);

    int end = codec.open(CIPHER, datagram, 0, datagram.length);
    int at = 0;
    for (; SubPackets.startsAt(codec.plain(), at, end); at += SubPackets.size(codec.plain(), at)) {
      SubPackets.eraseSecrets(TO_SERVER, codec.plain(), at);
    }
    assertThat(at).isBetween(0, end);
    assertThat(end).isLessThanOrEqualTo(size * 8);
  }

  @Property(seed = "6")
  void aZoneEntryIsKnownByItsChecksum(
      @ForAll int character, @ForAll @IntRange(max = 0x6B) int damaged) {
    byte[] request = SubPackets.create(SubPackets.ZONE_IN, SubPackets.ZONE_IN_REQUEST_SIZE);
    LittleEndian.put32(request, SubPackets.ZONE_IN_REQUEST_CHARACTER, character);
    byte[] datagram = codec.sealZoneEntry(HEADER, request);

    assertThat(Arrays.copyOf(codec.plain(), codec.openZoneEntry(datagram, 0, datagram.length)))
        .isEqualTo(request);
    datagram[HEADER.length + damaged]++;
    assertThat(codec.openZoneEntry(datagram, 0, datagram.length)).isEqualTo(UNOPENED);
  }

  @Property(seed = "7")
  void theWindowAgreesWithASetOfUnwrappedNumbers(@ForAll long seed) {
    Random random = new Random(seed);
    SequenceWindow window = new SequenceWindow();
    Set<Integer> seen = new HashSet<>();
    for (int base = 65_300 + random.nextInt(200), i = 0; i < 300; i++, base += random.nextInt(3)) {
      int number = base - random.nextInt(60);
      assertThat(window.add(number & 0xFFFF)).isEqualTo(seen.add(number));
    }
  }

  @Property(seed = "8")
  void aDestinationReadsBack(@ForAll @Size(4) byte[] host, @ForAll @IntRange(max = 65_535) int port)
      throws IOException {
    InetSocketAddress address = new InetSocketAddress(InetAddress.getByAddress(host), port);
    byte[] handOver = ViewMessage.create(ViewMessage.HAND_OVER, ViewMessage.HAND_OVER_SIZE);
    ViewMessage.direct(handOver, address, address);

    assertThat(ZoneOut.destination(ZoneOut.to(address), 0)).isEqualTo(address);
    assertThat(List.of(ViewMessage.mapServer(handOver), ViewMessage.searchServer(handOver)))
        .containsOnly(address);
  }

  @Property(seed = "9")
  void theLoadersMessagesAreReadHoweverTheyAreCut(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] stream = new byte[2 * LoaderMessages.SIZE];
    random.nextBytes(stream);
    stream[0] = LoaderMessages.GREETING;
    stream[LoaderMessages.SIZE] = LoaderMessages.KEY;
    LoaderMessages messages = new LoaderMessages();
    for (int at = 0, step; at < stream.length; at += step) {
      step = 1 + random.nextInt(stream.length - at);
      messages.fromLoader(stream, at, step);
    }

    assertThat(messages.sessionHash()).isEqualTo(Arrays.copyOfRange(stream, 12, 28));
    assertThat(messages.seed()).isEqualTo(Seed.read(stream, 29));
  }

  @Property(seed = "10", tries = 1000)
  void theFramerPassesEveryByteAndFindsEveryHandOver(@ForAll long seed, @ForAll boolean damaged) {
    Random random = new Random(seed);
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    int handOvers = 0;
    for (int i = 0; i < 6; i++) {
      boolean handOver = random.nextInt(3) == 0;
      handOvers += handOver ? 1 : 0;
      sent.writeBytes(
          handOver
              ? ViewMessage.create(ViewMessage.HAND_OVER, ViewMessage.HAND_OVER_SIZE)
              : ViewMessage.create(0x20, ViewMessage.PREAMBLE + random.nextInt(200)));
    }
    byte[] stream = sent.toByteArray();
    for (int i = 0; damaged && i < 20; i++) {
      stream[random.nextInt(stream.length)] = (byte) random.nextInt();
    }
    ByteArrayOutputStream passed = new ByteArrayOutputStream();
    AtomicInteger found = new AtomicInteger();
    ViewFramer framer =
        new ViewFramer(
            new ViewFramer.Listener() {
              @Override
              public void message(byte[] head, int length) {}

              @Override
              public void handOver(byte[] message) {
                found.incrementAndGet();
              }

              @Override
              public void pass(byte[] bytes, int offset, int length) {
                passed.write(bytes, offset, length);
              }
            });
    int longest = 1 + random.nextInt(random.nextBoolean() ? 3 : 300);
    for (int at = 0, step; at < stream.length; at += step) {
      step = Math.min(stream.length - at, 1 + random.nextInt(longest));
      framer.accept(stream, at, step);
    }
    framer.flush();

    assertThat(passed.toByteArray()).isEqualTo(stream);
    if (!damaged) {
      assertThat(found).hasValue(handOvers);
    }
  }
}
