package dev.visor.widget.party.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An element of the schema: its keys with their defaults as a file would spell them. */
final class Spec {
  final String name;
  final Part part;
  final Map<Param<?>, String> defaults = new LinkedHashMap<>();
  final List<Spec> children = new ArrayList<>();

  /** One that has no place and cannot be turned off. */
  Spec(String name, Part part) {
    this.name = name;
    this.part = part;
  }

  static Spec element(String name, Part part) {
    return new Spec(name, part)
        .with(Params.ENABLED, "false")
        .at("0,0")
        .with(Params.SCALE, "1,1")
        .z(0)
        .with(Params.SNAP, "false");
  }

  static Spec image(String name, Part part, String path, String size) {
    return element(name, part)
        .with(Params.PATH, path)
        .with(Params.SIZE, size)
        .with(Params.COLOR, "#FFFFFFFF")
        .unset(Params.FILL, Params.FILL_BOTTOM, Params.BORDER)
        .with(Params.BORDER_WIDTH, "1")
        .with(Params.RADIUS, "0")
        .with(Params.COLOR_BY_ROLE, "false");
  }

  /** One of Visor's additions. */
  static Spec image(String name, Part part) {
    return image(name, part, "", "0,0");
  }

  static Spec text(String name, Part part, String font, int size, int strokeWidth) {
    return element(name, part)
        .snapped()
        .with(Params.FONT, font)
        .with(Params.FONT_SIZE, Integer.toString(size))
        .with(Params.COLOR, "#F0FFFFFF")
        .with(Params.STROKE, "#062D54C8")
        .with(Params.STROKE_WIDTH, Integer.toString(strokeWidth))
        .with(Params.ALIGN_RIGHT, "false")
        .with(Params.ALIGN_CENTER, "false")
        .with(Params.ALIGN_MIDDLE, "false")
        .with(Params.MAX_CHARS, "0")
        .with(Params.MAX_WIDTH, "0")
        .with(Params.COLOR_BY_ROLE, "false");
  }

  /** One of Visor's additions. */
  static Spec text(String name, Part part) {
    return text(name, part, "Inter SemiBold", 10, 1);
  }

  Spec with(Param<?> param, String text) {
    defaults.put(param, text);
    return this;
  }

  Spec unset(Param<?>... params) {
    for (Param<?> param : params) {
      with(param, "");
    }
    return this;
  }

  Spec at(String pos) {
    return with(Params.POS, pos);
  }

  Spec z(int order) {
    return with(Params.Z_ORDER, Integer.toString(order));
  }

  Spec snapped() {
    return with(Params.SNAP, "true");
  }

  /** One that the user can move and scale. */
  Spec asPanel() {
    return with(Params.AUTO_SCALE, "true")
        .with(Params.LEAST_SCALE, "0")
        .with(Params.AUTO_PLACE, "false")
        .with(Params.AUTO_BOTTOM, "0");
  }

  Spec holding(Spec... more) {
    children.addAll(List.of(more));
    return this;
  }

  boolean isPlaced() {
    return defaults.containsKey(Params.POS);
  }
}
