package dev.visor.widget.party;

import static dev.visor.widget.party.Worlds.away;
import static dev.visor.widget.party.Worlds.effects;
import static dev.visor.widget.party.Worlds.party;
import static dev.visor.widget.party.Worlds.partyOf;
import static dev.visor.widget.party.Worlds.percent;
import static dev.visor.widget.party.Worlds.player;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Micros;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.world.Action;
import dev.visor.world.Cast;
import dev.visor.world.Effect;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The elements that XivParty does not have. */
class AdditionsTest extends RigTest {
  private static final int POISON = 3;
  private static final int WEAKNESS = 1;
  private static final int HASTE = 33;
  private static final Action CURE = new Action(Action.Kind.SPELL, 1);

  @Test
  void aCastBarFillsHidesWhatItCoversAndGivesUpWhenOverdue() {
    rig.layout(
        new Draft()
            .row("txtJobs")
            .row("castBar", "hide=txtJobs")
            .row("castBar/bar/imgBar", "size=100,4", "fill=#FFFFFF")
            .row("castBar/txtSpell")
            .row("castBar/txtTime"));
    Worlds world =
        party(player(1).cast(new Cast(CURE, rig.now, rig.now + 3 * Micros.SECOND, null)));

    rig.now += Micros.ofSeconds(1.2);
    assertThat(rig.draw(world).texts()).containsExactly("Cure", "1.8");
    assertThat(rig.draw(world).all(Shape.Box.class))
        .extracting(Shape.Box::area)
        .containsExactly(new Rect(100, 360, 40, 4));

    rig.now += 10 * Micros.SECOND;
    assertThat(rig.draw(world).texts()).containsExactly("WAR99/NIN49");
  }

  @ParameterizedTest
  @CsvSource({
    "7300,2h,F0FFFFFF",
    "3599,59m,F0FFFFFF",
    "60,1m,F0FFFFFF",
    "16,16,F0FFFFFF",
    "15,15,FC8182FF"
  })
  void aBuffShowsItsTimeLeft(int seconds, String text, String color) {
    rig.images("buffIcons", "33");
    rig.layout(new Draft().row("buffIcons/txtTime"));

    assertThat(rig.draw(hasted(seconds)).label(text).style().color())
        .isEqualTo(new Rgba(Integer.parseUnsignedInt(color, 16)));
  }

  @Test
  void aTimerCanWaitForItsLastSeconds() {
    rig.images("buffIcons", "33");
    rig.layout(new Draft().row("buffIcons/txtTime", "lastSeconds=30"));

    Drawn early = rig.draw(hasted(100));

    assertThat(early.texts()).isEmpty();
    assertThat(early.drawing().validFor()).isEqualTo(70 * Micros.SECOND);
    assertThat(rig.draw(hasted(30)).texts()).containsExactly("30");
  }

  @Test
  void onlyADebuffThatCanBeRemovedIsMarkedAndNamed() {
    rig.images("buffIcons", "1 3 33");
    rig.layout(
        new Draft()
            .row("removable/txtState")
            .row("buffIcons/imgRemovable", "size=20,2", "fill=#FFFFFF"));

    assertThat(rig.draw(party(player(1).effects(effects(WEAKNESS, HASTE)))).shapes()).hasSize(2);
    Drawn drawn = rig.draw(party(player(1).effects(effects(WEAKNESS, POISON, HASTE))));
    assertThat(drawn.texts()).containsExactly("Poison");
    assertThat(drawn.all(Shape.Box.class))
        .extracting(mark -> mark.area().x())
        .containsExactly(drawn.picture("3").area().x());
  }

  @Test
  void eachStateShowsOnlyWhileItHolds() {
    rig.layout(
        new Draft()
            .row("lowHp/txtState", "text=low")
            .row("outOfRange/txtState", "text=far")
            .row("dead/txtState")
            .row("outOfZone/txtState"));

    Worlds world =
        party(
            player(1).health(percent(25)),
            player(2).health(percent(24)),
            player(3).position(away(21)),
            player(4).health(percent(0)),
            player(5).health(percent(0)).zone(Worlds.LOWER_JEUNO));

    assertThat(rig.draw(world).texts()).containsExactly("low", "far", "KO", "Lower Jeuno");
  }

  @Test
  void aStateFadesTheRowButNotItselfOrTheRowsBackground() {
    rig.layout(
        new Draft()
            .row("imgRow", "size=9,9", "fill=#000000")
            .row("txtName")
            .row("hp/txtValue")
            .row("dead", "opacity=0.2", "hide=HP/txtValue")
            .row("dead/txtState"));

    Drawn drawn = rig.draw(party(player(1).health(percent(0))));

    assertThat(drawn.all(Shape.Label.class))
        .extracting(text -> text.style().color().alpha())
        .containsExactly(51, 255);
    assertThat(drawn.all(Shape.Box.class))
        .extracting(box -> box.top().alpha())
        .containsExactly(255);
  }

