package art;

import static art.Figure.box;
import static art.Figure.line;
import static art.Figure.path;
import static art.Sheet.down;

import java.io.IOException;
import java.nio.file.Path;

/** Visor's icon: a knight's helmet whose slit glows in the shape of a V. */
final class AppIcon {
  private AppIcon() {}

  static void draw(Path file) throws IOException {
    Figure tile = box(4, 4, 92, 92, 21);
    Figure half = path("M50.1 14 C33 15 23 25 23 41 L23 62 Q30 78 50.1 88 Z");
    Figure helmet = half.symmetric();
    Figure slit = path("M27 38 L50.1 48 L50.1 61 L27 47 Z").symmetric();
    Figure vents = line(2.6, "M35 61 L35 68").plus(line(2.6, "M42 65 L42 74")).symmetric();
    Sheet.grid(256)
        .fill(tile, down(4, 96, 0x2B3A60FF, 0x0D1220FF))
        .fill(tile.minus(box(5, 5, 90, 90, 20)), 0xFFFFFF30)
        .glow(helmet.moved(0, 2), 5, 0x000000B0)
        .fill(helmet, down(14, 88, 0xD3DEF0FF, 0x7788A8FF))
        .fill(half, down(14, 88, 0xFFFFFFFF, 0xAEBDD8FF))
        .fill(slit.grown(2.6).plus(vents), 0x0D1220FF)
        .glow(slit, 6, 0x3FB0FFFF)
        .fill(slit, down(38, 61, 0xC9EEFFFF, 0x3FB0FFFF))
        .save(file);
  }
}
