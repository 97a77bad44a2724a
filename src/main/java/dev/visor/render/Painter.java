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

  private static Drawn tessellate(List<Shape> shapes, Drawn last, PixelRect screen) {
    List<List<Quad>> quads = new ArrayList<>(shapes.size());
    PixelRect covered = null;
    // Shapes after one that came or went keep their distance from the end of the list.
    int shift = last.shapes.size() - shapes.size();
    for (int i = 0; i < shapes.size(); i++) {
      Shape shape = shapes.get(i);
      List<Quad> ofShape;
      if (i < last.shapes.size() && shape.equals(last.shapes.get(i))) {
        ofShape = last.quads.get(i);
      } else if (shift != 0 && i + shift >= 0 && shape.equals(last.shapes.get(i + shift))) {
        ofShape = last.quads.get(i + shift);
      } else {
        ofShape = Tessellator.shared().quads(shape, screen);
      }
      quads.add(ofShape);
      for (Quad quad : ofShape) {
        if (covered == null || !quad.isWithin(covered)) {
          covered = covered == null ? quad.area() : Grid.union(covered, quad.area());
        }
      }
    }
    return covered == null
        ? Drawn.NOTHING
        : new Drawn(List.copyOf(shapes), quads, covered.intersect(screen));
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
