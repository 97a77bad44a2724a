package dev.visor.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.desktop.MouseArea;
import dev.visor.input.Click;
import dev.visor.input.InputEvent;
import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Scene;
import dev.visor.scene.Size;
import dev.visor.scene.Tip;
import dev.visor.scene.UnitRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MouseTest implements Mouse.Effects {
  private record Placed(Placement placement, boolean done) {}

  private final List<List<String>> clicks = new ArrayList<>();
  private final List<Placed> placed = new ArrayList<>();
  private final List<String> rowClicks = new ArrayList<>();
  private final Mouse mouse = new Mouse(this);
  private Scene scene = sceneAt(0.75f);

  private static Scene sceneAt(float scale) {
    var rows =
        List.of(
            new Hotspot(new Rect(100, 200, 300, 40), List.of("first")),
            new Hotspot(new Rect(100, 240, 300, 40), List.of("second")));
    return new Scene(
        new Size(1280, 720),
        List.of(
            new Panel(
                "party",
                new Rect(100, 200, 300, 120),
                List.of(),
                rows,
                new Placement(new Point(100, 200), scale))));
  }

  @Override
  public void click(Hotspot hotspot) {
    clicks.add(hotspot.command());
  }

  @Override
  public void place(String panelId, Placement placement, boolean done) {
    placed.add(new Placed(placement, done));
  }

  private void button(float x, float y, boolean down, boolean arranging) {
    mouse.accept(new InputEvent.PointerButton(new Point(x, y), down), scene, arranging);
  }

  private void move(float x, float y, boolean ctrl) {
    mouse.accept(new InputEvent.PointerMoved(new Point(x, y), ctrl), scene, true);
  }

  @Test
  void aClickNeedsPressAndReleaseOnTheSameSpot() {
    button(110, 210, true, false);
    button(110, 250, false, false);
    assertThat(clicks).isEmpty();
    button(110, 250, true, false);
    button(115, 252, false, false);
    assertThat(clicks).containsExactly(List.of("second"));
    assertThat(placed).isEmpty();
  }

  @Test
  void onlyHotspotsTakeTheMouseUntilPanelsAreArranged() {
    assertThat(Mouse.areas(scene, false, Set.of()))
        .extracting(MouseArea::area)
        .containsExactly(new PixelRect(100, 200, 300, 40), new PixelRect(100, 240, 300, 40));
    assertThat(Mouse.areas(scene, true, Set.of()))
        .contains(new MouseArea(new PixelRect(100, 200, 300, 120), true, true, Set.of()));
  }

  @Test
  void aTipIsWatchedAndLeavesTheClicksToTheGame() {
    Rect area = new Rect(10, 10, 50, 20);
    Panel panel =
        new Panel(
            "clock", area, List.of(), List.of(), null, List.of(), List.of(new Tip(area, "Hello")));

    assertThat(Mouse.areas(new Scene(scene.size(), List.of(panel)), false, Set.of()))
        .containsExactly(new MouseArea(PixelRect.covering(area), false, false, Set.of()));
  }

  @Override
  public void click(Click click, UnitRow row) {
    rowClicks.add(click + " on " + row.name());
  }

  @Test
  void rowsTakeOnlyTheBoundClicksAndNoneUnderAButton() {
    Click right = Click.of(Click.Button.RIGHT);
    Rect first = new Rect(0, 0, 100, 20);
    Rect second = new Rect(0, 20, 100, 20);
    Rect button = new Rect(80, 0, 40, 40);
    Panel list =
        new Panel(
            "list",
            first.union(second),
            List.of(),
            List.of(new Hotspot(first, List.of("target"))),
            null,
            List.of(new UnitRow(1, "Near", first), new UnitRow(2, "Far", second)));
    Panel over =
        new Panel("over", button, List.of(), List.of(new Hotspot(button, List.of("go"))), null);
    Scene rows = new Scene(scene.size(), List.of(list, over));

    assertThat(Mouse.areas(rows, false, Set.of(right)))
        .containsExactly(
            new MouseArea(PixelRect.covering(first), true, false, Set.of(right)),
            new MouseArea(PixelRect.covering(second), false, false, Set.of(right)),
            new MouseArea(PixelRect.covering(button), true, false, Set.of()));
    for (Point at : List.of(new Point(5, 19), new Point(5, 20), new Point(90, 5))) {
      mouse.accept(new InputEvent.Clicked(at, right), rows, false);
    }
    mouse.accept(new InputEvent.Clicked(new Point(5, 5), right), rows, true);
    assertThat(rowClicks).containsExactly("Right on Near", "Right on Far");
  }

  private Point lastOrigin() {
    return placed.get(placed.size() - 1).placement().origin();
  }

  @Test
  void aDragMovesSnapsWithCtrlAndIsSavedOnRelease() {
    button(110, 290, true, true);
    move(137, 299, false);
    move(137, 299, true);
    button(137, 299, false, true);

    assertThat(placed)
        .containsExactly(
            new Placed(new Placement(new Point(127, 209), 0.75f), false),
            new Placed(new Placement(new Point(120, 200), 0.75f), false),
            new Placed(new Placement(new Point(120, 200), 0.75f), true));
    assertThat(clicks).isEmpty();
  }

  @Test
  void aClickMovesNothingAndAButtonOnAPanelStillWorks() {
    button(110, 290, true, true);
    move(111, 291, false);
    button(111, 291, false, true);
    button(110, 210, true, true);
    button(110, 210, false, true);

    assertThat(placed).isEmpty();
    assertThat(clicks).containsExactly(List.of("first"));
  }

  @Test
  void aDraggedPanelSnapsToItsNeighbourAndToTheMiddle() {
    Rect other = new Rect(800, 100, 200, 200);
    Panel neighbour =
        new Panel("clock", other, List.of(), List.of(), new Placement(new Point(800, 100), 1));
    scene = new Scene(scene.size(), List.of(scene.panels().get(0), neighbour));
    button(110, 290, true, true);

    move(110 + 703, 290 + 106, false);
    assertThat(lastOrigin()).as("below it, with a gap of 4").isEqualTo(new Point(800, 304));
    move(110 + 712, 290 + 125, false);
    assertThat(lastOrigin()).as("out of reach").isEqualTo(new Point(812, 325));
    move(110 + 386, 290 + 300, false);
    assertThat(lastOrigin()).isEqualTo(new Point((1280 - 300) / 2f, 500));
  }

  @Test
  void aPanelStaysWhollyOnScreenAndNoDragSticksAfterLosingFocus() {
    button(110, 290, true, true);
    move(-5000, 5000, false);
    mouse.accept(new InputEvent.FocusLost(), scene, true);
    move(500, 500, false);

    assertThat(placed)
        .hasSize(2)
        .last()
        .isEqualTo(new Placed(new Placement(new Point(0, 600), 0.75f), true));
  }

  @ParameterizedTest
  @CsvSource({
    "0.75,1,0.8",
    "0.75,5,1",
    "0.63,1,0.65",
    "0.63,-1,0.6",
    "1,2,1.2",
    "0.26,-3,0.25",
    "8,1,8"
  })
  void theWheelScalesInStepsThatCanBeSeen(float from, int notches, float to) {
    scene = sceneAt(from);
    mouse.accept(new InputEvent.Wheel(new Point(110, 210), notches), scene, true);

    assertThat(placed).extracting(one -> one.placement().scale()).containsExactly(to);
  }

  @Test
  void theWheelScalesAboutThePointerAndAddsUpATouchpadsSteps() {
    scene = sceneAt(1);
    mouse.accept(new InputEvent.Wheel(new Point(300, 300), 0.5f), scene, true);
    assertThat(placed).isEmpty();
    mouse.accept(new InputEvent.Wheel(new Point(300, 300), 0.5f), scene, true);

    assertThat(lastOrigin()).isEqualTo(new Point(80, 190));
  }
}
