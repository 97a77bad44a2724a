package dev.visor.desktop;

import dev.visor.scene.ImageSource;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * An icon in the desktop's tray. All its parts are used on the desktop's own threads.
 *
 * @param menu opened by the right button. The left one runs its first item
 */
public record Tray(String tooltip, Path icon, List<Item> menu, Artist artist, TextMetrics metrics) {
  /** The label is asked for each time the menu opens. The action must return at once. */
  public record Item(Supplier<String> label, Runnable action) {}

  /** Paints the icon, and the menu where the window system has none. */
  public interface Artist {
    /** Gives 0xAARRGGBB with straight alpha, top row first. */
    int[] paint(Size size, List<Shape> shapes);
  }

  public int[] iconPixels(Size size) {
    float side = Math.min(size.width(), size.height());
    Rect centred = new Rect((size.width() - side) / 2, (size.height() - side) / 2, side, side);
    return artist.paint(
        size,
        List.of(new Shape.Picture(new ImageSource.File(icon, 0), centred, Rgba.WHITE, false)));
  }
}
