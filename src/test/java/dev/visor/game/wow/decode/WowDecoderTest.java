package dev.visor.game.wow.decode;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Micros;
import dev.visor.game.Decoder;
import dev.visor.game.wow.Vectors;
import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Messages;
import dev.visor.game.wow.message.Movement;
import dev.visor.game.wow.message.UpdateValues;
import dev.visor.game.wow.message.Updates;
import dev.visor.game.wow.message.Vec3;
import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.world.Action;
import dev.visor.world.Cast;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.Job;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bytes here are written from the protocol notes, not by Visor's own writer. */
class WowDecoderTest {
  private static final String ME = "0100000000000000";
  private static final String BO = "0200000000000000";

  private final Decoder decoder = new WowDecoder();
  private Version version = Version.WRATH;

  private void tell(String name, String hex) {
    Frame frame = new Frame(Opcodes.of(version).number(name), Vectors.hex(hex.replace(" ", "")));
    decoder.accept(
        Vectors.packet(
            Micros.SECOND,
            version,
            name.startsWith("C") ? Direction.TO_SERVER : Direction.TO_CLIENT,
            frame));
  }

  private Unit bo() {
    return requireNonNull(decoder.world().unit(2L));
  }

  /** A raid that Bo leads, in the second subgroup. */
  private void joinRaid(Version chosen, String status) {
    version = chosen;
    tell("CMSG_PLAYER_LOGIN", version == Version.CATACLYSM ? "20 00" : ME);
    tell("SMSG_LOGIN_VERIFY_WORLD", "00".repeat(20));
    String later = "02 00 00 00 " + ME + " 01000000";
    tell(
        "SMSG_GROUP_LIST",
        version.pick("01 00", "01 00 00 00 " + ME, later, later)
            + " 01000000 426f00 "
            + BO
            + status
            + version.pick("81", "01 01", "01 01 00", "01 01 00")
            + BO
            + " 02 "
            + ME
            + " 02 00");
  }

  private void create(long guid, Map<Integer, Integer> values) {
    Fields block =
        new Fields()
            .with("type", Updates.type(version, Updates.Kind.CREATE))
            .with("guid", guid)
            .with("object_type", Updates.PLAYER)
            .with(
                "movement",
                new Fields()
                    .with("update_flags", Movement.LIVING)
                    .with("position", new Vec3(30, 40, 0)))
            .with("values", new UpdateValues(new TreeMap<>(values)));
    decoder.accept(
        Vectors.packet(
            0,
            version,
            Direction.TO_CLIENT,
            Messages.frame(
                version,
                Direction.TO_CLIENT,
                "SMSG_UPDATE_OBJECT",
                new Fields().with("blocks", List.of(block)))));
  }

  @ParameterizedTest
  @EnumSource
  void memberStatsTellOfThoseOutOfSight(Version chosen) {
    joinRaid(chosen, "01");
    assertThat(decoder.world().groups())
        .containsExactly(
            new Group(1, List.of(new Group.Member(1, false, false, true))),
            new Group(2, List.of(new Group.Member(2, true, true, false))));
    assertThat(bo().health()).isEqualTo(Resource.UNKNOWN);

    String pools = " 01 f401 e803 3c00 0c00 ";
    tell(
        "SMSG_PARTY_MEMBER_STATS_FULL",
        version.pick(
            "0102 ff060000 01 2c01 e803" + pools + "01000000 8b00 0200 841a",
            "0102 ff020000 0100 2c01 e803" + pools + "0100000000010000 8b00 01 841a 01",
            "00 0102 ff020000 0100 2c010000 e8030000"
                + pools
                + "0300000000000000 8b000000 01 841a0000 81",
            "00 0102 ff040000 0100 2c010000 e8030000"
                + pools
                + "01 0300000000000000 40000000 8b000000 4100 010000000200000003000000 841a0000 8100"));
    assertThat(bo())
        .extracting(Unit::name, Unit::health, Unit::mana, Unit::zone, Unit::job, Unit::position)
        .containsExactly(
            "Bo",
            new Resource(300, 1000, 30),
            new Resource(50, 100, 50, 1),
            12,
            new Job(0, 60),
            null);
    assertThat(bo().effects())
        .containsExactly(new Effect(139, null, 1, false), new Effect(6788, null, 1, true));

    String wide = version == Version.VANILLA ? "" : "00";
    for (Map.Entry<String, Unit.Status> status :
        List.of(
            Map.entry("41", Unit.Status.AWAY),
            Map.entry("05", Unit.Status.DEAD),
            Map.entry("09", Unit.Status.GHOST),
            Map.entry("00", Unit.Status.OFFLINE))) {
      tell("SMSG_PARTY_MEMBER_STATS", "0102 01000000 " + status.getKey() + wide);
      assertThat(bo().status()).isEqualTo(status.getValue());
    }
    assertThat(bo().isDead()).isFalse();

    tell("SMSG_GROUP_LIST", "00".repeat(version.atLeast(Version.WRATH) ? 28 : 24));
    assertThat(decoder.world().inParty()).isFalse();
    assertThat(decoder.world().units()).containsOnlyKeys(1L);
  }

