package dev.visor.addon.engine;

import dev.visor.addon.host.Mounts;
import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.scene.Hotspot;
import dev.visor.scene.ImageSource;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.TextStyle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns what an addon drew into shapes, within limits that keep the overlay's frames quick. */
final class PictureReader {
  private static final int FARTHEST = 16_384;
  private static final int MOST_ITEMS = 4000;
  private static final int MOST_CHARACTERS = 20_000;
  private static final int MOST_PIXELS = 12_000_000;
  private static final int MOST_FONTS = 16;
  private static final int MOST_IMAGES = 2000;
  private static final int LONGEST_TEXT = 1000;
  private static final int LONGEST_NAME = 200;
  private static final int LARGEST_TEXT = 160;
  private static final int WIDEST_STROKE = 8;
  private static final long WHITE = 0xFFFF_FFFFL;

  private final Mounts mounts;
  private final Set<String> fonts = new HashSet<>();
  private final Map<String, Optional<ImageSource>> images = new HashMap<>();

  PictureReader(Mounts mounts) {
    this.mounts = mounts;
  }

  /** Throws a {@link VisorException} if it is too much. */
  List<Sketch> read(List<AddonJson> panels) {
    List<AddonJson> items = panels.stream().flatMap(panel -> panel.list("items").stream()).toList();
    require(items.size() <= MOST_ITEMS, MOST_ITEMS + " things");
    require(
        items.stream().mapToLong(item -> item.text("text").length()).sum() <= MOST_CHARACTERS,
        MOST_CHARACTERS + " characters");
    require(
        items.stream().mapToDouble(PictureReader::pixels).sum() <= MOST_PIXELS,
        MOST_PIXELS + " pixels");
    return panels.stream().flatMap(panel -> sketch(panel).stream()).toList();
  }

  private static double pixels(AddonJson item) {
    return Math.max(
        area(item).width() * area(item).height(),
        item.text("text").length() * Math.pow(item.number("size", 1, LARGEST_TEXT), 2) / 2);
  }

  private static void require(boolean fits, String limit) {
    if (!fits) {
      throw new VisorException("an addon can draw at most " + limit + " at once");
    }
  }

  private Optional<Sketch> sketch(AddonJson panel) {
    List<Shape> shapes = new ArrayList<>();
    List<Hotspot> clicks = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (AddonJson item : panel.list("items")) {
      Rect area = area(item);
      switch (item.text("kind")) {
        case "text" -> {
          String text = text(item);
          shapes.add(
              new Shape.Label(
                  text,
                  style(item),
                  new Point(area.x(), area.y() + area.height() / 2),
                  Shape.Label.Anchor.MIDDLE_LEFT));
          texts.add(
              (item.flag("joined") && !texts.isEmpty() ? texts.remove(texts.size() - 1) : "")
                  + text);
        }
        case "box" ->
            shapes.add(
                new Shape.Box(
                    area,
                    (float) item.number("radius", 0, Math.min(area.width(), area.height()) / 2),
                    color(item, "color"),
                    color(item, "color"),
                    color(item, "border"),
                    item.has("border") ? 1 : 0));
        case "image" ->
            image(item.text("path"))
                .ifPresent(
                    source ->
                        shapes.add(new Shape.Picture(source, area, color(item, "color"), false)));
        default ->
            clicks.add(new Hotspot(area, List.of("lua", "click", mounts.name(), item.text("id"))));
      }
    }
    Point origin = new Point(area(panel).x(), area(panel).y());
    return panel.list("items").stream()
        .map(PictureReader::area)
        .reduce(Rect::union)
        .map(
            body ->
                new Sketch(
                    cut(panel.text("key"), LONGEST_NAME),
                    panel.text("slot"),
                    panel.text("unit"),
                    origin,
                    body,
                    List.copyOf(shapes),
                    List.copyOf(clicks),
                    List.copyOf(texts)));
  }

  static String text(AddonJson item) {
    return SafeText.line(cut(item.text("text"), LONGEST_TEXT).replace("\t", "    "));
  }

  TextStyle style(AddonJson item) {
    String font = cut(item.text("font"), LONGEST_NAME);
    if (fonts.size() < MOST_FONTS) {
      fonts.add(font);
    }
    return new TextStyle(
        fonts.contains(font) ? font : TextStyle.REGULAR,
        (float) item.number("size", 1, LARGEST_TEXT),
        color(item, "color"),
        color(item, "stroke"),
        (float) item.number("stroke_width", 0, WIDEST_STROKE));
  }

  private Optional<ImageSource> image(String path) {
    require(images.size() < MOST_IMAGES || images.containsKey(path), MOST_IMAGES + " images");
    return images.computeIfAbsent(
        path,
        unused -> {
          Path file = mounts.toRead(path);
          return Files.isRegularFile(file)
              ? Optional.of(new ImageSource.File(file, file.toFile().lastModified()))
              : Optional.empty();
        });
  }

  private static Rect area(AddonJson item) {
    return new Rect(
        (float) item.number("x", -FARTHEST, FARTHEST),
        (float) item.number("y", -FARTHEST, FARTHEST),
        (float) item.number("width", 0, FARTHEST),
        (float) item.number("height", 0, FARTHEST));
  }

  private static Rgba color(AddonJson item, String key) {
    return new Rgba((int) (long) item.number(key, 0, WHITE));
  }

  private static String cut(String text, int length) {
    return text.substring(0, Math.min(length, text.length()));
  }
}
