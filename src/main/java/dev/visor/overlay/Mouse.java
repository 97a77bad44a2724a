package dev.visor.overlay;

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
import dev.visor.scene.Tip;
import dev.visor.scene.UnitRow;
import dev.visor.widget.PointedRow;
import dev.visor.widget.place.Snapping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Clicking, dragging and scaling, for the panels of every widget. */
final class Mouse {
  /** What the mouse can bring about. */
  interface Effects {
    void click(Hotspot hotspot);

    void click(Click click, UnitRow row);

    void place(String panelId, Placement placement, boolean done);
  }

  private record Drag(
      String panelId, Point from, Placement start, Rect body, Placement now, boolean moved) {}

  private static final float GRID = 10;
  private static final float LEAST_DRAG = 3;

  /** Each notch of the wheel goes to the next of these scales, which are in hundredths. */
  private static final int[] SCALES =
      Stream.of(
              IntStream.iterate(25, scale -> scale < 100, scale -> scale + 5),
              IntStream.iterate(100, scale -> scale < 200, scale -> scale + 10),
              IntStream.iterate(200, scale -> scale < 400, scale -> scale + 25),
              IntStream.iterate(400, scale -> scale <= 800, scale -> scale + 50))
          .flatMapToInt(scales -> scales)
          .toArray();

  private final Effects effects;
  private @Nullable Point at;
  private @Nullable Hotspot pressed;
  private @Nullable Drag drag;

  /** A touchpad sends parts of a notch. */
  private float notches;

  Mouse(Effects effects) {
    this.effects = effects;
  }

  @Nullable Point at() {
    return at;
  }

  /**
   * Where the overlay sees the mouse, and which clicks it takes there. All others are the game's.
   */
  static List<MouseArea> areas(Scene scene, boolean arranging, Set<Click> rowClicks) {
    List<MouseArea> areas = new ArrayList<>();
    for (Panel panel : scene.panels()) {
      if (isMovable(panel, arranging)) {
        areas.add(new MouseArea(PixelRect.covering(panel.body()), true, true, Set.of()));
      }
      for (Tip tip : panel.tips()) {
        areas.add(new MouseArea(PixelRect.covering(tip.area()), false, false, Set.of()));
      }
      Set<Rect> hot = new LinkedHashSet<>();
      panel.hotspots().forEach(hotspot -> hot.add(hotspot.area()));
      for (UnitRow row : arranging ? List.<UnitRow>of() : panel.rows()) {
        areas.add(
            new MouseArea(
                PixelRect.covering(row.area()), hot.remove(row.area()), false, rowClicks));
      }
      hot.forEach(
          area -> areas.add(new MouseArea(PixelRect.covering(area), true, arranging, Set.of())));
    }
    return areas;
  }

  /** Null also where another panel's button lies over the row. */
  static @Nullable PointedRow rowAt(@Nullable Point point, Scene scene, boolean arranging) {
    PointedRow topmost = null;
    for (Panel panel : point == null || arranging ? List.<Panel>of() : scene.panels()) {
      if (panel.hotspots().stream().anyMatch(hotspot -> covers(hotspot.area(), point))) {
        topmost = null;
      }
      for (UnitRow row : panel.rows()) {
        topmost = covers(row.area(), point) ? new PointedRow(row, panel.body()) : topmost;
      }
    }
    return topmost;
  }

  /** In whole pixels, as the desktop decides which clicks to take. */
  private static boolean covers(Rect area, @Nullable Point point) {
    return point != null && PixelRect.covering(area).contains(point);
  }

  void accept(InputEvent event, Scene scene, boolean arranging) {
    if (event instanceof InputEvent.PointerMoved moved) {
      at = moved.at();
      moveTo(moved.at(), moved.ctrl(), scene);
    } else if (event instanceof InputEvent.PointerButton button) {
      if (button.down()) {
        press(button.at(), scene, arranging);
      } else {
        release(button.at(), scene);
      }
    } else if (event instanceof InputEvent.Clicked clicked) {
      PointedRow under = rowAt(clicked.at(), scene, arranging);
      if (under != null) {
        effects.click(clicked.click(), under.row());
      }
    } else if (event instanceof InputEvent.Wheel wheel && drag == null) {
      scale(wheel, scene, arranging);
    } else if (event instanceof InputEvent.PointerLeft) {
      at = null;
    } else if (event instanceof InputEvent.FocusLost) {
      at = null;
      pressed = null;
      drop();
    }
  }

