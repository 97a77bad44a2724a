package dev.visor.widget.party;

import static dev.visor.widget.party.Worlds.party;
import static dev.visor.widget.party.Worlds.partyOf;
import static dev.visor.widget.party.Worlds.player;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.Size;
import dev.visor.scene.TextStyle;
import dev.visor.world.Group;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where things go. The expected numbers follow from XivParty's rules and defaults. */
class GeometryTest extends RigTest {
  private static final Draft NAMES = new Draft().row("txtName", "pos=0,0");

  @Test
  void aScaleMovesChildrenButNotTheElementItself() {
    rig.partySettings("<scale>2,0.5</scale>", "")
        .layout(
            new Draft()
                .row("leader", "pos=10,20", "scale=3,4")
                .row("leader/imgParty", "pos=5,6", "scale=0.5,2"));

    Drawn drawn = rig.draw(partyOf(1).ranks(new Group.Member(1, true, false, false)));

    assertThat(drawn.areas("Leader"))
        .containsExactly(new Rect(100 + 10 * 2 + 5 * 6, 360 + 10 + 6 * 2, 22 * 3, 22 * 4));
  }

  @Test
  void childrenBuildOnASnappedPositionAndSizesAreNotRounded() {
    rig.partySettings("<scale>0.75,0.75</scale>", "").layout(new Draft().row("hp/bar/imgBar"));

    // hp is at 114.25, 354.75 before it snaps.
    assertThat(rig.draw(partyOf(1)).areas("Bar"))
        .containsExactly(new Rect(123.75f, 354, 76.5f, 48));
  }

  @Test
  void siblingsFollowTheirZOrderThenTheSchemaAndTextCoversAll() {
    rig.layout(
        new Draft()
            .row("txtName", "zOrder=-9")
            .row("hp/bar/imgFg")
            .row("hp/bar/imgBar")
            .row("hp/bar/imgBg")
            .row("cursor", "zOrder=3")
            .on("partyList/background/imgTop", "zOrder=99"));

    Drawn drawn = rig.draw(partyOf(2).targeting(1));

    assertThat(drawn.pictureNames())
        .containsExactly("BgTop", "BarBG", "Bar", "BarFG", "Cursor", "BarBG", "Bar", "BarFG");
    assertThat(drawn.shapes().subList(8, 10)).allMatch(Shape.Label.class::isInstance);
  }

  @Test
  void aDisabledParentTakesItsChildrenWithIt() {
    rig.layout(new Draft().row("txtName").row("hp/txtValue").row("hp", "enabled=false"));

    assertThat(rig.draw(partyOf(1)).texts()).containsExactly("A");
  }

  @Test
  void membersFillTheGridRowByRowWithSpacingOnBothAxes() {
    rig.partySettings("<itemSpacing>4</itemSpacing>", "")
        .layout(
            new Draft()
                .row("txtName", "pos=0,0")
                .on("partyList", "rows=3", "columns=2", "columnWidth=100", "rowHeight=30"));

    assertThat(rig.draw(partyOf(5)).all(Shape.Label.class))
        .extracting(Shape.Label::at)
        .containsExactly(
            new Point(100, 360),
            new Point(204, 360),
            new Point(100, 394),
            new Point(204, 394),
            new Point(100, 428));
  }

  @Test
  void theBackgroundIsTiledAWholeNumberOfTimes() {
    rig.partySettings("<itemSpacing>3</itemSpacing>", "").layout(background());

    Drawn drawn = rig.draw(partyOf(2));

    // 2 * 46 + 3 = 95 holds 7 tiles of 12.
    assertThat(drawn.areas("BgTop")).containsExactly(new Rect(100, 339, 377, 21));
    assertThat(drawn.areas("BgMid")).hasSize(7).startsWith(new Rect(100, 360, 377, 95f / 7));
    assertThat(drawn.areas("BgBottom")).containsExactly(new Rect(100, 455, 377, 21));
    assertThat(drawn.picture("BgTop").tint()).isEqualTo(new Rgba(0xFFFFFFDD));
  }