  @Test
  void thePetHasARowUnderThePartyAndTheBackgroundGrows() {
    rig.layout(
        new Draft()
            .on("partyList/background/imgMid", "padding=8")
            .on("partyList/background/imgBottom", "offsetY=-2")
            .on("partyList/petRow/txtName", "pos=0,0"));

    Drawn drawn =
        rig.draw(
            party(player(1).petId(9L), player(2))
                .nearby(Unit.builder(9, Unit.Kind.PET).name("Ifrit")));

    assertThat(drawn.label("Ifrit").at()).isEqualTo(new Point(100, 452));
    assertThat(drawn.picture("BgBottom").area().y()).isEqualTo(452 + 30 + 8 - 2);
  }

  @ParameterizedTest
  @CsvSource({",000001FF", "2,000002FF", "77,000003FF"})
  void theTargetBarTellsWhoseClaimAMonsterIs(Long claimer, String color) {
    rig.layout(
        new Draft()
            .on(
                "targetBar",
                "enemyColor=#000001",
                "ownClaimColor=#000002",
                "otherClaimColor=#000003")
            .on("targetBar/txtName")
            .on("targetBar/hp/txtPercent")
            .on("targetBar/range/txtDistance"));
    Worlds world =
        partyOf(2)
            .nearby(
                Unit.builder(9, Unit.Kind.MOB)
                    .name("Crab")
                    .health(new Resource(null, null, 64))
                    .position(away(7.26))
                    .claimedBy(claimer));

    assertThat(rig.draw(world).panelIds()).isEmpty();
    Drawn drawn = rig.draw(world.targeting(9));
    assertThat(drawn.texts()).containsExactly("64%", "Crab", "7.3");
    assertThat(drawn.label("Crab").style().color())
        .isEqualTo(new Rgba(Integer.parseInt(color, 16)));
  }

  @Test
  void aListIsPlacedAutomaticallyOnlyUntilItIsMoved() {
    rig.settings("<alliance1><pos>0.002,0.5</pos></alliance1>")
        .layout(
            new Draft()
                .row("txtName", "pos=0,0")
                .on("partyList", "autoPlace=true", "columnWidth=1990"));

    Drawn drawn = rig.draw(partyOf(1).and(player(2)).and(player(3)));

    assertThat(drawn.label("B").at()).isEqualTo(new Point(4, 720));
    assertThat(drawn.label("C").at().x()).as("but for its outline").isEqualTo(2);
  }

  @Test
  void theLeastScaleHoldsInASmallPictureAndADragKeepsTheProportions() {
    rig.layout(new Draft().row("txtName").on("partyList", "leastScale=0.625")).size =
        new Size(1280, 720);
    assertThat(rig.draw(partyOf(1)).label("A").style().size()).isEqualTo(12.5f);

    rig.widget().place("xp.party", new Placement(new Point(10, 10), 0.625f), true);
    rig.size = new Size(2560, 1440);

    assertThat(rig.draw(partyOf(1)).panel("xp.party").placement())
        .isEqualTo(new Placement(new Point(20, 20), 1.25f));
  }

  @Test
  void theTargetBarOfAFriendHasItsOwnColour() {
    rig.layout(new Draft().on("targetBar", "friendBarColor=#00FF00").on("targetBar/hp/bar/imgBar"));
    Worlds world = partyOf(2).nearby(player(9).kind(Unit.Kind.MOB));

    assertThat(rig.draw(world.targeting(2)).picture("Bar").tint()).isEqualTo(new Rgba(0x00FF00FF));
    assertThat(rig.draw(world.targeting(9)).picture("Bar").tint()).isEqualTo(Rgba.WHITE);
  }

  @Test
  void aRowCanShowItsSlotItsTargetAndOnlyDebuffs() {
    rig.images("buffIcons", "3 33");
    rig.layout(new Draft().row("txtSlot").row("txtTarget").row("buffIcons", "onlyDebuffs=true"));

    Drawn drawn =
        rig.draw(party(player(1), player(2).targetId(1L).effects(effects(HASTE, POISON))));

    assertThat(drawn.texts()).containsExactly("1", "2", "A");
    assertThat(drawn.pictureNames()).containsExactly("3");
  }

  @Test
  void aBoxCanTakeTheRolesColourAndShowOnlyAtFullTp() {
    rig.layout(
        new Draft()
            .row(
                "tp/imgFull",
                "size=20,8",
                "fill=#FFFFFF",
                "fillBottom=#000000",
                "radius=99",
                "colorByRole=true"));

    assertThat(
            rig.draw(
                    party(
                        player(1).power(Worlds.amount(1000)), player(2).power(Worlds.amount(999))))
                .shapes())
        .containsExactly(
            new Shape.Box(
                new Rect(381, 353, 20, 8),
                4,
                new Rgba(0x663535FF),
                new Rgba(0x000000FF),
                Rgba.CLEAR,
                0));
  }

  private Worlds hasted(int seconds) {
    return party(player(1).effects(List.of(new Effect(HASTE, rig.now + seconds * Micros.SECOND))));
  }
}
