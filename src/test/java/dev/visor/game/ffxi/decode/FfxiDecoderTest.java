package dev.visor.game.ffxi.decode;

import static dev.visor.packet.Direction.TO_CLIENT;
import static dev.visor.packet.Direction.TO_SERVER;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.Layout;
import dev.visor.game.ffxi.decode.fields.Layouts;
import dev.visor.packet.Direction;
import dev.visor.packet.JournalRules;
import dev.visor.packet.Packet;
import dev.visor.world.ChatLine;
import dev.visor.world.Job;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What no recording holds. Offsets are written out from the protocol, not taken from layouts. */
class FfxiDecoderTest {
  private static final int SELF = 11;
  private static final long FRIEND = 22;

  private final FfxiDecoder decoder = new FfxiDecoder();
  private long now = 1_700_000_000 * Micros.SECOND;

  private static ByteBuffer blank(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] text(String bytes) {
    return bytes.getBytes(ISO_8859_1);
  }

  private World send(Direction direction, int opcode, ByteBuffer packet) {
    byte[] bytes = new byte[packet.capacity()];
    packet.get(0, bytes);
    decoder.accept(new Packet(now, "ffxi", 1, direction, opcode, bytes));
    return decoder.world();
  }

  private World send(int opcode, ByteBuffer packet) {
    return send(TO_CLIENT, opcode, packet);
  }

  private World zoneIn(int id, int zone) {
    return send(
        0x00A,
        blank(0x104).putInt(4, id).putInt(8, 0x400).putInt(0x30, zone).put(0x84, text("Ann")));
  }

  private static ByteBuffer member(int size, int hp, int zone) {
    ByteBuffer packet = blank(size).putInt(4, (int) FRIEND).putInt(8, hp).putInt(0x20, zone);
    return zone != 0 ? packet : packet.putInt(0x18, 0x401).putInt(0x22, 0x25_04_4B_03);
  }

  @BeforeEach
  void formAParty() {
    zoneIn(SELF, 100);
    send(0x0C8, blank(0xF8).putInt(8, SELF).put(0x0E, (byte) 4).putInt(0x14, (int) FRIEND));
  }

  @Test
  void aMemberOfWhomNothingIsToldIsUnknown() {
    Unit friend = decoder.world().unit(FRIEND);
    assertThat(friend.health()).isEqualTo(Resource.UNKNOWN);
    assertThat(friend.isDead()).isFalse();
    assertThat(friend.effects()).isNull();
  }

  @Test
  void namesAreFoundInOlderAndNewerMemberPackets() {
    assertThat(send(0x0DD, member(0x2C, 5, 0).put(0x26, text("Olden"))).unit(FRIEND).name())
        .isEqualTo("Olden");
    ByteBuffer mastered =
        member(0x38, 5, 0).put(0x26, (byte) 50).put(0x28, text("Fifteenlettersx"));
    assertThat(send(0x0DD, mastered).unit(FRIEND).name()).isEqualTo("Fifteenlettersx");
    assertThat(send(0x0DD, member(0x60, 5, 0).put(0x28, text("Later"))).unit(FRIEND).name())
        .isEqualTo("Later");
  }

  @Test
  void vitalsOfAnySizeKeepTheLastKnownJobs() {
    send(0x0DD, member(0x38, 5, 0));
    for (int size : new int[] {0x1C, 0x24, 0x28, 0x40}) {
      Unit friend = send(0x0DF, blank(size).putInt(4, (int) FRIEND).putInt(8, size)).unit(FRIEND);
      assertThat(friend.health().current()).isEqualTo(size);
      assertThat(friend.job()).isEqualTo(new Job(3, 75));
    }
  }

  @Test
  void zeroHealthIsDeathOnlyInThisZone() {
    assertThat(send(0x0DD, member(0x38, 0, 0)).unit(FRIEND).isDead()).isTrue();
    World world = send(0x0DD, member(0x38, 0, 230));
    assertThat(world.unit(FRIEND).isDead()).isFalse();
    assertThat(world.isElsewhere(world.unit(FRIEND))).isTrue();
  }

  @Test
  void cutsceneZoningAndLogout() {
    assertThat(send(0x037, blank(0x5C).putInt(0x24, SELF).put(0x30, (byte) 4)).inCutscene())
        .isTrue();
    assertThat(send(0x037, blank(0x60).putInt(0x24, SELF)).inCutscene()).isFalse();
    assertThat(send(0x00B, blank(0x1C).putInt(4, 4)).phase()).isEqualTo(World.Phase.PLAYING);
    assertThat(send(0x00B, blank(0x1C).putInt(4, 3)).phase()).isEqualTo(World.Phase.ZONING);
    assertThat(zoneIn(SELF, 101).inParty()).isTrue();
    World gone = send(0x00B, blank(0x1C).putInt(4, 1));
    assertThat(gone.phase()).isEqualTo(World.Phase.LOGGED_OUT);
    assertThat(gone.units()).isEmpty();
    assertThat(zoneIn(SELF + 1, 101).units()).containsOnlyKeys(SELF + 1L);
  }

