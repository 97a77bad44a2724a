package dev.visor.widget.party;

import static dev.visor.widget.party.Worlds.amount;
import static dev.visor.widget.party.Worlds.effects;
import static dev.visor.widget.party.Worlds.party;
import static dev.visor.widget.party.Worlds.percent;
import static dev.visor.widget.party.Worlds.player;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.visor.Shared;
import dev.visor.render.Snapshots;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.world.Group;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** Other people's layouts at 1920 by 1080: the scale is 0.75 and the list starts at 96,270. */
class CorpusLayoutsTest extends RigTest {
  private static final double SCALE = 0.75;
  private static final int LEFT = 480;

  /** Some layouts have their icons left of the rows, and would be pushed into the picture. */
  private void leaveRoomAtTheLeft(String layout) {
    rig.partySettings("<pos>0.25,0.25</pos>", "<layout>" + layout + "</layout>");
  }

  private static Worlds pair() {
    return party(
            player(1).name("Aveline"),
            player(2).name("Brannoch").health(percent(40)).power(amount(1250)).effects(effects(33)))
        .ranks(new Group.Member(1, true, false, false), new Group.Member(2, false, false, false))
        .targeting(2);
  }

  /** The JDK's parser and the rules, written out again here, give the expected values. */
  @ParameterizedTest
  @CsvSource({
    ",xiv",
    ",xiv2",
    ",ffxi",
    ",ffxi2",
    ",xiv_alliance",
    ",xiv2_alliance",
    ",ffxi_alliance",
    ",ffxi2_alliance",
    "v2-filters,xiv",
    "v2-filters,ffxi",
    "v2-bottom-anchored,ffxi2",
    "v2-bottom-anchored,ffxi2H",
    "v2-bottom-anchored,ffxi2_alliance"
  })
  void theSecondMembersNameAndBarAreWhereTheRulesPutThem(String user, String name)
      throws Exception {
    Facts facts = new Facts(install(user, name));
    leaveRoomAtTheLeft(name);
    int columns = (int) facts.number("columns");
    double[] row = {
      LEFT + (columns > 1 ? facts.number("columnWidth") * SCALE : 0),
      270 + (columns > 1 ? 0 : facts.number("rowHeight") * SCALE),
      SCALE * facts.pair("listItem/scale", 1)[0],
      SCALE * facts.pair("listItem/scale", 1)[1]
    };

    Drawn drawn = rig.draw(pair());

    if (facts.text("listItem/txtName/enabled").equals("true")) {
      double[] text = facts.place(row, "listItem/txtName");
      Shape.Label label = drawn.label("Brannoch");
      assertThat(label.at()).isEqualTo(new Point((float) text[0], (float) text[1]));
      assertThat(label.style().color()).isEqualTo(facts.color("listItem/txtName/color"));
      assertThat((double) label.style().size())
          .isCloseTo(facts.number("listItem/txtName/size") * 4 / 3 * text[3], within(0.001));
    } else {
      assertThat(drawn.texts()).doesNotContain("Brannoch");
    }

    String fill = "listItem/hp/bar/imgBar";
    double[] at =
        facts.place(facts.place(facts.place(row, "listItem/hp"), "listItem/hp/bar"), fill);
    double[] size = facts.pair(fill + "/size", 0);
    Rect area =
        new Rect(
            (float) at[0],
            (float) at[1],
            (float) (0.4 * size[0] * at[2]),
            (float) (size[1] * at[3]));
    String orange = "listItem/hp/hpOrangeBarColor";
    assertThat(drawn.pictures(facts.text(fill + "/path").replaceAll(".*/|\\.png", "")))
        .filteredOn(picture -> isClose(picture.area(), area))
        .extracting(Shape.Picture::tint)
        .containsExactly(facts.color(facts.text(orange).isEmpty() ? fill + "/color" : orange));

    assertThat(opaquePixels(drawn)).isGreaterThan(1000);
    assertThat(rig.log).noneMatch(line -> line.contains(".png"));
  }

  @Test
  void xivIsAsWorkedOutByHand() throws IOException {
    install(null, "xiv");

    Drawn drawn = rig.draw(pair());

    // The second row is at 304.5. Its hp snaps from 110.25,299.25 and its tp from 306.75,299.25.
    assertThat(drawn.areas("BgTop")).containsExactly(new Rect(96, 254.25f, 282.75f, 15.75f));
    assertThat(drawn.areas("BgMid")).hasSize(7);
    assertThat(drawn.areas("BgBottom")).containsExactly(new Rect(96, 339, 282.75f, 15.75f));
    assertThat(drawn.areas("Cursor")).containsExactly(new Rect(111, 298.5f, 292.5f, 45));
    assertThat(drawn.areas("Bar"))
        .contains(new Rect(119.75f, 299, 30.6f, 48), new Rect(315.75f, 299, 76.5f, 48));
    assertThat(drawn.areas("Leader")).containsExactly(new Rect(78, 264, 18, 18));
    assertThat(drawn.areas("war"))
        .containsExactly(new Rect(87, 268, 27, 27), new Rect(87, 303, 27, 27));
    assertThat(drawn.areas("33")).containsExactly(new Rect(315.75f, 304.5f, 15, 15));
    assertThat(drawn.label("400").at()).isEqualTo(new Point(200, 325));
    assertThat(drawn.label("400").style().color()).isEqualTo(new Rgba(0xF8BA80FF));
    assertThat(drawn.label("1250").style().color()).isEqualTo(new Rgba(0x50B4FAFF));
  }

