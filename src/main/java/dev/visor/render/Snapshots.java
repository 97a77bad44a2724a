package dev.visor.render;

import dev.visor.base.AtomicFiles;
import dev.visor.base.Failures;
import dev.visor.base.VisorException;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Scene;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Paints scenes with no display and no OpenGL. Any thread may call it. */
public final class Snapshots {
  public static final int MAX_SIDE = 8192;

  private Snapshots() {}

  /** Saves the scene as a transparent PNG. */
  public static void write(Scene scene, Path file) {
    write(scene, new PixelRect(0, 0, scene.size().width(), scene.size().height()), file);
  }

  /** The same for a part of it, which must lie inside. */
  public static void write(Scene scene, PixelRect part, Path file) {
    int[] pixels = pixels(scene);
    // The rows move to the front of the same array: two of the largest would not fit in memory.
    for (int y = 0; y < part.height(); y++) {
      int start = (part.y() + y) * scene.size().width() + part.x();
      System.arraycopy(pixels, start, pixels, y * part.width(), part.width());
    }
    try {
      AtomicFiles.write(file, Png.encode(part.width(), part.height(), pixels));
    } catch (IOException failure) {
      throw new VisorException(
          "Cannot write " + file + ": " + Failures.reason(failure) + ". Choose another place.",
          failure);
    }
  }

  /** The scene as 0xAARRGGBB with straight alpha, top row first. */
  public static int[] pixels(Scene scene) {
    return pixels(
        scene.size(), scene.panels().stream().map(Panel::shapes).flatMap(List::stream).toList());
  }

  /** The same for loose shapes. */
  public static int[] pixels(Size size, List<Shape> shapes) {
    if (Math.min(size.width(), size.height()) < 1
        || Math.max(size.width(), size.height()) > MAX_SIDE) {
      throw new VisorException(
          "A picture cannot be "
              + size.width()
              + "x"
              + size.height()
              + ". Give 1 to "
              + MAX_SIDE
              + " pixels a side.");
    }
    PixelRect screen = new PixelRect(0, 0, size.width(), size.height());
    int[] pixels = new int[size.width() * size.height()];
    for (Shape shape : shapes) {
      SoftwareBrush.paint(Tessellator.shared().quads(shape, screen), screen, pixels);
    }
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = Argb.straighten(pixels[i]);
    }
    return pixels;
  }
}
