package dev.visor.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shapes that belong together, back to front. Everything is in the pixels of the game's picture.
 *
 * @param id unique among all widgets
 * @param body what the user grabs to move it, and what stays visible without a compositor
 * @param placement null if the user cannot move it
 * @param rows the units in it
 * @param tips what it explains under the pointer
 */
public record Panel(
    String id,
    Rect body,
    List<Shape> shapes,
    List<Hotspot> hotspots,
    @Nullable Placement placement,
    List<UnitRow> rows,
    List<Tip> tips) {
  public Panel(
      String id,
      Rect body,
      List<Shape> shapes,
      List<Hotspot> hotspots,
      @Nullable Placement placement,
      List<UnitRow> rows) {
    this(id, body, shapes, hotspots, placement, rows, List.of());
  }

  public Panel(
      String id,
      Rect body,
      List<Shape> shapes,
      List<Hotspot> hotspots,
      @Nullable Placement placement) {
    this(id, body, shapes, hotspots, placement, List.of());
  }
}
