package dev.visor.widget.party;

import static dev.visor.widget.party.Worlds.amount;
import static dev.visor.widget.party.Worlds.away;
import static dev.visor.widget.party.Worlds.party;
import static dev.visor.widget.party.Worlds.partyOf;
import static dev.visor.widget.party.Worlds.percent;
import static dev.visor.widget.party.Worlds.player;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.visor.base.Micros;
import dev.visor.game.dfc.Dfc;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.world.Job;
import dev.visor.world.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bars as XivParty draws them. The fill is 102 wide, and HP's starts at x = 132. */
class BarsTest extends RigTest {
  private static final long STEP = 30 * Micros.MILLISECOND;

  @ParameterizedTest
  @CsvSource({
    "75,F0FFFFFF,010101FF", "74,F3F37CFF,020202FF", "50,F3F37CFF,020202FF",
    "49,F8BA80FF,010101FF", "25,F8BA80FF,010101FF", "24,FC8182FF,03030380"
  })
  void hpChangesColourBelowEachThreshold(int hp, String text, String bar) {
    rig.layout(
        new Draft()
            .row("hp", "hpYellowBarColor=#020202", "hpRedBarColor=#03030380")
            .row("hp/txtValue")
            .row("hp/bar/imgBar", "color=#010101"));

    Drawn drawn = rig.draw(party(player(1).health(percent(hp))));

    assertThat(drawn.label("" + hp * 10).style().color()).isEqualTo(color(text));
    assertThat(drawn.picture("Bar").tint()).isEqualTo(color(bar));
    assertThat(drawn.picture("Bar").area().width()).isCloseTo(1.02f * hp, within(0.001f));
  }

  @ParameterizedTest
  @CsvSource({"500,51,F0FFFFFF", "999,101.898,F0FFFFFF", "1000,102,50B4FAFF", "3000,102,50B4FAFF"})
  void tpIsFullAtAThousand(int tp, float width, String text) {
    rig.layout(new Draft().row("tp/txtValue").row("tp/bar/imgBar"));

    Drawn drawn = rig.draw(party(player(1).power(amount(tp))));

    assertThat(drawn.picture("Bar").area().width()).isCloseTo(width, within(0.001f));
    assertThat(drawn.label("" + tp).style().color()).isEqualTo(color(text));
  }

  @ParameterizedTest
  @CsvSource({"20.7,255", "20.8,128", "49.9,128", "50,64", ",64"})
  void distanceDimsAllThreeFillsAndNothingElse(Double yalms, int alpha) {
    rig.layout(
        new Draft()
            .row("hp/bar/imgBg")
            .row("hp/bar/imgBar")
            .row("mp/bar/imgBar")
            .row("tp/bar/imgBar"));

    Drawn drawn =
        rig.draw(
            party(player(2).power(amount(5)).position(yalms == null ? null : away(yalms)))
                .nearby(player(1)));

    assertThat(drawn.pictures("Bar"))
        .extracting(fill -> fill.tint().alpha())
        .containsExactly(alpha, alpha, alpha);
    assertThat(drawn.picture("BarBG").tint()).isEqualTo(Rgba.WHITE);
  }

  @Test
  void aFillCoversATenthOfTheRestAtEachStepFromZero() {
    rig.layout(new Draft().row("hp/bar/imgBar")).settled = false;

    for (float share : new float[] {0.1f, 0.19f, 0.271f, 0.344f}) {
      Drawn drawn = rig.draw(partyOf(1));
      assertThat(drawn.picture("Bar").area().width()).isCloseTo(102 * share, within(0.001f));
      assertThat(drawn.drawing().validFor()).isEqualTo(STEP);
      rig.now += STEP;
    }
    rig.now += 100 * STEP;
    Drawn rested = rig.draw(partyOf(1));
    assertThat(rested.picture("Bar").area().width()).isEqualTo(102);
    assertThat(rested.drawing().validFor()).isEqualTo(Micros.NEVER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0", "-1"})
  void someSpeedsMeanNoAnimation(String speed) {
    rig.layout(new Draft().row("hp/bar/imgBar").row("hp/bar", "animSpeed=" + speed)).settled =
        false;

    assertThat(rig.draw(partyOf(1)).picture("Bar").area().width()).isEqualTo(102);
  }

  @Test
  void withAGlowTheFillJumpsAndTheGlowSpansTheGap() {
    rig.layout(glowing()).draw(partyOf(1));
    rig.settled = false;

    Drawn drawn = rig.draw(party(player(1).health(percent(50))));

    // The animated value is 0.95 after one step.
    assertThat(drawn.picture("Bar").area().width()).isEqualTo(51);
    assertThat(drawn.areas("BarGlow")).containsExactly(new Rect(183, 353, 45.9f, 64));
    assertThat(drawn.areas("BarGlowSides"))
        .containsExactly(new Rect(181, 353, 2, 64), new Rect(228.9f, 353, 2, 64));
    assertThat(drawn.pictures("BarGlowSides"))
        .extracting(Shape.Picture::mirrored)
        .containsExactly(false, true);
  }

  @Test
  void aDimmedBarSlidesWithoutAGlow() {
    rig.layout(glowing()).settled = false;

    Drawn drawn = rig.draw(party(player(2).position(away(30))).nearby(player(1)));

    assertThat(drawn.pictureNames()).containsExactly("Bar");
    assertThat(drawn.picture("Bar").area().width()).isEqualTo(10.2f);
  }

  @Test
  void anUnknownValueIsAQuestionMarkNotAZero() {
    rig.layout(new Draft().row("hp/txtValue").row("dead/txtState"));

    assertThat(rig.draw(party(player(1).health(Resource.UNKNOWN))).texts()).containsExactly("?");
  }

  @Test
  void mpCanHideForAJobWithoutItButNotForAnEmptyPool() {
    rig.layout(new Draft().row("mp", "hideWithoutMp=true").row("mp/txtValue"));

    assertThat(rig.draw(party(player(1).mana(percent(0)))).texts()).isEmpty();
    assertThat(rig.draw(party(player(1).mana(percent(0)).job(new Job(3, 99)))).texts())
        .containsExactly("0");
  }

  private static Draft glowing() {
    return new Draft().row("hp/bar/imgBar").row("hp/bar/imgGlow").row("hp/bar/imgGlowSides");
  }

  private static Rgba color(String hex) {
    return new Rgba(Integer.parseUnsignedInt(hex, 16));
  }

  @Test
  void aPoolOfAnotherGameHasItsNameAndColourAndFillsAgainstItsPeak() {
    rig.catalog = new Dfc().catalog();
    rig.layout(new Draft().row("tp/txtValue").row("tp/txtLabel").row("tp/bar/imgBar"));
    int pp = 0xA0;
    Drawn full = rig.draw(party(player(1).power(new Resource(80, null, null, pp))));
    assertThat(full.texts()).contains("PP");
    assertThat(full.picture("Bar").area().width()).isCloseTo(102, within(0.001f));
    assertThat(full.picture("Bar").tint()).isEqualTo(color("6FA8FFFF"));
    assertThat(full.label("80").style().color()).isEqualTo(color("F0FFFFFF"));
    Drawn spent = rig.draw(party(player(1).power(new Resource(20, null, null, pp))));
    assertThat(spent.picture("Bar").area().width()).isCloseTo(25.5f, within(0.001f));
  }
}
