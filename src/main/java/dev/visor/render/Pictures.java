package dev.visor.render;

import static org.lwjgl.stb.STBImageResize.STBIR_4CHANNEL;
import static org.lwjgl.stb.STBImageResize.STBIR_EDGE_CLAMP;
import static org.lwjgl.stb.STBImageResize.STBIR_FILTER_CATMULLROM;
import static org.lwjgl.stb.STBImageResize.STBIR_TYPE_UINT8;
import static org.lwjgl.stb.STBImageResize.stbir_resize;
import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memCalloc;
import static org.lwjgl.system.MemoryUtil.memFree;

import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.scene.ImageSource;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Turns pictures into quads, shrinking each image once for the size at which it is shown. */
final class Pictures {
  private static final Bitmap UNREADABLE = new Bitmap(0, 0);

  private record Shrunk(ImageSource source, int width, int height) {}

  private final Cache<ImageSource, Bitmap> originals = new Cache<>(1 << 18, Bitmap::bytes);
  private final Cache<ImageSource, Size> sizes = new Cache<>(1 << 19, size -> 0);
  private final Cache<Shrunk, Bitmap> shrunk = new Cache<>(16 << 20, Bitmap::bytes);

  void add(Shape.Picture picture, PixelRect screen, List<Quad> quads) {
    PixelRect area = PixelGrid.snap(picture.area());
    if (area.intersect(screen).isEmpty() || picture.tint().alpha() == 0) {
      return;
    }
    Size full = sizes.get(picture.source(), this::measure);
    if (full.width() == 0) {
      return;
    }
    int height = Math.min(full.height(), area.height());
    Bitmap bitmap =
        shrunk.get(new Shrunk(picture.source(), storedWidth(full, area), height), this::shrink);
    if (bitmap != UNREADABLE) {
      int from = picture.mirrored() ? bitmap.width : 0;
      quads.add(
          new Quad(
              bitmap,
              area.x(),
              area.y(),
              area.width(),
              area.height(),
              from,
              bitmap.width - from,
              Argb.of(picture.tint())));
    }
  }

  /**
   * The exact width for a picture in its own proportions. A squeezed one, such as a bar's fill,
   * gets the next width in a series of doublings, and the painter does the rest.
   */
  private static int storedWidth(Size full, PixelRect area) {
    float aspect = (float) full.width() / full.height();
    float natural = aspect * area.height();
    if (Math.abs(area.width() - natural) < 1.5f) {
      return Math.min(full.width(), area.width());
    }
    while (natural < area.width()) {
      natural *= 2;
    }
    while (natural / 2 >= area.width()) {
      natural /= 2;
    }
    return Math.min(full.width(), Math.round(natural));
  }

  private Size measure(ImageSource source) {
    Bitmap original = originals.get(source, Pictures::load);
    return new Size(original.width, original.height);
  }

  private static Bitmap load(ImageSource source) {
    if (source instanceof ImageSource.File file) {
      try {
        return ImageFiles.read(file.path());
      } catch (IOException failure) {
        Log.warnOnce(
            "The image " + file.path() + " is left out: " + Failures.reason(failure) + ".");
        return UNREADABLE;
      }
    }
    ImageSource.Pixels given = (ImageSource.Pixels) source;
    if (given.width() <= 0
        || given.height() <= 0
        || (long) given.width() * given.height() > given.argb().length) {
      return UNREADABLE;
    }
    Bitmap bitmap = new Bitmap(given.width(), given.height());
    for (int i = 0; i < bitmap.pixels.length; i++) {
      bitmap.pixels[i] = Argb.premultiply(given.argb()[i]);
    }
    return bitmap;
  }

  private Bitmap shrink(Shrunk wanted) {
    Bitmap original = originals.get(wanted.source, Pictures::load);
    if (original == UNREADABLE
        || (original.width == wanted.width && original.height == wanted.height)) {
      return original;
    }
    Bitmap small = new Bitmap(wanted.width, wanted.height);
    ByteBuffer from = memAlloc((int) original.bytes());
    ByteBuffer to = memCalloc((int) small.bytes());
    try {
      from.asIntBuffer().put(original.pixels);
      stbir_resize(
          from,
          original.width,
          original.height,
          original.width * Integer.BYTES,
          to,
          small.width,
          small.height,
          small.width * Integer.BYTES,
          STBIR_4CHANNEL,
          STBIR_TYPE_UINT8,
          STBIR_EDGE_CLAMP,
          STBIR_FILTER_CATMULLROM);
      to.asIntBuffer().get(small.pixels);
    } finally {
      memFree(from);
      memFree(to);
    }
    for (int i = 0; i < small.pixels.length; i++) {
      small.pixels[i] = withinAlpha(small.pixels[i]);
    }
    return small;
  }

  /** The filter overshoots at edges, and a premultiplied colour must not exceed its alpha. */
  private static int withinAlpha(int pixel) {
    int alpha = pixel >>> 24;
    return alpha << 24
        | Math.min(alpha, pixel >>> 16 & 0xFF) << 16
        | Math.min(alpha, pixel >>> 8 & 0xFF) << 8
        | Math.min(alpha, pixel & 0xFF);
  }
}
