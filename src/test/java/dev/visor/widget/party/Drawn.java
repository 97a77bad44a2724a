package dev.visor.widget.party;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.scene.ImageSource;
import dev.visor.scene.Panel;
import dev.visor.scene.Rect;
import dev.visor.scene.Shape;
import dev.visor.widget.Drawing;
import java.util.List;

/** Finds things in a drawing. Pictures go by their file's name without {@code .png}. */
record Drawn(Drawing drawing) {
  List<String> panelIds() {
    return drawing.panels().stream().map(Panel::id).toList();
  }

  Panel panel(String id) {
    return only(drawing.panels().stream().filter(panel -> panel.id().equals(id)).toList());
  }

  List<Shape> shapes() {
    return drawing.panels().stream().flatMap(panel -> panel.shapes().stream()).toList();
  }

  <T extends Shape> List<T> all(Class<T> kind) {
    return shapes().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  List<String> texts() {
    return all(Shape.Label.class).stream().map(Shape.Label::text).toList();
  }

  Shape.Label label(String text) {
    return only(all(Shape.Label.class).stream().filter(each -> each.text().equals(text)).toList());
  }

  List<String> pictureNames() {
    return all(Shape.Picture.class).stream().map(Drawn::name).toList();
  }

  List<Shape.Picture> pictures(String name) {
    return all(Shape.Picture.class).stream()
        .filter(each -> name(each).equalsIgnoreCase(name))
        .toList();
  }

  Shape.Picture picture(String name) {
    return only(pictures(name));
  }

  List<Rect> areas(String name) {
    return pictures(name).stream().map(Shape.Picture::area).toList();
  }

  private static String name(Shape.Picture picture) {
    return picture.source() instanceof ImageSource.File file
        ? String.valueOf(file.path().getFileName()).replaceFirst("\\.png$", "")
        : "";
  }

  private static <T> T only(List<T> found) {
    assertThat(found).hasSize(1);
    return found.get(0);
  }
}
