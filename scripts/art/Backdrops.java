package art;

import static art.Figure.box;
import static art.Figure.circle;
import static art.Figure.oval;
import static art.Sheet.down;
import static art.Sheet.outward;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** One valley by day and by night: the demo's stand-in for a game, and a hard test of contrast. */
final class Backdrops {
  private static final int WIDTH = 1600;
  private static final int HEIGHT = 900;
  private static final int HORIZON = 520;
  private static final int TOWER_X = 1010;

  /** The colours of one hour. Land runs from the farthest ridge to the nearest slope. */
  private record Light(
      int[] sky, int haze, int snow, int[] land, int leaves, int stone, int road) {}

  private static final Light DAY =
      new Light(
          new int[] {0x3F8FE0FF, 0x8CC6F5FF, 0xF1F7F0FF},
          0xE4F0F0FF,
          0xFFFFFFFF,
          new int[] {0x86A9D4FF, 0x6C9DB8FF, 0x86BE82FF, 0xA9D468FF, 0xC6E066FF, 0x8FC548FF},
          0x2F7A4AFF,
          0xF4EEDDFF,
          0xF6E9BEFF);
  private static final Light NIGHT =
      new Light(
          new int[] {0x040617FF, 0x16245AFF, 0x5468ACFF},
          0x2F3F76FF,
          0x8797CCFF,
          new int[] {0x161E48FF, 0x101A40FF, 0x14284AFF, 0x10263CFF, 0x0E2230FF, 0x07141CFF},
          0x050F1AFF,
          0x3B4A7CFF,
          0x263654FF);

  private final Sheet sheet = new Sheet(WIDTH, HEIGHT, 1);
  private final Light light;
  private Random random = new Random(1);

  private Backdrops(Light light) {
    this.light = light;
  }

  static void draw(Path folder) throws IOException {
    new Backdrops(DAY).paint().save(folder.resolve("day.jpg"));
    new Backdrops(NIGHT).paint().save(folder.resolve("night.jpg"));
  }

  private Sheet paint() {
    sheet.cover(down(0, HORIZON, light.sky()));
    if (light == DAY) {
      sunAndClouds();
    } else {
      moonAndStars();
    }
    // The same land under either sky.
    random = new Random(12);
    mountains(0, 400, 230, true);
    mountains(1, 490, 120, false);
    hill(2, x -> 535 - 62 * bump(x, TOWER_X, 210) + 12 * Math.sin(x / 130), 150, 13);
    castle(TOWER_X, 492);
    hill(3, x -> 600 + 30 * Math.sin(x / 260 + 3.4) + 8 * Math.sin(x / 90), 46, 30);
    hill(4, x -> 680 + 34 * Math.sin(x / 340 + 0.3), 0, 0);
    road();
    DoubleUnaryOperator near = x -> 915 - 170 * bump(x, 60, 480) - 150 * bump(x, 1620, 380);
    hill(5, near, 0, 0);
    pine(1490, 810, 330);
    pine(1585, 800, 430);
    pine(1400, 835, 210);
    grassAndLights(near);
    return sheet;
  }

  private void sunAndClouds() {
    sheet.cover(outward(330, 170, 620, 0xFFFBE6FF, 0xFFF8DC70, 0xFFF8DC20, 0xFFF8DC00));
    sheet.glow(circle(330, 170, 50), 24, 0xFFFFFFFF);
    int[][] clouds = {{760, 170, 150}, {1330, 230, 210}, {560, 300, 110}, {1080, 80, 90}};
    for (int[] place : clouds) {
      double span = place[2];
      Figure cloud = oval(place[0], place[1], span, span / 12);
      for (int puff = 0; puff < 16; puff++) {
        double along = between(-0.8, 0.8);
        double radius = span * between(0.14, 0.3) * (1.1 - Math.abs(along));
        cloud = cloud.plus(circle(place[0] + along * span, place[1] - radius * 0.7, radius));
      }
      sheet.glow(cloud.moved(4, 7), 9, 0xC3DAF2E0).glow(cloud, 5, 0xFFFFFFF0);
    }
  }

  private void moonAndStars() {
    for (int star = 0; star < 520; star++) {
      double size = 0.5 + 1.2 * Math.pow(random.nextDouble(), 5);
      sheet.fill(
          circle(between(0, WIDTH), between(0, HORIZON), size),
          0xE6EEFF00 | (int) between(70, 255));
    }
    sheet.glow(Figure.line(46, "M600 250 C850 60 1150 260 1650 60"), 60, 0x3FE0B850);
    sheet.cover(outward(330, 170, 420, 0xA9BEFF80, 0x8098F028, 0x8098F00C, 0x8098F000));
    sheet.fill(circle(330, 170, 50), outward(315, 155, 80, 0xFBFCFFFF, 0xC3CEF0FF));
    sheet.glow(circle(345, 160, 13).plus(circle(315, 188, 9), circle(312, 150, 6)), 4, 0x8F9FD070);
  }

  private void mountains(int layer, double foot, double rise, boolean snowy) {
    double[] phases = random.doubles(6, 0, Math.PI).toArray();
    DoubleUnaryOperator crest =
        x -> {
          double height = 0;
          for (int octave = 0; octave < phases.length; octave++) {
            double wave = Math.sin(x / 170 * Math.pow(2.13, octave) + phases[octave]);
            height += (1 - Math.abs(wave)) / Math.pow(2.3, octave);
          }
          return foot + 40 - rise * height / 1.4;
        };
    Figure ridge = below(crest);
    sheet.fill(ridge, down(foot - rise * 0.4, HORIZON + 70, light.land()[layer], light.haze()));
    if (snowy) {
      Figure lowland = below(x -> foot - 85 + 12 * Math.sin(x / 9) * Math.sin(x / 23));
      sheet.fill(
          ridge.minus(lowland),
          down(foot - rise, foot - 60, light.snow(), fade(light.snow(), 0x60)));
    }
    Figure shade = ridge.minus(below(x -> crest.applyAsDouble(x + 34) + 14));
    sheet.fill(shade, down(foot - rise, foot + 50, 0x1A3F9640, 0x1A3F9600));
  }

