package dev.visor.widget.paths;

import dev.visor.scene.ImageSource;

/** Paints smooth lines and dots into a square picture, as a scene has no shape for a line. */
final class TrailImage {
  private final int side;
  private final int[] pixels;

  TrailImage(int side) {
    this.side = side;
    pixels = new int[side * side];
  }

  /** The places are shares of the side. With both ends alike it is a dot. */
  void stroke(double fromX, double fromY, double toX, double toY, double radius, int rgb) {
    double x = fromX * side;
    double y = fromY * side;
    double across = (toX - fromX) * side;
    double down = (toY - fromY) * side;
    int steps = (int) Math.ceil(2 * Math.hypot(across, down));
    for (int i = 0; i <= steps; i++) {
      double share = steps == 0 ? 0 : (double) i / steps;
      dot(x + share * across, y + share * down, radius, rgb);
    }
  }

  private void dot(double x, double y, double radius, int rgb) {
    for (int row = Math.max(0, (int) (y - radius - 1));
        row < Math.min(side, y + radius + 1);
        row++) {
      for (int column = Math.max(0, (int) (x - radius - 1));
          column < Math.min(side, x + radius + 1);
          column++) {
        double dx = column + 0.5 - x;
        double dy = row + 0.5 - y;
        int alpha = (int) (255 * Math.min(1, radius + 0.5 - Math.sqrt(dx * dx + dy * dy)));
        if (alpha > 0 && alpha >= pixels[row * side + column] >>> 24) {
          pixels[row * side + column] = alpha << 24 | rgb;
        }
      }
    }
  }

  ImageSource source() {
    return new ImageSource.Pixels(side, side, pixels);
  }
}