  @Test
  void aListThatGivesEveryoneStatusZeroMeansNothingByIt() {
    joinRaid(Version.WRATH, "00");
    assertThat(bo().status()).isNull();
    joinRaid(Version.WRATH, "01");
    joinRaid(Version.WRATH, "00");
    assertThat(bo().status()).isEqualTo(Unit.Status.OFFLINE);
  }

  @Test
  void aPetThatRunsShortCostsItsOwnerNothing() {
    joinRaid(Version.WRATH, "01");
    tell(
        "SMSG_PARTY_MEMBER_STATS_FULL",
        "00 0102 ffffff7f 0100 2c010000 e8030000 00 0100 0200 3c00 0c00 00000000 0000000000000000 0700");
    assertThat(bo().health().current()).isEqualTo(300);
  }

  @Test
  void sightGivesRangeTargetAurasAndCastsUntilItIsLost() {
    joinRaid(Version.WRATH, "01");
    create(2, Map.of(18, 1, 23, 0x03000400, 24, 90, 32, 100, 28, 35, 36, 100, 54, 80));
    assertThat(bo())
        .extracting(Unit::job, Unit::mana, Unit::targetId)
        .containsExactly(new Job(4, 80), new Resource(35, 100, 35, 3), 1L);
    assertThat(decoder.world().distanceTo(bo())).isEqualTo(50);

    tell("SMSG_AURA_UPDATE", "0102 05 8b000000 a1 50 03 0101 983a0000 d0070000");
    assertThat(bo().effects()).containsExactly(new Effect(139, 3 * Micros.SECOND, 3, true));
    tell("SMSG_AURA_UPDATE", "0102 05 00000000");
    assertThat(bo().effects()).isEmpty();

    tell("SMSG_SPELL_START", "0102 0102 01 0d080000 02000000 dc050000 02000000 0101");
    tell("SMSG_SPELL_DELAYED", "0102 f4010000");
    tell("SMSG_SPELL_GO", "0102 0102 01 11000000 00000000 00000000 00 00 00000000");
    assertThat(bo().cast())
        .extracting(Cast::action, Cast::endsAt, Cast::targetId)
        .containsExactly(new Action(Action.Kind.SPELL, 2061), 3 * Micros.SECOND, 1L);
    tell("SMSG_SPELL_FAILURE", "0102 01 0d080000 28");
    assertThat(bo().cast()).isNull();

    create(3, Map.of());
    tell("SMSG_NEW_WORLD", "00".repeat(20));
    assertThat(decoder.world().phase()).isEqualTo(World.Phase.ZONING);
    assertThat(decoder.world().units()).containsOnlyKeys(1L, 2L);
    assertThat(bo())
        .extracting(Unit::position, Unit::targetId, unit -> unit.health().current())
        .containsExactly(null, null, 90);
  }

  @Test
  void aDurationThatComesBeforeItsAuraIsKept() {
    joinRaid(Version.VANILLA, "01");
    tell("SMSG_UPDATE_AURA_DURATION", "01 d0070000");
    create(1, Map.of(48, 139, 113, 0x0200));
    assertThat(requireNonNull(decoder.world().self()).effects())
        .containsExactly(new Effect(139, 3 * Micros.SECOND, 3, false));
    create(9, Map.of(22, 40, 28, 100));
    assertThat(requireNonNull(decoder.world().unit(9L)).health())
        .isEqualTo(new Resource(null, null, 40));
  }

  @Test
  void whatChangesNothingLeavesTheSameWorld() {
    joinRaid(Version.WRATH, "01");
    World before = decoder.world();
    tell("SMSG_PONG", "01000000");
    tell("SMSG_GROUP_LIST", "02 00");
    tell("SMSG_HEALTH_UPDATE", "0109 01000000");
    assertThat(decoder.world()).isSameAs(before);
  }
}
