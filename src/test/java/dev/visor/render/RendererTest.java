package dev.visor.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import dev.visor.TestDisplay;
import dev.visor.base.Log;
import dev.visor.scene.ImageSource;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Scene;
import dev.visor.scene.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL11;

class RendererTest {
  /** Of 255. The two round differently at each of several translucent layers. */
  private static final int TOLERANCE = 6;

  /** Paints the same scenes both ways, and prints the largest difference in any channel. */
  static final class Compare {
    public static void main(String[] arguments) {
      AtomicBoolean gaveUp = new AtomicBoolean();
      Log.listen(entry -> gaveUp.set(true));
      Log.listen(entry -> System.out.println(entry.text()));
      try (Renderer renderer = Renderer.openAtOnce();
          Painter painter = renderer.newPainter();
          Painter software = new Painter(new SoftwareBrush())) {
        int worst = 0;
        int steps = Integer.parseInt(arguments[0]);
        RandomScenes scenes = new RandomScenes(0);
        for (int step = 0; step < steps; step++) {
          // The first scene is painted before OpenGL has started, and later ones over it.
          while (step == 1 && !renderer.usesOpenGl() && !gaveUp.get()) {
            renderer.pump();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
          }
          // Fresh scenes overflow the atlas, and large pictures the budget for single textures.
          scenes = step % 4 == 0 ? new RandomScenes(step) : scenes;
          Scene scene = step < 40 ? scenes.next() : largePicture(step);
          worst =
              Math.max(
                  worst,
                  difference(
                      PainterTest.pixels(painter.paint(scene)),
                      PainterTest.pixels(software.paint(scene))));
        }
        System.out.println("opengl " + renderer.usesOpenGl());
        System.out.println("difference " + worst);
        if (renderer.usesOpenGl()) {
          System.out.println(
              "textures " + IntStream.range(1, 1000).filter(GL11::glIsTexture).count());
        }
      }
    }

    private static Scene largePicture(int shade) {
      int[] argb = new int[700 * 560];
      Arrays.fill(argb, 0xFF000000 | shade * 20);
      return RandomScenes.of(
          RandomScenes.SIZE,
          List.of(
              new Shape.Picture(
                  new ImageSource.Pixels(700, 560, argb),
                  new Rect(0, 0, 700, 560),
                  Rgba.WHITE,
                  false)));
    }

    private static int difference(int[] a, int[] b) {
      int worst = 0;
      for (int i = 0; i < a.length; i++) {
        for (int shift = 0; a[i] != b[i] && shift < 32; shift += 8) {
          worst = Math.max(worst, Math.abs((a[i] >>> shift & 0xFF) - (b[i] >>> shift & 0xFF)));
        }
      }
      return worst;
    }
  }

  @Test
  void openGlPaintsWhatTheProcessorPaintsWithBoundedTextures() {
    try (TestDisplay display = TestDisplay.bare()) {
      List<String> said = display.start(Map.of(), TestJvm.command(Compare.class, "75")).finish();
      assertThat(said).contains("opengl true");
      assertThat(figure(said, "difference")).isLessThanOrEqualTo(TOLERANCE);
      // Of the 35 large pictures, 21 fit into 32 MB. The atlas, the sheet and ImGui have one each.
      assertThat(figure(said, "textures")).isEqualTo(21 + 3);
    }
  }

  @Test
  void withoutOpenGlItSaysSoAndStillPaints() {
    try (Child child = new Child(Map.of("DISPLAY", ""), TestJvm.command(Compare.class, "2"))) {
      assertThat(child.finish())
          .contains("opengl false", "difference 0")
          .anyMatch(line -> line.startsWith("Drawing the overlay on the processor."));
    }
  }

  private static int figure(List<String> said, String name) {
    return said.stream()
        .filter(line -> line.startsWith(name + " "))
        .mapToInt(line -> Integer.parseInt(line.substring(name.length() + 1)))
        .findFirst()
        .orElseThrow();
  }
}
