package art;

import static art.Figure.box;
import static art.Figure.circle;
import static art.Figure.oval;
import static art.Figure.path;
import static art.Sheet.across;
import static art.Sheet.down;
import static art.Sheet.outward;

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
    wash(7).save(folder.resolve("wash.png"));
    new Sheet(100, 1)
        .cover(across(0, 100, CLEAR, WHITE, WHITE, WHITE, WHITE, CLEAR))
        .save(folder.resolve("rule.png"));
    Figure tile = box(8, 8, 44, 44, 9);
    new Sheet(60, 60).glow(tile.grown(2), 6, WHITE).erase(tile).save(folder.resolve("halo.png"));
    jobFrame().save(folder.resolve("frame.png"));
    trim().save(folder.resolve("trim.png"));
    Figure row = box(8, 8, 424, 52, 7);
    new Sheet(440, 68)
        .glow(row.outline(3), 6, 0x3FA9FFE0)
        .fill(row, across(8, 432, 0x58B6FF5C, 0x58B6FF30, 0x58B6FF1C))
        .fill(row.minus(box(9.5, 9.5, 421, 49, 5.5)), down(8, 60, 0xD8F1FFFF, 0x7CC6FFFF))
        .save(folder.resolve("cursor.png"));
    new Sheet(100, 20).glow(box(5, 5, 90, 10, 5), 5, WHITE).save(folder.resolve("bar-halo.png"));
    new Sheet(2, 20)
        .cover(down(0, 20, CLEAR, 0xFFFFFF50, WHITE, WHITE, WHITE, 0xFFFFFF50, CLEAR))
        .save(folder.resolve("bar-glow.png"));
  }

  static void drawClassic(Path folder) throws IOException {
    wash(0).save(folder.resolve("wash.png"));
    stripes(4).save(folder.resolve("stripes.png"));
    stripes(56).save(folder.resolve("target.png"));
    new Sheet(128, 4)
        .cover(across(0, 128, 0x6A7198FF, 0xDDE2F5FF, WHITE, 0xDDE2F5FF, 0x6A7198FF))
        .cover(down(0, 4, 0x14183AE0, 0x14183A00, 0x14183A30, 0x14183AE0))
        .save(folder.resolve("rail.png"));
    Figure face = circle(20, 20, 17);
    new Sheet(40, 40)
        .fill(circle(20, 20, 20).minus(face), 0x080A20FF)
        .fill(face, outward(20, 15, 24, 0xFFFFFF20, 0x00000000, 0x00000080))
        .fill(circle(20, 20, 19).minus(face), down(1, 39, WHITE, 0xA9B0D0FF, 0x666D96FF))
        .save(folder.resolve("medal.png"));
    new Sheet(2, 8)
        .cover(down(0, 8, 0xBDBDBDFF, WHITE, 0xF0F0F0FF, 0xC2C2C2FF, 0x8E8E8EFF))
        .save(folder.resolve("bar.png"));
  }

  static void drawHealer(Path folder) throws IOException {
    // Patterns say what colour alone would not say to everyone.
    Figure rim = box(0, 0, 228, 84, 5).minus(box(3, 3, 222, 78, 2.5));
    new Sheet(228, 84)
        .fill(rim, 0x101010FF)
        .fill(dashes(228, 84).within(rim), WHITE)
        .save(folder.resolve("dashes.png"));
    new Sheet(224, 48).fill(slants(224, 48, 6), WHITE).save(folder.resolve("hatch.png"));
    new Sheet(172, 36).fill(slants(172, 36, 6), WHITE).save(folder.resolve("hatch-small.png"));
    Figure frame = box(2, 2, 232, 88, 7).minus(box(6, 6, 224, 80, 3.5));
    new Sheet(236, 92)
        .fill(frame.grown(1.5), 0x0A0E18FF)
        .fill(frame, WHITE)
        .save(folder.resolve("cursor.png"));
  }

  /** Light that falls into a row from its left end. */
  private static Sheet wash(double radius) {
    return new Sheet(280, 55)
        .fill(box(0, 0, 300, 55, radius), WHITE)
        .fade(across(0, 280, WHITE, 0xFFFFFF8C, 0xFFFFFF40, CLEAR));
  }

  /** A gold rim for a tile of 44 units, with its shadow, and the light and shade inside it. */
  private static Sheet jobFrame() {
    Figure outer = box(4, 4, 44, 44, 9);
    Figure inner = box(6.2, 6.2, 39.6, 39.6, 7);
    return new Sheet(52, 52)
        .glow(outer.moved(0, 1), 3, 0x000000C0)
        .erase(inner)
        .fill(inner, outward(26, 22, 30, 0x00000000, 0x00000008, 0x00000070))
        .fill(inner.within(oval(26, 4, 40, 20)), down(6, 24, 0xFFFFFF38, 0xFFFFFF08))
        .fill(inner.minus(box(7.2, 7.2, 37.6, 37.6, 6)), 0x00000080)
        .fill(outer.minus(inner), down(4, 48, 0xFFF3C9FF, 0xD9B566FF, 0x9A7434FF, 0xCDA85AFF));
  }

  /** A gold line that thins out from a jewel at its middle. */
  private static Sheet trim() {
    Figure jewel = path("M200 1.5 L206 6 L200 10.5 L194 6 Z");
    Figure line = path("M0 6 L120 5 L280 5 L400 6 L280 7 L120 7 Z");
    Figure beads = circle(188, 6, 2).plus(circle(212, 6, 2));
    return new Sheet(400, 12)
        .fill(line, across(0, 400, 0xB8934A80, 0xD9B566FF, 0xFFF0C0FF, 0xD9B566FF, 0xB8934A80))
        .fill(jewel.plus(beads).grown(1.1), 0x10141FFF)
        .fill(jewel.plus(beads), down(2, 10, 0xFFF6D8FF, 0xC99C45FF));
  }

  /** One stripe in 4 units is a whole number of pixels at 720, 1080, 1440 and 2160 lines. */
  private static Sheet stripes(int height) {
    Sheet sheet = new Sheet(64, height);
    sheet.cover(across(0, 64, 0x161D52F0, 0x232D74F0, 0x1D2664F0, 0x12173FF0));
    for (int y = 2; y < height; y += 4) {
      sheet.fill(box(0, y, 64, 2, 0), 0x04061E52);
    }
    return sheet;
  }

  /** An area with gaps cut across its four edges, evenly, and none at a corner. */
  private static Figure dashes(int width, int height) {
    int pitch = 18;
    int gap = 6;
    Figure all = box(0, 0, width, height, 0);
    for (int x = pitch - gap; x < width - gap; x += pitch) {
      all = all.minus(box(x, 0, gap, height, 0));
    }
    for (int y = pitch - gap; y < height - gap; y += pitch) {
      all = all.minus(box(0, y, width, gap, 0));
    }
    return all;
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
