package dev.visor.ui;

import dev.visor.render.Snapshots;
import dev.visor.render.Textures;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.scene.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.opengl.GL11;

/** Textures of the overlay's shapes, kept for as long as each frame shows them. */
final class ShapeImages {
  /** The part of some shapes that lies within the bounds, enlarged by the scale. */
  record View(List<Shape> shapes, Rect bounds, float scale) {
    Size size() {
      return new Size(side(bounds.width()), side(bounds.height()));
    }

    private int side(float length) {
      return Math.max(1, Math.min(Snapshots.MAX_SIDE, Math.round(length * scale)));
    }

    /** Shapes are scaled before they are painted, so text stays sharp. */
    int[] pixels() {
      return Snapshots.pixels(size(), shapes.stream().map(this::moved).toList());
    }

    private Shape moved(Shape shape) {
      if (shape instanceof Shape.Picture picture) {
        return new Shape.Picture(
            picture.source(), moved(picture.area()), picture.tint(), picture.mirrored());
      }
      if (shape instanceof Shape.Box box) {
        return new Shape.Box(
            moved(box.area()),
            box.radius() * scale,
            box.top(),
            box.bottom(),
            box.border(),
            box.borderWidth() * scale);
      }
      if (shape instanceof Shape.Sweep sweep) {
        return new Shape.Sweep(
            moved(sweep.area()), sweep.radius() * scale, sweep.remaining(), sweep.color());
      }
      Shape.Label label = (Shape.Label) shape;
      TextStyle style = label.style();
      return new Shape.Label(
          label.text(),
          new TextStyle(
              style.font(),
              style.size() * scale,
              style.color(),
              style.stroke(),
              style.strokeWidth() * scale),
          moved(label.at().x(), label.at().y()),
          label.anchor());
    }

    private Rect moved(Rect area) {
      Point corner = moved(area.x(), area.y());
      return new Rect(corner.x(), corner.y(), area.width() * scale, area.height() * scale);
    }

    private Point moved(float x, float y) {
      return new Point((x - bounds.x()) * scale, (y - bounds.y()) * scale);
    }
  }

  private Map<View, Integer> lastFrame = new HashMap<>();
  private Map<View, Integer> thisFrame = new HashMap<>();

  int texture(View view) {
    return thisFrame.computeIfAbsent(
        view,
        key -> {
          Integer kept = lastFrame.remove(key);
          return kept != null
              ? kept
              : Textures.of(key.size().width(), key.size().height(), key.pixels());
        });
  }

  void endFrame() {
    lastFrame.values().forEach(GL11::glDeleteTextures);
    lastFrame = thisFrame;
    thisFrame = new HashMap<>();
  }
}
