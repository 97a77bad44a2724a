package dev.visor.render;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.scene.PixelRect;
import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Paints the live overlay, with OpenGL where there is one. It, its painters, gamepads and tool
 * windows must all be used from the same thread.
 */
public final class Renderer implements AutoCloseable {
  private final Brush software = new SoftwareBrush();
  private @Nullable GlBrush openGl;
  private long openGlDue = Micros.NEVER;

  private Renderer() {}

  /** Uses OpenGL, unless there is none or {@code VISOR_RENDERER} is {@code software}. */
  public static Renderer open() {
    Renderer renderer = new Renderer();
    renderer.startOpenGl();
    return renderer;
  }

  /**
   * The same, but the first picture does not wait for the graphics driver: the processor paints
   * until {@link #pump} starts OpenGL, a second later.
   */
  public static Renderer openAtOnce() {
    Preload.begin();
    Renderer renderer = new Renderer();
    renderer.openGlDue = Micros.monotonic() + Micros.SECOND;
    return renderer;
  }

  private void startOpenGl() {
    openGlDue = Micros.NEVER;
    if (!"software".equalsIgnoreCase(System.getenv("VISOR_RENDERER"))) {
      try {
        openGl = new GlBrush();
      } catch (VisorException | IllegalStateException | LinkageError failure) {
        reportFallback(failure);
      }
    }
  }

  public boolean usesOpenGl() {
    return openGl != null;
  }

  /** One for each game window. */
  public Painter newPainter() {
    Preload.await();
    return new Painter(this::repaint);
  }

  /**
   * Answers the window system, without waiting or drawing. Call it at least once a second: on
   * Windows, a message to all windows holds up its sender until the hidden one has read it.
   */
  public void pump() {
    if (Micros.monotonic() >= openGlDue) {
      startOpenGl();
    }
    Glfw.pollEvents();
  }

  private void repaint(List<Quad> quads, List<PixelRect> areas, IntBuffer canvas, int stride) {
    if (openGl != null) {
      try {
        openGl.repaint(quads, areas, canvas, stride);
        return;
      } catch (VisorException failure) {
        reportFallback(failure);
        close();
      }
    }
    software.repaint(quads, areas, canvas, stride);
  }

  private static void reportFallback(Throwable failure) {
    Log.info(
        "Drawing the overlay on the processor. "
            + (failure instanceof VisorException ? failure.getMessage() : failure));
  }

  @Override
  public void close() {
    openGlDue = Micros.NEVER;
    if (openGl != null) {
      openGl.close();
      openGl = null;
    }
  }
}