  @Test
  void aPartyThatIsNotRepeatedAfterZoningHasEnded() {
    zoneIn(SELF, 101);
    now += 60 * Micros.SECOND;
    assertThat(send(TO_SERVER, 0x015, blank(0x20)).inParty()).isFalse();
  }

  @Test
  void aRepeatedPacketLeavesTheSameWorld() {
    assertThat(send(TO_SERVER, 0x015, blank(0x20))).isSameAs(send(TO_SERVER, 0x015, blank(0x20)));
  }

  @Test
  void chatInShiftJisWithPhrasesAndSymbols() {
    // Two kana, of which the second ends in a backslash's byte; a phrase; an element; an escape.
    String line = "\u0083P\u0083\\ \u00FD\2\2\1\1\u00FD \u00EF\u001F\u001B[2J";
    send(0x017, blank(0x40).put(4, (byte) 4).put(8, text("Bo")).put(0x17, text(line)));
    send(0x017, blank(0x1C).put(4, (byte) 3).put(8, text("Cy")).put(0x18, text("full")));
    send(TO_SERVER, 0x0B5, blank(0x10).put(6, text("hi")));
    World world = send(TO_SERVER, 0x0B6, blank(0x20).put(6, text("Bo")).put(0x15, text("psst")));
    assertThat(world.chat())
        .containsExactly(
            new ChatLine(now, "party", "Bo", "ケソ {Nice to meet you.} [Fire]\uFFFD[2J"),
            new ChatLine(now, "tell", "Cy", "full"),
            new ChatLine(now, "say", "Ann", "hi"),
            new ChatLine(now, "tell to Bo", "Ann", "psst"));
  }

  @Test
  void aCastEndsWhenInterruptedOrNeverHeardOfAgain() {
    assertThat(send(0x028, act(0x6163)).self().cast().action().id()).isEqualTo(3);
    assertThat(send(0x028, act(0x7073)).self().cast()).isNull();
    send(0x028, act(0x6163));
    now += 60 * Micros.SECOND;
    assertThat(send(TO_SERVER, 0x015, blank(0x20)).self().cast()).isNull();
  }

  /** The player, one target, category 8, and Cure III as the value. */
  private static ByteBuffer act(long argument) {
    return blank(0x28).putInt(5, SELF).putLong(9, 1 | 8 << 10 | argument << 14).putInt(26, 3 << 5);
  }

  @Property(seed = "43", tries = 20)
  void randomBytesOfEverySizeAreSafeUnderEveryOpcode(@ForAll long seed) {
    Random random = new Random(seed);
    for (Direction direction : Direction.values()) {
      for (int opcode = 0; opcode < 0x200; opcode++) {
        Layout layout = Layouts.of(direction, opcode);
        for (int size = 0; layout != null && size <= 0x108; size += 1 + random.nextInt(8)) {
          byte[] packet = new byte[size];
          random.nextBytes(packet);
          World before = decoder.world();
          World after = send(direction, opcode, ByteBuffer.wrap(packet));
          assertThat(layout.fits(size) || after.equals(before)).isTrue();
          assertThat(layout.values(packet)).doesNotContainValue(null);
        }
      }
    }
  }

  private static ByteBuffer junkFromElsewhere(long seed) {
    byte[] junk = new byte[0x2C];
    new Random(seed).nextBytes(junk);
    return blank(0x2C)
        .put(0, junk)
        .putInt(4, (int) FRIEND)
        .putShort(0x20, (short) 230)
        .put(0x28, text("Bo\0\0"));
  }

  @Test
  void ofAMemberElsewhereOnlyZoneAndNameCount() {
    for (long seed = 0; seed < 200; seed++) {
      zoneIn(SELF, 100);
      send(0x0DD, member(0x38, 5, 0));
      Unit away = send(0x0DD, junkFromElsewhere(seed)).unit(FRIEND);
      assertThat(away.name()).isEqualTo("Bo");
      assertThat(away.zone()).isEqualTo(230);
      assertThat(away.job()).isEqualTo(new Job(3, 75));
      Unit met = zoneIn(SELF, 230).unit(FRIEND);
      assertThat(met.health()).isEqualTo(Resource.UNKNOWN);
      assertThat(met.index()).isNull();
    }
  }

  @Test
  void junkDoesNotTakeThePlaceOfAMembersJobsInTheJournal() {
    List<Long> keys = new ArrayList<>();
    JournalRules.Filing filing =
        new JournalRules.Filing() {
          @Override
          public void pin(long key) {
            keys.add(key);
          }

          @Override
          public void keep(long key) {}

          @Override
          public void forget(long mask, long value) {}
        };
    FfxiJournalRules rules = new FfxiJournalRules();
    for (ByteBuffer packet :
        List.of(member(0x38, 5, 0), junkFromElsewhere(1).put(0x23, (byte) 99))) {
      byte[] bytes = new byte[packet.capacity()];
      packet.get(0, bytes);
      rules.file(TO_CLIENT, 0x0DD, bytes, 0, bytes.length, filing);
    }
    assertThat(keys).hasSize(2).doesNotHaveDuplicates();
  }
}
