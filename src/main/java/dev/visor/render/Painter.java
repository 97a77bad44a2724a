package dev.visor.render;

import dev.visor.scene.Canvas;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Scene;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** Keeps one game window's picture, and repaints only what each new scene changes. */
public final class Painter implements AutoCloseable {
  private static final int MAX_SIDE = 16384;

  /** How many shapes may come or go in one place before those behind are tessellated anew. */
  private static final int LOOK_AROUND = 24;

  /** A panel's shapes, each with its quads, and the area that they cover. */
  private record Drawn(List<Shape> shapes, List<List<Quad>> quads, PixelRect covered) {
    static final Drawn NOTHING = new Drawn(List.of(), List.of(), new PixelRect(0, 0, 0, 0));
  }

  private final Brush brush;
  private Size size = new Size(0, 0);
  private @Nullable ByteBuffer pixels;
  private Map<String, Drawn> panels = Map.of();
  private List<Quad> quads = List.of();

  Painter(Brush brush) {
    this.brush = brush;
  }

  /** A scene that looks like the last one gives no changed areas, and costs no OpenGL call. */
  public Canvas paint(Scene scene) {
    Size wanted = new Size(side(scene.size().width()), side(scene.size().height()));
    boolean fresh = pixels == null || !wanted.equals(size);
    ByteBuffer canvas = pixels == null || fresh ? restart(wanted) : pixels;
    PixelRect screen = new PixelRect(0, 0, size.width(), size.height());

    Map<String, Drawn> nextPanels = new HashMap<>();
    List<Quad> nextQuads = new ArrayList<>(quads.size() + 16);
    List<PixelRect> covered = new ArrayList<>();
    for (Panel panel : scene.panels()) {
      Drawn drawn =
          tessellate(panel.shapes(), panels.getOrDefault(panel.id(), Drawn.NOTHING), screen);
      nextPanels.put(panel.id(), drawn);
      for (List<Quad> ofShape : drawn.quads) {
        for (int i = 0; i < ofShape.size(); i++) {
          nextQuads.add(ofShape.get(i));
        }
      }
      if (!drawn.covered.isEmpty()) {
        covered.add(drawn.covered);
      }
    }
    List<PixelRect> changed = fresh ? covered : Damage.between(quads, nextQuads, screen);
    if (!changed.isEmpty()) {
      brush.repaint(nextQuads, changed, canvas.clear().asIntBuffer(), size.width());
    }
    panels = nextPanels;
    quads = nextQuads;
    return new Canvas(size, canvas.clear(), covered, fresh ? List.of(screen) : changed);
  }

  private static int side(int wanted) {
    return Math.max(1, Math.min(MAX_SIDE, wanted));
  }

  private ByteBuffer restart(Size wanted) {
    close();
    size = wanted;
    // Pages that are never painted stay the system's zero page, and take no memory.
    pixels = MemoryUtil.memCalloc(wanted.width() * wanted.height(), Integer.BYTES);
    return pixels;
  }

  @SuppressWarnings("ReferenceEquality") // a widget keeps the list of a panel that has not changed
  private static Drawn tessellate(List<Shape> shapes, Drawn last, PixelRect screen) {
    if (shapes == last.shapes) {
      return last;
    }
    List<List<Quad>> quads = new ArrayList<>(shapes.size());
    PixelRect covered = null;
    int expected = 0;
    for (Shape shape : shapes) {
      int found = find(shape, last.shapes, expected);
      List<Quad> ofShape =
          found >= 0 ? last.quads.get(found) : Tessellator.shared().quads(shape, screen);
      expected = (found >= 0 ? found : expected) + 1;
      quads.add(ofShape);
      for (Quad quad : ofShape) {
        if (covered == null || !quad.isWithin(covered)) {
          covered = covered == null ? quad.area() : PixelGrid.union(covered, quad.area());
        }
      }
    }
    return covered == null
        ? Drawn.NOTHING
        : new Drawn(List.copyOf(shapes), quads, covered.intersect(screen));
  }

  /** Comparing two shapes is slow, and most that stay are the very same objects. -1 for none. */
  @SuppressWarnings("ReferenceEquality")
  private static int find(Shape shape, List<Shape> last, int expected) {
    for (int away = 0; away <= LOOK_AROUND; away++) {
      if (expected + away < last.size() && last.get(expected + away) == shape) {
        return expected + away;
      }
      if (expected - away >= 0
          && expected - away < last.size()
          && last.get(expected - away) == shape) {
        return expected - away;
      }
    }
    return expected < last.size() && shape.equals(last.get(expected)) ? expected : -1;
  }

  /** Frees the picture. The last canvas must not be used afterwards. */
  @Override
  public void close() {
    MemoryUtil.memFree(pixels);
    pixels = null;
    panels = Map.of();
    quads = List.of();
  }
}
