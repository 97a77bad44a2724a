package dev.visor.render;

import dev.visor.scene.PixelRect;
import java.nio.IntBuffer;
import java.util.List;

/** Paints quads into a canvas. */
interface Brush {
  /** Replaces these areas of a canvas that is {@code stride} pixels wide. */
  void repaint(List<Quad> quads, List<PixelRect> areas, IntBuffer canvas, int stride);
}
