package dev.visor.addon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.visor.addon.engine.Sketch;
import dev.visor.base.Home;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.overlay.StillHud;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.widget.Feature;
import dev.visor.widget.place.Claim;
import dev.visor.widget.place.Extent;
import dev.visor.widget.place.Spot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddonPanelsTest {
  private static final Size PICTURE = new Size(1920, 1080);

  @TempDir Path folder;
  private StillHud host;
  private AddonPanels panels;

  @BeforeEach
  void start() {
    Home home = new Home(folder);
    host = new StillHud(home, new Ffxi(), (text, style) -> 0);
    panels = new AddonPanels(new AddonHub(home, new Ffxi()), host);
  }

  private static Sketch box(float x, float y) {
    return box("all", "", x, y, 20);
  }

  private static Sketch box(String key, String slot, float x, float y, float height) {
    Rect body = new Rect(0, 0, 100, height);
    return new Sketch(
        key,
        slot,
        "",
        new Point(x, y),
        body,
        List.of(Shape.Box.filled(body, 0, Rgba.WHITE)),
        List.of(),
        List.of());
  }

  private List<Point> corners(Size picture, Sketch... sketches) {
    return panels.place(Map.of("bars", List.of(sketches)), List.of(), picture).stream()
        .map(panel -> new Point(panel.body().x(), panel.body().y()))
        .toList();
  }

  @Test
  void aPanelThatAnEarlierVisorMovedStaysUntilItIsMovedOrReset() throws IOException {
    Path file = folder.resolve("addons.xml");
    Files.writeString(
        file,
        "<settings><global><places><bars.all>40,-12,1</bars.all></places></global></settings>");
    start();
    assertThat(corners(PICTURE, box(500, 200))).containsExactly(new Point(540, 188));

    panels.move("lua.bars.all#1", new Placement(new Point(700, 300), 1), true);
    start();
    assertThat(corners(PICTURE, box(500, 200))).containsExactly(new Point(700, 300));
    assertThat(file).content().doesNotContain("bars.all");

    panels.reset("bars");
    assertThat(corners(PICTURE, box(500, 200))).containsExactly(new Point(500, 200));
  }

  @Test
  void sketchesMoveTogetherWhicheverOfThemShowAndTheAddonCanStillMoveThem() {
    corners(PICTURE, box(500, 200), box(500, 240));
    panels.move("lua.bars.all#2", new Placement(new Point(600, 300), 1), true);

    assertThat(corners(PICTURE, box(500, 200), box(500, 240)))
        .containsExactly(new Point(600, 300), new Point(600, 340));
    assertThat(corners(PICTURE, box(510, 240))).containsExactly(new Point(610, 340));
    assertThat(corners(new Size(3840, 2160), box(500, 200), box(500, 240)))
        .containsExactly(new Point(1200, 600), new Point(1200, 680));
  }

  @Test
  void whatWasMeantForALargerMonitorComesInAndWhatIsParkedDoesNot() {
    Size small = new Size(1280, 720);

    assertThat(corners(small, box(1700, 900))).containsExactly(new Point(1180, 700));
    assertThat(corners(small, box(-500, -500))).isEmpty();
    assertThat(corners(small, box(10, 10), box(9999, 9999)))
        .containsExactly(new Point(10, 10), new Point(9999, 9999));
  }

  @Test
  void aWindowThatAsksToStepsAsideAndStaysThereUntilThePlayerMovesIt() {
    Claim clock =
        new Claim(
            "clock",
            "clock",
            "Clock",
            Claim.Kind.CARD,
            Extent.of(new Rect(0, 0, 400, 100)),
            Spot.USUAL,
            new Placement(new Point(400, 200), 1),
            1);
    host.places().claim((claim, spot) -> {}, List.of(clock), PICTURE);
    assertThat(corners(PICTURE, box("a", "", 500, 280, 20))).containsExactly(new Point(500, 280));

    assertThat(corners(PICTURE, box("a", "aside", 500, 280, 20), box("b", "aside", 500, 290, 20)))
        .containsExactly(new Point(500, 306), new Point(500, 332));
    assertThat(corners(PICTURE, box("a", "aside", 500, 280, 10), box("b", "aside", 500, 290, 20)))
        .containsExactly(new Point(500, 306), new Point(500, 332));

    panels.move("lua.bars.a#1", new Placement(new Point(450, 220), 1), true);
    assertThat(corners(PICTURE, box("a", "aside", 500, 280, 20)))
        .containsExactly(new Point(450, 220));
  }

  @Test
  void aPanelHasASwitchOfItsOwn() {
    corners(PICTURE, box(500, 200));
    Feature part = panels.parts().get(0);

    host.features().of(part).set(Feature.ENABLED, false);

    assertThat(corners(PICTURE, box(500, 200))).isEmpty();
    assertThat(panels.parts())
        .extracting(Feature::id, Feature::title)
        .containsExactly(tuple("addons.bars.all", "bars"));
  }
}