  @Test
  void aLayoutWithEverythingDisabledDrawsNothing() throws IOException {
    install("v2-filters", "extra/xiv");

    assertThat(rig.draw(pair()).shapes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "v1-1080p,1080p",
    "v1-four-characters,jivePanda-1080",
    "v1-four-characters,ex1L3-1440p"
  })
  void aLayoutOfVersionOneKeepsItsSizeAtEveryResolution(String user, String name) throws Exception {
    Facts facts = new Facts(install(user, name));
    leaveRoomAtTheLeft(name);

    Drawn drawn = rig.draw(pair());

    double rowHeight = facts.number("../list/itemHeight");
    double left = facts.pair("../list/offset", 0)[0] + facts.pair("../bar/offset", 0)[0];
    double[] offset = facts.pair("../text/name/offset", 0);
    assertThat(drawn.label("Brannoch").at())
        .isEqualTo(
            new Point(
                (float) Math.floor(LEFT + left + offset[0]),
                (float) Math.floor(270 + rowHeight + offset[1])));
    assertThat(drawn.label("400").style().color()).isEqualTo(facts.color("../text/hpOrangeColor"));
    assertThat(opaquePixels(drawn)).isGreaterThan(300);
  }

  /** Lays a user's files over the original's, as their folder was. */
  private Path install(String user, String layout) throws IOException {
    Path folder = rig.home().folder("xivparty");
    copy(Shared.path("corpus/xivparty"), folder);
    if (user != null) {
      copy(Shared.path("corpus/third-party/" + user), folder);
    }
    rig.settings("<layout>" + layout + "</layout>").size = new Size(1920, 1080);
    return folder.resolve("layouts/" + layout + ".xml");
  }

  /** Of the hundreds of status icons, only the one that is drawn. */
  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> all = Files.walk(from)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        if (!file.toString().contains("buffIcons") || file.endsWith("33.png")) {
          Path copy = to.resolve(from.relativize(file).toString());
          Files.createDirectories(Objects.requireNonNull(copy.getParent()));
          Files.deleteIfExists(copy);
          Files.write(copy, Files.readAllBytes(file));
        }
      }
    }
  }

  private static long opaquePixels(Drawn drawn) {
    return Arrays.stream(Snapshots.pixels(new Size(900, 450), drawn.shapes()))
        .filter(pixel -> pixel >>> 24 > 128)
        .count();
  }

  private static boolean isClose(Rect first, Rect second) {
    return Math.abs(first.x() - second.x())
            + Math.abs(first.y() - second.y())
            + Math.abs(first.width() - second.width())
            + Math.abs(first.height() - second.height())
        < 0.01;
  }

  /** A layout's keys, by their path from {@code partyList}. */
  private static final class Facts {
    private final Document document;

    Facts(Path file) throws Exception {
      document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    }

    String text(String path) throws Exception {
      String full = ("/*/global/partyList/" + path).replace("partyList/../", "");
      return XPathFactory.newInstance().newXPath().evaluate(full, document).strip();
    }

    double number(String path) throws Exception {
      return Double.parseDouble(text(path));
    }

    double[] pair(String path, double fallback) throws Exception {
      String text = text(path);
      return text.isEmpty()
          ? new double[] {fallback, fallback}
          : Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    Rgba color(String path) throws Exception {
      return new Rgba(Integer.parseUnsignedInt((text(path) + "FF").substring(1, 9), 16));
    }

    /** Takes and gives x, y and the two scales. */
    double[] place(double[] parent, String element) throws Exception {
      double[] pos = pair(element + "/pos", 0);
      double[] scale = pair(element + "/scale", 1);
      double x = parent[0] + pos[0] * parent[2];
      double y = parent[1] + pos[1] * parent[3];
      String snap = text(element + "/snapToRaster");
      boolean snaps =
          snap.isEmpty() ? element.matches(".*/(hp|txt\\w+)") : Boolean.parseBoolean(snap);
      return new double[] {
        snaps ? Math.floor(x) : x,
        snaps ? Math.floor(y) : y,
        parent[2] * scale[0],
        parent[3] * scale[1]
      };
    }
  }
}
