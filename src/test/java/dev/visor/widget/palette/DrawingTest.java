package dev.visor.widget.palette;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Micros;
import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingTest {
  private static final String CURE = "/ma \"Cure III\" <t>";
  private Rig rig;

  @BeforeEach
  void open(@TempDir Path home) {
    rig = new Rig(home).profile("Ayame", "a.xml", "b.xml");
    rig.bar("a", CURE, "/ws \"Savage Blade\" <t>", "/echo hi").bar("b", "/b");
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private Panel panel() {
    return rig.draw().panels().get(0);
  }

  private List<Float> sweeps() {
    return rig.shapes().stream()
        .filter(Shape.Sweep.class::isInstance)
        .map(shape -> ((Shape.Sweep) shape).remaining())
        .toList();
  }

  @Test
  void aRecastSweepsCountsDownAndThenCostsNoFrames() {
    rig.recast(CURE, 0, 100 * Micros.SECOND);
    rig.now = 25 * Micros.SECOND;
    rig.logIn().down("Win");
    assertThat(sweeps()).containsExactly(0.75f);
    assertThat(rig.texts()).contains("1:15");
    assertThat(rig.draw().validFor()).isEqualTo(Micros.SECOND);
    rig.now = 98_500_000;
    assertThat(rig.texts()).contains("2");
    rig.now = 100 * Micros.SECOND;
    assertThat(sweeps()).isEmpty();
    assertThat(rig.draw().validFor()).isEqualTo(Micros.NEVER);
  }

  @Test
  void dimsOnlyWhatIsKnownToBeShort() {
    rig.logIn().down("Win");
    assertThat(rig.texts()).doesNotContain("MP", "TP");
    rig.pools(45, 1000);
    assertThat(rig.texts()).contains("MP").doesNotContain("TP");
    assertThat(rig.label("a1").style().color().alpha()).isLessThan(128);
    rig.pools(46, 999);
    assertThat(rig.texts()).contains("TP").doesNotContain("MP");
    assertThat(rig.label("a1").style().color().alpha()).isEqualTo(255);
  }

  @Test
  void theHotbarStaysAndOnlyFilledButtonsTakeTheMouse() {
    rig.logIn().sm("hotbar on");
    Point second = rig.label("a2").at();
    assertThat(panel().hotspots())
        .hasSize(4)
        .filteredOn(spot -> spot.area().contains(second))
        .map(Hotspot::command)
        .containsExactly(List.of("sm", "run", "1", "2"));
    assertThat(rig.label("b1").at().y()).isLessThan(second.y());
    rig.pointer = second;
    assertThat(rig.texts()).contains("/ws \"Savage Blade\" <t>");
    rig.sm("hotbar");
    assertThat(rig.draw().panels()).isEmpty();
  }

  @Test
  void labelsAreCutBetweenCharacters() {
    rig.write("bars/b.xml", "<bar><1><text1>ケアルガ</text1><text2>Seconds</text2></1></bar>");
    rig.settings(
        "<buttonTextCharLimit1>3</buttonTextCharLimit1>"
            + "<buttonTextCharLimit2>6</buttonTextCharLimit2>");
    assertThat(rig.logIn().down("Win").texts()).contains("ケアル", "Second");
  }

  @ParameterizedTest
  @CsvSource({
    "640, 480, ''",
    "3840, 2160, ''",
    "800, 600, <posX>1500</posX><posY>1000</posY>",
    "1280, 720, <posX>-90</posX><posY>0</posY>",
    "1280, 720, <buttonCount>64</buttonCount><buttonSizeY>500</buttonSizeY>"
  })
  void staysInsideTheWindow(int width, int height, String settings) {
    rig.size = new Size(width, height);
    rig.settings(settings).logIn().down("Win");
    for (String key : List.of("Right", "Slash")) {
      assertThat(rig.tap(key).draw().panels())
          .isNotEmpty()
          .map(Panel::body)
          .allMatch(
              at -> at.x() >= 0 && at.y() >= 0 && at.right() <= width && at.bottom() <= height);
    }
  }

  @Test
  void aDraggedPlaceIsSavedAndGrowsWithTheWindow() {
    rig.logIn().sm("setup");
    rig.widget().place(panel().id(), new Placement(new Point(100, 400), 1.5f), true);
    assertThat(rig.read("settings.xml")).contains("<posX>100</posX>", "<posY>400</posY>");
    Rect before = panel().body();
    rig.size = new Size(3840, 2160);
    assertThat(panel().placement()).isEqualTo(new Placement(new Point(200, 800), 3));
    assertThat(panel().body().width()).isEqualTo(2 * before.width());
  }

  @Test
  void beforeALoginItSaysWhyItIsEmpty() {
    assertThat(rig.down("Win").texts()).singleElement().asString().contains("logged in");
  }
}
