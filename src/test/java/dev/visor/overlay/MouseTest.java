package dev.visor.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.input.InputEvent;
import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Scene;
import dev.visor.scene.Size;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MouseTest implements Mouse.Effects {
  private record Placed(Placement placement, boolean done) {}

  private final List<List<String>> clicks = new ArrayList<>();
  private final List<Placed> placed = new ArrayList<>();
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
    assertThat(Mouse.areas(scene, false))
        .containsExactly(new PixelRect(100, 200, 300, 40), new PixelRect(100, 240, 300, 40));
    assertThat(Mouse.areas(scene, true)).containsExactly(new PixelRect(100, 200, 300, 120));
  }

  @Test
  void aDragMovesSnapsWithCtrlAndIsSavedOnRelease() {
    button(110, 210, true, true);
    move(137, 219, false);
    move(137, 219, true);
    button(137, 219, false, true);
    assertThat(placed)
        .containsExactly(
            new Placed(new Placement(new Point(127, 209), 0.75f), false),
            new Placed(new Placement(new Point(120, 200), 0.75f), false),
            new Placed(new Placement(new Point(120, 200), 0.75f), true));
    assertThat(clicks).isEmpty();
  }

  @Test
  void aPanelCannotBeLostOffScreenNorADragStickAfterLosingFocus() {
    button(110, 210, true, true);
    move(-5000, 5000, false);
    mouse.accept(new InputEvent.FocusLost(), scene, true);
    move(500, 500, false);
    assertThat(placed)
        .hasSize(2)
        .last()
        .isEqualTo(new Placed(new Placement(new Point(-276, 696), 0.75f), true));
  }

  @Test
  void theWheelScalesByHundredthsDownToAQuarter() {
    mouse.accept(new InputEvent.Wheel(new Point(110, 210), 5), scene, true);
    scene = sceneAt(0.26f);
    mouse.accept(new InputEvent.Wheel(new Point(110, 210), -3), scene, true);
    assertThat(placed).extracting(one -> one.placement().scale()).containsExactly(0.8f, 0.25f);
  }
}
