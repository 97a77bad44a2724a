package dev.visor.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.scene.Canvas;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Scene;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PainterTest {
  private static final Size SCREEN = new Size(400, 300);

  static int[] pixels(Canvas canvas) {
    int[] pixels = new int[canvas.size().width() * canvas.size().height()];
    canvas.pixels().duplicate().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(pixels);
    return pixels;
  }

  @Property(tries = 5, seed = "7")
  void copyingOnlyTheChangedAreasGivesWhatAFreshPaintingGives(@ForAll long seed) {
    RandomScenes scenes = new RandomScenes(seed);
    int width = RandomScenes.SIZE.width();
    int[] shown = new int[width * RandomScenes.SIZE.height()];
    try (Painter painter = new Painter(new SoftwareBrush())) {
      for (int step = 0; step < 8; step++) {
        Scene scene = scenes.next();
        Canvas canvas = painter.paint(scene);
        int[] painted = pixels(canvas);
        for (PixelRect area : canvas.changed()) {
          for (int y = area.y(); y < area.bottom(); y++) {
            System.arraycopy(
                painted, y * width + area.x(), shown, y * width + area.x(), area.width());
          }
        }
        try (Painter fresh = new Painter(new SoftwareBrush())) {
          assertThat(Arrays.mismatch(shown, pixels(fresh.paint(scene)))).isEqualTo(-1);
        }
      }
    }
  }

  @Test
  void theBrushGetsOnlyWhatChangedAndNothingForAnEqualScene() {
    List<PixelRect> painted = new ArrayList<>();
    try (Painter painter = new Painter((quads, areas, canvas, stride) -> painted.addAll(areas))) {
      painter.paint(bar(80));
      painted.clear();

      assertThat(painter.paint(bar(80)).changed()).isEmpty();
      assertThat(painted).isEmpty();

      painter.paint(bar(60));
      assertThat(painted).containsExactly(new PixelRect(20, 30, 80, 10));
    }
  }

  @Test
  void pixelsArePremultipliedBlueGreenRedAlpha() {
    Shape box = Shape.Box.filled(new Rect(0, 0, 4, 4), 0, new Rgba(0xFF660033));
    try (Painter painter = new Painter(new SoftwareBrush())) {
      byte[] first = new byte[4];
      painter.paint(RandomScenes.of(SCREEN, List.of(box))).pixels().get(first);
      assertThat(first).containsExactly(0, 20, 51, 51);
    }
  }

  @Test
  void absurdShapesCostOnlyThemselves() {
    List<Shape> shapes = new ArrayList<>();
    for (float bad : new float[] {Float.NaN, Float.POSITIVE_INFINITY, -1e30f, 1e30f}) {
      shapes.add(Shape.Box.filled(new Rect(bad, bad, bad, bad), bad, Rgba.WHITE));
      shapes.add(new Shape.Sweep(new Rect(bad, 0, bad, 9), bad, bad, Rgba.WHITE));
    }
    shapes.add(Shape.Box.filled(new Rect(0, 0, 4, 4), 0, new Rgba(0x102030FF)));
    try (Painter painter = new Painter(new SoftwareBrush())) {
      assertThat(pixels(painter.paint(RandomScenes.of(SCREEN, shapes)))[0]).isEqualTo(0xFF102030);
    }
  }

  private static Scene bar(int width) {
    return RandomScenes.of(
        SCREEN,
        List.of(
            Shape.Box.filled(new Rect(0, 0, 300, 200), 8, new Rgba(0x000000C0)),
            Shape.Box.filled(new Rect(20, 30, width, 10), 0, Rgba.WHITE)));
  }
}