  private void press(Point point, Scene scene, boolean arranging) {
    pressed = hotspotAt(point, scene);
    Panel panel = pressed == null ? movableAt(point, scene, arranging) : null;
    if (panel != null && panel.placement() != null) {
      drag = new Drag(panel.id(), point, panel.placement(), panel.body(), panel.placement(), false);
    }
  }

  private void release(Point point, Scene scene) {
    Hotspot under = hotspotAt(point, scene);
    if (pressed != null && under != null && under.command().equals(pressed.command())) {
      effects.click(under);
    }
    pressed = null;
    drop();
  }

  private void moveTo(Point point, boolean toGrid, Scene scene) {
    Drag going = drag;
    if (going == null || (!going.moved() && isNear(point, going.from()))) {
      return;
    }
    Point start = going.start().origin();
    Point way =
        new Point(
            step(start.x() + point.x() - going.from().x(), toGrid) - start.x(),
            step(start.y() + point.y() - going.from().y(), toGrid) - start.y());
    Rect body = going.body().moved(way.x(), way.y());
    List<Rect> others =
        scene.panels().stream()
            .filter(panel -> panel.placement() != null && !panel.id().equals(going.panelId()))
            .map(Panel::body)
            .toList();
    Point snap = toGrid ? new Point(0, 0) : Snapping.way(body, others, scene.size());
    Point in = body.moved(snap.x(), snap.y()).wayInto(scene.size());
    Placement now = going.start().moved(way).moved(snap).moved(in);
    drag = new Drag(going.panelId(), going.from(), going.start(), going.body(), now, true);
    effects.place(going.panelId(), now, false);
  }

  /** Ends a drag where it is. */
  void drop() {
    Drag ended = drag;
    drag = null;
    // A click that moved nothing must not turn a default place into a chosen one.
    if (ended != null && ended.moved()) {
      effects.place(ended.panelId(), ended.now(), true);
    }
  }

  /** About the pointer, so that the panel stays under it for the next notch. */
  private void scale(InputEvent.Wheel wheel, Scene scene, boolean arranging) {
    Panel panel = movableAt(wheel.at(), scene, arranging);
    Placement from = panel == null ? null : panel.placement();
    notches += wheel.notches();
    int whole = (int) notches;
    notches -= whole;
    if (panel == null || from == null || whole == 0) {
      return;
    }
    int found = Arrays.binarySearch(SCALES, Math.round(from.scale() * 100));
    // Between two steps, the first notch goes to the nearer one on its way.
    int index = found >= 0 ? found + whole : -found - 1 + (whole > 0 ? whole - 1 : whole);
    float scale = SCALES[Math.max(0, Math.min(SCALES.length - 1, index))] / 100f;
    float grow = scale / from.scale();
    Point at = wheel.at();
    Point origin =
        new Point(
            Math.round(at.x() + (from.origin().x() - at.x()) * grow),
            Math.round(at.y() + (from.origin().y() - at.y()) * grow));
    effects.place(panel.id(), new Placement(origin, scale), true);
  }

  private static boolean isNear(Point one, Point other) {
    return Math.hypot(one.x() - other.x(), one.y() - other.y()) < LEAST_DRAG;
  }

  private static float step(float position, boolean snap) {
    return snap ? (float) Math.floor(position / GRID) * GRID : Math.round(position);
  }

  private static boolean isMovable(Panel panel, boolean arranging) {
    return arranging && panel.placement() != null;
  }

  private static @Nullable Panel movableAt(Point point, Scene scene, boolean arranging) {
    Panel topmost = null;
    for (Panel panel : scene.panels()) {
      if (isMovable(panel, arranging)
          && (panel.body().contains(point)
              || panel.hotspots().stream().anyMatch(hotspot -> covers(hotspot.area(), point)))) {
        topmost = panel;
      }
    }
    return topmost;
  }

  private static @Nullable Hotspot hotspotAt(Point point, Scene scene) {
    Hotspot topmost = null;
    for (Panel panel : scene.panels()) {
      for (Hotspot hotspot : panel.hotspots()) {
        if (covers(hotspot.area(), point)) {
          topmost = hotspot.command().isEmpty() ? null : hotspot;
        }
      }
    }
    return topmost;
  }
}
