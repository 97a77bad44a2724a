package dev.visor.addon.engine;

import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Shape;
import dev.visor.scene.TextStyle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of an addon's picture, drawn around a corner of its own.
 *
 * @param key sketches with one key move together
 * @param slot where Visor puts it; empty if it is at its origin, "aside" if in free room near that
 * @param unit whose row it is for, as Lua spells the id
 * @param texts its lines of text
 */
public record Sketch(
    String key,
    String slot,
    String unit,
    Point origin,
    Rect body,
    List<Shape> shapes,
    List<Hotspot> clicks,
    List<String> texts) {

  /** Whether it is a panel over the game, and not a part of a row or a page. */
  public boolean standsAlone() {
    return slot.isEmpty() || stepsAside();
  }

  public boolean stepsAside() {
    return slot.equals("aside");
  }

  public boolean isFor(long unitId) {
    return unit.equals(String.valueOf(WorldChanges.id(unitId)));
  }

  /** On the screen, with its corner at this point. */
  public Panel placed(String id, Point at, float scale, @Nullable Placement placement) {
    Placement move = new Placement(at, scale);
    return new Panel(
        id,
        move.of(body),
        shapes.stream().map(shape -> moved(shape, move)).toList(),
        clicks.stream().map(click -> new Hotspot(move.of(click.area()), click.command())).toList(),
        placement);
  }

  private static Shape moved(Shape shape, Placement move) {
    float scale = move.scale();
    if (shape instanceof Shape.Label label) {
      TextStyle style = label.style();
      return new Shape.Label(
          label.text(),
          new TextStyle(
              style.font(),
              style.size() * scale,
              style.color(),
              style.stroke(),
              style.strokeWidth() * scale),
          new Point(
              Math.round(move.origin().x() + label.at().x() * scale),
              Math.round(move.origin().y() + label.at().y() * scale)),
          label.anchor());
    }
    if (shape instanceof Shape.Box box) {
      return new Shape.Box(
          move.of(box.area()),
          box.radius() * scale,
          box.top(),
          box.bottom(),
          box.border(),
          box.borderWidth());
    }
    Shape.Picture picture = (Shape.Picture) shape;
    return new Shape.Picture(picture.source(), move.of(picture.area()), picture.tint(), false);
  }
}
