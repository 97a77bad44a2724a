package dev.visor.widget.party;

import static dev.visor.widget.party.Worlds.away;
import static dev.visor.widget.party.Worlds.effects;
import static dev.visor.widget.party.Worlds.party;
import static dev.visor.widget.party.Worlds.partyOf;
import static dev.visor.widget.party.Worlds.player;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.world.Group;
import dev.visor.world.Job;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jobs, zones, cursors, leaders, range and buffs, as XivParty shows them. */
class MarkersTest extends RigTest {
  private static final int MON = 23;

  @Test
  void jobsShowWithTheirLevelsAndMonIsNoSubJob() {
    rig.layout(new Draft().row("txtName").row("txtJob").row("txtSubJob"));

    assertThat(rig.draw(party(player(1), player(2).name(null).subJob(new Job(MON, 1)))).texts())
        .containsExactly("A", "WAR 99", "NIN 49", "???", "WAR 99");
  }

  @ParameterizedTest
  @CsvSource({"1,war,663535FF", "7,pld,364597FF", "3,whm,3B6529FF", "10,brd,DAB200FF"})
  void theRoleTintsTheJobIconsBackground(int job, String file, String color) {
    rig.layout(new Draft().row("jobIcon/imgBg").row("jobIcon/imgIcon"));

    Drawn drawn = rig.draw(party(player(1).job(new Job(job, 99))));

    assertThat(drawn.picture("bg").tint()).isEqualTo(new Rgba(Integer.parseUnsignedInt(color, 16)));
    assertThat(drawn.areas(file)).containsExactly(new Rect(89, 358, 36, 36));
  }

  @Test
  void aMemberElsewhereShowsOnlyANameAZoneAndEmptyBars() {
    rig.settings("<rangeNumeric>true</rangeNumeric>")
        .layout(
            new Draft()
                .row("cursor")
                .row("txtName")
                .row("txtZone")
                .row("txtJob")
                .row("jobIcon/imgIcon")
                .row("buffIcons")
                .row("range/txtDistance")
                .row("hp/txtValue")
                .row("hp/bar/imgBar")
                .row("mp/txtValue")
                .row("mp", "hideOutsideZone=true"));

    Drawn drawn =
        rig.draw(party(player(2).zone(Worlds.LOWER_JEUNO).effects(effects(33))).targeting(2));

    assertThat(drawn.texts()).containsExactly("?", "B", "(Lower Jeuno)");
    assertThat(drawn.shapes()).hasSize(3);
  }

  @Test
  void aZoneCanBeShort() {
    rig.layout(new Draft().row("txtZone", "short=true"));

    assertThat(rig.draw(party(player(2).zone(Worlds.LOWER_JEUNO))).texts())
        .containsExactly("(LowJeuno)");
  }

  @Test
  void aSubTargetHasHalfACursorAndNoHighlight() {
    rig.layout(new Draft().row("cursor").row("jobIcon/imgHighlight"));

    Drawn drawn = rig.draw(partyOf(3).targeting(1).subTargeting(3));

    assertThat(drawn.pictures("Cursor"))
        .extracting(cursor -> cursor.tint().alpha())
        .containsExactly(255, 128);
    assertThat(drawn.areas("highlight")).containsExactly(new Rect(76, 345, 62, 62));
  }

  @Test
  void eachRankHasItsOwnPlace() {
    rig.layout(
        new Draft()
            .row("leader/imgParty")
            .row("leader/imgAlliance")
            .row("leader/imgQuarterMaster"));

    Drawn drawn =
        rig.draw(
            partyOf(2)
                .ranks(
                    new Group.Member(1, true, true, false),
                    new Group.Member(2, false, false, true)));

    assertThat(drawn.areas("Leader")).containsExactly(new Rect(77, 354, 22, 22));
    assertThat(drawn.areas("AllianceLeader")).containsExactly(new Rect(77, 365, 22, 22));
    assertThat(drawn.areas("QuarterMaster")).containsExactly(new Rect(77, 422, 22, 22));
  }

  @Test
  void rangeMarkersIncludeTheirLimitAndNearWins() {
    rig.settings("<rangeIndicator>10</rangeIndicator><rangeIndicatorFar>20</rangeIndicatorFar>")
        .layout(range());

    assertThat(rig.draw(spread()).pictureNames()).containsExactly("Range", "Range", "RangeFar");
  }

  @Test
  void aNumericRangeReplacesTheMarkers() {
    rig.settings("<rangeIndicator>10</rangeIndicator><rangeNumeric>true</rangeNumeric>")
        .layout(range());

    Drawn drawn = rig.draw(spread());

    assertThat(drawn.texts()).containsExactly("10.00", "20.00", "20.05", "?");
    assertThat(drawn.pictureNames()).isEmpty();
  }

  @Test
  void buffsFillTheirRowsUpToTheCapacity() {
    Drawn drawn = buffs(6, "numIconsByRow=3,2,", "offsetByRow=0,1", "spacing=2,1");

    assertThat(drawn.pictureNames()).containsExactly("1", "2", "3", "4", "5");
    assertThat(drawn.areas("3")).containsExactly(new Rect(393 + 44, 360, 20, 20));
    assertThat(drawn.areas("4")).containsExactly(new Rect(393 + 22, 381, 20, 20));
  }

  @Test
  void rightAlignedBuffsMoveByTheWholeCapacityAndKeepTheirOrder() {
    Drawn drawn = buffs(6, "numIconsByRow=4,3", "offsetByRow=0,0", "alignRight=true");

    assertThat(drawn.all(Shape.Picture.class))
        .extracting(icon -> (int) (icon.area().x() - 393) / 20)
        .containsExactly(-7, -6, -5, -4, -6, -5);
  }

  @Test
  void thereAreNeverMoreThan32Buffs() {
    assertThat(buffs(40, "numIconsByRow=20,20").shapes()).hasSize(32);
  }

  @Test
  void rowListsOfUnequalLengthTurnBuffsOff() {
    assertThat(buffs(3, "numIconsByRow=8,8,8").shapes()).isEmpty();
  }

  @Test
  void aFilteredBuffLeavesNoGap() {
    rig.settings("<buffs><filters>1;</filters></buffs>");

    assertThat(buffs(2).areas("2")).containsExactly(new Rect(393, 360, 20, 20));
  }

  private Drawn buffs(int count, String... keys) {
    int[] ids = IntStream.rangeClosed(1, count).toArray();
    IntStream.of(ids).forEach(id -> rig.images("buffIcons", "" + id));
    rig.layout(new Draft().row("buffIcons", keys)).run(List.of("xp", "customOrder", "off"));
    return rig.draw(party(player(1).effects(effects(ids))));
  }

  private static Draft range() {
    return new Draft().row("range/imgNear").row("range/imgFar").row("range/txtDistance");
  }

  private static Worlds spread() {
    return party(
        player(1),
        player(2).position(away(10)),
        player(3).position(away(20)),
        player(4).position(away(20.05)),
        player(5).position(null));
  }
}