  private void hill(int layer, DoubleUnaryOperator crest, int trees, double treeHeight) {
    int color = light.land()[layer];
    double top = crest.applyAsDouble(WIDTH / 2.0) - 60;
    sheet.fill(below(crest), down(top, top + 300, color, mix(color, light.leaves(), 0.45)));
    for (int tree = 0; tree < trees; tree++) {
      double x = between(0, WIDTH);
      // Trees stand in groves.
      if (Math.sin(x / 75 + layer) > -0.2) {
        double height = treeHeight * between(1.1, 2.1);
        int leaves = mix(light.leaves(), light.haze(), 3 / treeHeight);
        sheet.fill(pineShape(x, crest.applyAsDouble(x) + between(3, 22), height), leaves);
      }
    }
  }

  private void castle(double x, double ground) {
    int roof = mix(light.land()[1], 0x203070FF, 0.5);
    sheet.fill(box(x - 62, ground - 44, 124, 44, 0), mix(light.stone(), light.land()[0], 0.35));
    int[][] towers = {{-62, 66, 18}, {62, 60, 18}, {-24, 96, 22}, {30, 82, 20}, {2, 138, 24}};
    for (int[] tower : towers) {
      double left = x + tower[0] - tower[2] / 2.0;
      double top = ground - tower[1];
      int shaded = mix(light.stone(), light.land()[1], 0.55);
      sheet.fill(
          box(left, top, tower[2], tower[1], 0),
          Sheet.across(left, left + tower[2], light.stone(), shaded));
      sheet.fill(triangle(x + tower[0], top + 1, tower[2] + 8, tower[2] * 1.7), roof);
      Figure window = box(x + tower[0] - 2, top + 12, 4, 9, 2);
      sheet.fill(window, light == DAY ? roof : 0xFFD27AFF);
    }
  }

  private void road() {
    sheet.fill(
        Figure.path(
            "M905 686 C800 716 700 730 760 770 C820 812 700 850 600 900 L960 900"
                + " C980 850 930 800 850 764 C790 734 860 712 925 685 Z"),
        down(680, HEIGHT, fade(light.road(), 0xB0), light.road()));
  }

  private void pine(double x, double ground, double height) {
    Figure tree = pineShape(x, ground, height);
    int lit = mix(light.leaves(), light.land()[4], 0.35);
    sheet.fill(
        box(x - height / 50, ground - 10, height / 25, 34, 0), mix(light.leaves(), 0xFF, 0.5));
    sheet.fill(tree, Sheet.across(x - height / 5, x + height / 10, lit, light.leaves()));
  }

  private void grassAndLights(DoubleUnaryOperator crest) {
    for (int blade = 0; blade < 900; blade++) {
      double x = between(0, WIDTH);
      double y = crest.applyAsDouble(x) + between(2, 150);
      int color = mix(light.land()[5], light.leaves(), between(0, 0.6));
      sheet.fill(triangle(x, y, 4, between(10, 26)).turned(between(-20, 20), x, y), color);
    }
    for (int dot = 0; dot < (light == DAY ? 220 : 50); dot++) {
      double x = between(0, WIDTH);
      double y = crest.applyAsDouble(x) + between(6, 150);
      if (light == DAY) {
        sheet.fill(oval(x, y, 3.4, 2.4), dot % 3 == 0 ? 0xFFE36BFF : 0xFFFFFFFF);
      } else {
        y -= 120;
        sheet.fill(
            circle(x, y, 9), outward(x, y, 9, 0xF0FFB0FF, 0xC8F06040, 0xC8F06010, 0xC8F06000));
      }
    }
  }

  private static Figure pineShape(double x, double ground, double height) {
    int tiers = height > 100 ? 6 : 3;
    Figure tree = triangle(x, ground, height * 0.5, height * 0.36);
    for (int tier = 1; tier < tiers; tier++) {
      double up = 0.8 * tier / tiers;
      tree =
          tree.plus(
              triangle(
                  x, ground - height * up, height * 0.5 * (1 - up), height * 0.36 * (1 - up / 2)));
    }
    return tree;
  }

  private static Figure triangle(double x, double base, double width, double height) {
    Path2D triangle = new Path2D.Double();
    triangle.moveTo(x - width / 2, base);
    triangle.lineTo(x, base - height);
    triangle.lineTo(x + width / 2, base);
    triangle.closePath();
    return new Figure(triangle);
  }

  private static Figure below(DoubleUnaryOperator crest) {
    Path2D land = new Path2D.Double();
    land.moveTo(0, HEIGHT);
    for (int x = 0; x <= WIDTH; x += 4) {
      land.lineTo(x, crest.applyAsDouble(x));
    }
    land.lineTo(WIDTH, HEIGHT);
    land.closePath();
    return new Figure(land);
  }

  private static double bump(double x, double centre, double spread) {
    return Math.exp(-Math.pow((x - centre) / spread, 2));
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  private static int fade(int rgba, int alpha) {
    return (rgba & ~0xFF) | alpha;
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      long part = Math.round((from >>> shift & 0xFF) * (1 - share) + (to >>> shift & 0xFF) * share);
      mixed |= (int) part << shift;
    }
    return mixed;
  }
}