  @Test
  void aScaledBackgroundStillSpansTheRows() {
    rig.layout(background().on("partyList/background", "scale=1,2", "pos=0,-42"));

    assertThat(rig.draw(partyOf(3)).areas("BgBottom"))
        .containsExactly(new Rect(100, 360 + 138, 377, 42));
  }

  @Test
  void emptyRowsShowOnRequestButAnEmptyPartyNever() {
    rig.partySettings(
            "<showEmptyRows>true</showEmptyRows>",
            "<alliance1><showEmptyRows>true</showEmptyRows></alliance1>")
        .layout(background());

    assertThat(rig.draw(partyOf(1)).areas("BgBottom"))
        .containsExactly(new Rect(100, 360 + 276, 377, 21));
  }

  @Test
  void bottomAlignmentLeavesOutTheSpacingAndKeepsTheOrder() {
    rig.partySettings("<alignBottom>true</alignBottom><itemSpacing>10</itemSpacing>", "")
        .layout(NAMES);

    Drawn drawn = rig.draw(partyOf(2));

    assertThat(drawn.label("A").at()).isEqualTo(new Point(100, 360 - 92));
    assertThat(drawn.label("B").at()).isEqualTo(new Point(100, 360 - 92 + 56));
  }

  @ParameterizedTest
  @CsvSource({"720,10", "1080,15", "1200,16.6", "2160,30"})
  void theAutomaticScaleFollowsTheHeight(int height, float em) {
    rig.layout(NAMES).size = new Size(2000, height);

    assertThat(rig.draw(partyOf(1)).label("A").style().size()).isCloseTo(em, within(0.001f));
  }

  @Test
  void anOriginPastAnEdgeIsPulledBack() {
    rig.partySettings("<pos>1,-0.1</pos><scale>2,2</scale>", "").layout(NAMES);

    // The outline of the name is 4 wide.
    assertThat(rig.draw(partyOf(1)).label("A").at()).isEqualTo(new Point(2000 - 820, 4));
  }

  @Test
  void theAllianceFileIsMergedOverTheDefaultsAlone() {
    rig.layout(new Draft().row("txtName", "size=30").row("txtJob"));
    rig.save("layouts/TEST_Alliance.xml", NAMES.xml());

    Drawn drawn = rig.draw(partyOf(1).and(player(2)));

    assertThat(drawn.texts()).containsExactly("A", "WAR 99", "B");
    assertThat(drawn.label("B").style().size()).isEqualTo(20);
  }

  @Test
  void aSingleAllianceCanTakeTheSecondList() {
    rig.settings("<swapSingleAlliance>true</swapSingleAlliance>").layout(NAMES);

    assertThat(rig.draw(partyOf(1).and(player(2))).panelIds())
        .containsExactly("xp.party", "xp.alliance2");
    assertThat(rig.draw(partyOf(1).and(player(2)).and(player(3))).texts())
        .containsExactly("A", "B", "C");
  }

  @Test
  void textScalesWithTheHeightAndItsStrokeWithTheWidth() {
    rig.partySettings("<scale>2,3</scale>", "")
        .layout(new Draft().row("txtName", "alignRight=true"));

    assertThat(rig.draw(partyOf(1)).label("A"))
        .isEqualTo(
            new Shape.Label(
                "A",
                new TextStyle("Arial", 60, new Rgba(0xF0FFFFFF), new Rgba(0x062D54C8), 4),
                new Point(290, 363),
                Anchor.TOP_RIGHT));
  }

  @ParameterizedTest
  @CsvSource({
    "maxChars=5,Abcde,Abcde",
    "maxChars=5,Abcdef,Abcd...",
    "maxChars=1,Ab,A...",
    "maxChars=3,あいうえ,あい...",
    "maxWidth=45,Abcdef,Abc…"
  })
  void aLongTextIsCut(String limit, String name, String shown) {
    rig.layout(new Draft().row("txtName", limit));

    assertThat(rig.draw(party(player(1).name(name))).texts()).containsExactly(shown);
  }

  private static Draft background() {
    return new Draft()
        .on("partyList/background/imgTop")
        .on("partyList/background/imgMid")
        .on("partyList/background/imgBottom");
  }
}
