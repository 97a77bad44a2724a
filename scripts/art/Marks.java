package art;

import static art.Figure.box;
import static art.Figure.circle;
import static art.Figure.line;
import static art.Figure.path;
import static art.Figure.star;

import java.io.IOException;
import java.nio.file.Path;

/** The small signs beside a member. Each has a shape of its own as well as a colour. */
final class Marks {
  private static final int PIXELS = 20 * Sheet.DENSITY;
  private static final int OUTLINE = 0x0A0E18F0;

  private Marks() {}

  static void draw(Path folder) throws IOException {
    Figure crown =
        path("M14 80 L6 26 L32 46 L50 14 L68 46 L94 26 L86 80 Z").minus(box(0, 65, 100, 5, 0));
    Figure chest =
        path("M8 84 L8 40 Q8 18 30 18 L70 18 Q92 18 92 40 L92 84 Z")
            .minus(box(0, 44, 100, 7, 0))
            .behind(box(42, 38, 16, 24, 4), 6);
    Figure diamond = path("M50 8 L92 50 L50 92 L8 50 Z");
    Figure far = circle(50, 50, 34).outline(16);
    Figure pointer = path("M16 8 L92 50 L16 92 L32 50 Z");
    Figure warning =
        path("M50 12 L92 86 L8 86 Z").grown(5).minus(line(12, "M50 36 L50 57"), circle(50, 75, 7));

    sign(crown, 0xFFF1B8FF, 0xEDB23CFF).save(folder.resolve("leader.png"));
    sign(star(50, 50, 5, 48, 23), 0xFFFFFFFF, 0x8FCBFFFF)
        .save(folder.resolve("alliance-leader.png"));
    sign(chest, 0xFFD9B0FF, 0xD98745FF).save(folder.resolve("quartermaster.png"));
    sign(diamond, 0xE6FFEDFF, 0x5FE08AFF).save(folder.resolve("near.png"));
    sign(far, 0xFFF3D0FF, 0xFFB25EFF).save(folder.resolve("far.png"));
    sign(pointer, 0xFFFFFFFF, 0xC4CBDAFF).save(folder.resolve("pointer.png"));
    sign(warning, 0xFFFFFFFF, 0xFFE65CFF).save(folder.resolve("warning.png"));
  }

  private static Sheet sign(Figure figure, int top, int bottom) {
    Figure fitted = figure.fitted(80);
    return Sheet.grid(PIXELS)
        .fill(fitted.grown(9), OUTLINE)
        .fill(fitted, Sheet.down(15, 85, top, bottom));
  }
}
