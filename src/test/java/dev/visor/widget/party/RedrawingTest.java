package dev.visor.widget.party;

import static dev.visor.widget.party.Worlds.away;
import static dev.visor.widget.party.Worlds.effects;
import static dev.visor.widget.party.Worlds.party;
import static dev.visor.widget.party.Worlds.partyOf;
import static dev.visor.widget.party.Worlds.percent;
import static dev.visor.widget.party.Worlds.player;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.visor.base.Micros;
import dev.visor.world.Action;
import dev.visor.world.Cast;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.World;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lists are drawn beside a game, so they must do no more work than the picture needs. */
class RedrawingTest extends RigTest {
  @Test
  void anUnchangedListIsTheSamePanelAndNeedsNoTimer() {
    rig.settings("<layout>modern</layout>");
    Drawn first = rig.draw(partyOf(6));
    rig.now += Micros.SECOND;

    Drawn second = rig.draw(partyOf(5).nearby(player(6).position(away(3))).ranks(places(6)));

    assertThat(second.panel("xp.party")).isSameAs(first.panel("xp.party"));
    assertThat(second.drawing().validFor()).isEqualTo(Micros.NEVER);
  }

  @Test
  void onlyTheRowThatChangedGetsNewShapes() {
    rig.settings("<layout>modern</layout>");
    Drawn first = rig.draw(partyOf(2));

    Drawn second = rig.draw(party(player(1), player(2).health(percent(10))));

    assertThat(second.label("A")).isSameAs(first.label("A"));
    assertThat(second.label("B")).isNotSameAs(first.label("B"));
  }

  @Test
  void statusIconsOutlastAChangeOfHpButNotOfEffects() {
    rig.images("buffIcons", "33");
    rig.images("buffIcons", "40");
    rig.layout(new Draft().row("buffIcons", "numIconsByRow=4", "offsetByRow=0"));
    Drawn first = rig.draw(party(player(1).effects(effects(33))));
    Drawn hurt = rig.draw(party(player(1).effects(effects(33)).health(percent(10))));
    Drawn changed = rig.draw(party(player(1).effects(effects(40))));

    assertThat(hurt.picture("33")).isSameAs(first.picture("33"));
    assertThat(changed.pictureNames()).containsExactly("40");
  }

  /** A second widget, whose rows are painted afresh each time, is the judge. */
  @ParameterizedTest
  @ValueSource(strings = {"modern", "classic", "healer"})
  void aDrawingHoldsForAsLongAsItSays(String layout) {
    rig.settings("<layout>" + layout + "</layout>");
    Random random = new Random(3);
    try (Rig judge = new Rig(rig.home().root().resolve("judge"))) {
      judge.settings("<layout>" + layout + "</layout>");
      Worlds world = busy(random);
      int changes = 0;
      for (int step = 0; step < 300; step++) {
        world = step % 60 == 0 ? busy(random) : world;
        Drawn drawn = rig.draw(world);
        long validFor = Math.min(drawn.drawing().validFor(), 3600 * Micros.SECOND);
        assertThat(validFor).isPositive();

        judge.now = rig.now + validFor - 1;
        judge.draw(new Worlds().phase(World.Phase.ZONING, 0));
        assertThat(judge.draw(world).shapes()).isEqualTo(drawn.shapes());

        rig.now += validFor;
        changes += rig.draw(world).shapes().equals(drawn.shapes()) ? 0 : 1;
      }
      assertThat(changes).as("wake-ups that changed the picture").isGreaterThan(200);
    }
  }

  @Test
  void anAnimationLooksTheSameHoweverOftenItIsDrawn() {
    Random random = new Random(4);
    long step = 30 * Micros.MILLISECOND;
    for (int trial = 0; trial < 200; trial++) {
      double speed = 0.02 + 0.9 * random.nextDouble();
      double target = random.nextInt(101) / 100.0;
      BarAnimation animation = new BarAnimation();
      animation.approach(target, speed, step, 0);
      double exact = target * speed;
      long due = animation.nextChange(speed, step);
      for (long now = step; due != Micros.NEVER; now += step) {
        exact += (target - exact) * speed;
        if (now >= due) {
          animation.approach(target, speed, step, now);
          due = animation.nextChange(speed, step);
        }
        assertThat(animation.shown()).isCloseTo(exact, within(0.000501));
      }
      assertThat(animation.shown()).isEqualTo(target);
    }
  }

  private Worlds busy(Random random) {
    Cast cast =
        new Cast(
            new Action(Action.Kind.SPELL, 4), rig.now, rig.now + random.nextInt(900_000), null);
    List<Effect> timed =
        IntStream.of(33, 40, 41)
            .mapToObj(id -> new Effect(id, rig.now + random.nextInt(130_000_000)))
            .toList();
    return party(player(1).effects(timed), player(2).cast(cast));
  }

  private static Group.Member[] places(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(id -> new Group.Member(id, false, false, false))
        .toArray(Group.Member[]::new);
  }
}
