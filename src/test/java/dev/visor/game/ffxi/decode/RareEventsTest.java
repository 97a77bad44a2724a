package dev.visor.game.ffxi.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.Wire.Extra;
import dev.visor.packet.Packet;
import dev.visor.world.Action;
import dev.visor.world.Event;
import dev.visor.world.Event.Blow;
import dev.visor.world.Event.Cause;
import dev.visor.world.Event.Cure;
import dev.visor.world.Event.Gain;
import dev.visor.world.Event.Means;
import dev.visor.world.Event.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What the recorded fight lacks. */
class RareEventsTest {
  private static final long HERO = 11;
  private static final long FOE = 0x0106_4001;
  private static final long OTHER_FOE = 0x0106_4002;
  private static final Cause SWING = new Cause(HERO, Means.MELEE, null);

  private final FfxiDecoder decoder = new FfxiDecoder();

  private List<Event> of(Packet packet) {
    decoder.accept(packet);
    return decoder.events();
  }

  private List<Event> swing(
      int outcome, int message, int value, @Nullable Extra added, @Nullable Extra reaction) {
    return of(Wire.action(HERO, 1, 0, 1).on(FOE, outcome, message, value, added, reaction).at(0));
  }

  private static Blow blow(Cause cause, long target, Outcome outcome, int damage) {
    return new Blow(0, cause, target, outcome, damage, false);
  }

  private static Cause cause(long actor, Means means, Action.Kind kind, int id) {
    return new Cause(actor, means, new Action(kind, id));
  }

  @Test
  void aCounterIsItsOwnersBlow() {
    assertThat(swing(1, 0, 0, null, new Extra(63, 40, 33)))
        .containsExactly(
            blow(SWING, FOE, Outcome.COUNTERED, 0),
            blow(new Cause(FOE, Means.COUNTER, null), HERO, Outcome.HIT, 40));
  }

  @Test
  void aBlockedHitWithAnAddedDrainMeetsDrainingSpikes() {
    Cause added = new Cause(HERO, Means.ADDED_EFFECT, null);
    Cause spikes = new Cause(FOE, Means.SPIKES, null);
    assertThat(swing(4, 1, 9, new Extra(21, 5, 161), new Extra(3, 7, 132)))
        .containsExactly(
            blow(SWING, FOE, Outcome.BLOCKED, 9),
            blow(added, FOE, Outcome.HIT, 5),
            new Cure(0, added, HERO, 5),
            blow(spikes, HERO, Outcome.HIT, 7),
            new Cure(0, spikes, FOE, 7));
  }

  @Test
  void shadowsAndAbsorbedBlowsDoNoDamage() {
    assertThat(swing(1, 31, 1, null, null)).containsExactly(blow(SWING, FOE, Outcome.DECOYED, 0));
    assertThat(swing(0, 373, 20, null, null))
        .containsExactly(blow(SWING, FOE, Outcome.ABSORBED, 0), new Cure(0, SWING, FOE, 20));
  }

  @Test
  void theFirstMessageSaysWhetherItWasAnAbilityOrASkill() {
    Cause jump = cause(HERO, Means.ABILITY, Action.Kind.ABILITY, 66);
    assertThat(of(Wire.action(HERO, 3, 66, 2).on(FOE, 317, 50).on(OTHER_FOE, 264, 8).at(0)))
        .containsExactly(blow(jump, FOE, Outcome.HIT, 50), blow(jump, OTHER_FOE, Outcome.HIT, 8));
    assertThat(of(Wire.action(FOE, 3, 66, 1).on(HERO, 185, 50).at(0)))
        .containsExactly(
            blow(cause(FOE, Means.MONSTER_SKILL, Action.Kind.SKILL, 66), HERO, Outcome.HIT, 50));
  }

  @Test
  void radianceIsAChain() {
    Cause chain = cause(HERO, Means.SKILLCHAIN, Action.Kind.SKILL, 42);
    assertThat(
            of(
                Wire.action(HERO, 3, 42, 1)
                    .on(FOE, 0, 185, 1, new Extra(15, 99_999, 767), null)
                    .at(0)))
        .endsWith(new Event.Chain(0, chain, FOE, 15), blow(chain, FOE, Outcome.HIT, 99_999));
  }

  @Test
  void dispelsAndProvocationsAreToldButNotBeginningsOrLostTurns() {
    assertThat(of(Wire.action(HERO, 4, 260, 1).on(FOE, 341, 40).at(0)))
        .containsExactly(
            new Event.EffectLost(0, cause(HERO, Means.SPELL, Action.Kind.SPELL, 260), FOE, 40));
    assertThat(of(Wire.action(HERO, 6, 35, 1).on(FOE, 100, 0).at(0)))
        .containsExactly(
            new Event.Use(0, cause(HERO, Means.ABILITY, Action.Kind.ABILITY, 35), FOE));
    assertThat(of(Wire.action(HERO, 8, 0x6163, 1).on(FOE, 327, 1).at(0))).isEmpty();
    assertThat(of(Wire.action(HERO, 4, 0, 1).on(FOE, 84, 0).at(0))).isEmpty();
  }

  private static Packet falls(long time) {
    return Wire.packet(
        time,
        0x029,
        Wire.blank(0x1C).putInt(4, (int) FOE).putInt(8, (int) FOE).putShort(0x18, (short) 20));
  }

  @Test
  void aDeathThatIsToldTwiceCountsOnce() {
    assertThat(of(Wire.action(HERO, 4, 367, 1).on(FOE, 113, 0).at(0)))
        .containsExactly(new Event.Death(0, HERO, FOE));
    assertThat(of(falls(Micros.SECOND))).isEmpty();
    long respawned = 300 * Micros.SECOND;
    assertThat(of(falls(respawned))).containsExactly(new Event.Death(respawned, null, FOE));
  }

  @Test
  void limitPointsInAChainHaveOtherBitsBesideTheirMessage() {
    Packet packet =
        Wire.packet(
            0,
            0x02D,
            Wire.blank(0x1C)
                .putInt(4, (int) HERO)
                .putInt(0x10, 250)
                .putInt(0x14, 3)
                .putShort(0x18, (short) (0x8000 | 372)));
    assertThat(of(packet)).containsExactly(new Gain(0, HERO, Gain.Kind.LIMIT_POINTS, 250, 3));
    assertThat(of(Wire.packet(0, 0x1FE, Wire.blank(4)))).as("each is told once").isEmpty();
  }
}
