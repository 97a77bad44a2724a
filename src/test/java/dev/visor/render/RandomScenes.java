package dev.visor.render;

import dev.visor.scene.ImageSource;
import dev.visor.scene.Panel;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Scene;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.scene.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A scene of every kind of shape, on and off the screen, that changes a little at each step. */
final class RandomScenes {
  static final Size SIZE = new Size(700, 560);

  private final Random random;
  private final List<Shape> shapes = new ArrayList<>();

  RandomScenes(long seed) {
    random = new Random(seed);
    for (int i = 0; i < 30; i++) {
      shapes.add(shape());
    }
  }

  static Scene of(Size size, List<Shape> shapes) {
    Rect body = new Rect(0, 0, size.width(), size.height());
    return new Scene(size, List.of(new Panel("all", body, List.copyOf(shapes), List.of(), null)));
  }

  Scene next() {
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      Shape taken = shapes.remove(random.nextInt(shapes.size()));
      switch (random.nextInt(3)) {
        case 0 -> shapes.add(random.nextInt(shapes.size()), taken);
        case 1 -> shapes.addAll(random.nextInt(shapes.size()), List.of(shape(), shape()));
        default -> {}
      }
    }
    while (shapes.size() < 10) {
      shapes.add(shape());
    }
    return of(SIZE, shapes);
  }

  private Shape shape() {
    Rect area =
        new Rect(
            random.nextFloat(-60, SIZE.width()),
            random.nextFloat(-60, SIZE.height()),
            random.nextFloat(0, 600),
            random.nextFloat(0, 120));
    return switch (random.nextInt(4)) {
      case 0 -> new Shape.Picture(noise(), area, color(), random.nextBoolean());
      case 1 ->
          new Shape.Box(area, random.nextInt(20), color(), color(), color(), random.nextInt(4));
      case 2 -> new Shape.Sweep(area, random.nextInt(20), random.nextFloat(), color());
      default ->
          new Shape.Label(
              "Cure ケアル " + random.nextInt(9999),
              new TextStyle(
                  TextStyle.BOLD, random.nextFloat(8, 60), color(), color(), random.nextInt(5)),
              new Point(area.x(), area.y()),
              List.of(Shape.Label.Anchor.values()).get(random.nextInt(6)));
    };
  }

  private ImageSource noise() {
    int width = random.nextInt(1, 600);
    int height = random.nextInt(1, 120);
    return new ImageSource.Pixels(width, height, random.ints((long) width * height).toArray());
  }

  private Rgba color() {
    return new Rgba(random.nextInt());
  }
}
