package art;

import static art.Figure.box;
import static art.Figure.path;
import static art.Sheet.across;
import static art.Sheet.down;

import java.io.IOException;
import java.nio.file.Path;

/**
 * What the layouts cannot make of plain boxes. White pictures are tinted by the layout. A bar's
 * fill is squeezed as it empties, so it must look the same in every column.
 */
final class Skins {
  private static final int WHITE = 0xFFFFFFFF;
  private static final int CLEAR = 0xFFFFFF00;

  private Skins() {}

  static void drawModern(Path folder) throws IOException {
    // Light that falls into a row from its left end.
    new Sheet(140, 56)
        .fill(box(0, 0, 150, 56, 2), WHITE)
        .fade(across(0, 140, WHITE, 0xFFFFFF8C, 0xFFFFFF40, CLEAR))
        .save(folder.resolve("wash.png"));
    new Sheet(100, 1)
        .cover(across(0, 100, CLEAR, WHITE, WHITE, WHITE, WHITE, CLEAR))
        .save(folder.resolve("rule.png"));
    Figure tile = box(8, 8, 44, 44, 8);
    new Sheet(60, 60).glow(tile.grown(2), 6, WHITE).erase(tile).save(folder.resolve("halo.png"));
    new Sheet(100, 20).glow(box(5, 5, 90, 10, 5), 5, WHITE).save(folder.resolve("bar-halo.png"));
    new Sheet(2, 20)
        .cover(down(0, 20, CLEAR, 0xFFFFFF50, WHITE, WHITE, WHITE, 0xFFFFFF50, CLEAR))
        .save(folder.resolve("bar-glow.png"));
  }

  static void drawClassic(Path folder) throws IOException {
    stripes(4).save(folder.resolve("stripes.png"));
    stripes(56).save(folder.resolve("target.png"));
    new Sheet(128, 4)
        .cover(down(0, 4, 0x565C80FF, WHITE, 0xB4BBD8FF, 0x20243EFF))
        .fade(across(0, 128, 0xFFFFFF70, WHITE, WHITE, WHITE, WHITE, WHITE, 0xFFFFFF70))
        .save(folder.resolve("rail.png"));
    new Sheet(2, 8)
        .cover(down(0, 8, 0xBDBDBDFF, WHITE, 0xF0F0F0FF, 0xC2C2C2FF, 0x8E8E8EFF))
        .save(folder.resolve("bar.png"));
  }

  static void drawHealer(Path folder) throws IOException {
    // Patterns say what colour alone would not say to everyone.
    Figure cell = box(0, 0, 228, 84, 5);
    new Sheet(228, 84)
        .fill(cell.minus(box(4, 4, 220, 76, 2)), 0x101010FF)
        .fill(slants(228, 84, 8).within(cell.minus(box(4, 4, 220, 76, 2))), WHITE)
        .save(folder.resolve("dashes.png"));
    new Sheet(224, 48).fill(slants(224, 48, 6), WHITE).save(folder.resolve("hatch.png"));
    new Sheet(163, 29).fill(slants(163, 29, 6), WHITE).save(folder.resolve("hatch-small.png"));
  }

  /** One stripe in 4 units is a whole number of pixels at 720, 1080, 1440 and 2160 lines. */
  private static Sheet stripes(int height) {
    Sheet sheet = new Sheet(64, height);
    sheet.cover(across(0, 64, 0x1B2462F0, 0x2A3688F0, 0x222C74F0, 0x141A4CF0));
    for (int y = 2; y < height; y += 4) {
      sheet.fill(box(0, y, 64, 2, 0), 0x04061E66);
    }
    return sheet;
  }

  /** Diagonal bands, as wide as the gaps between them, over an area. */
  private static Figure slants(int width, int height, int band) {
    Figure one =
        path("M0 0 L%d 0 L%d %d L%d %d Z".formatted(band, band - height, height, -height, height));
    Figure all = one;
    for (int x = 2 * band; x < width + height; x += 2 * band) {
      all = all.plus(one.moved(x, 0));
    }
    return all;
  }
}
