package dev.visor.overlay;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Rect;
import dev.visor.scene.Shape;
import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;
import dev.visor.scene.UnitRow;
import java.util.List;

/** What is on screen, for programs: {@code visor ctl panels}. */
public final class PanelReport {
  /** The party lists' ids begin so inside Visor. */
  private static final String PARTY_PREFIX = "xp.";

  private PanelReport() {}

  /** As programs and a server's rules know it. */
  static String idOf(Panel panel) {
    String id = panel.id();
    return id.startsWith(PARTY_PREFIX) ? id.substring(PARTY_PREFIX.length()) : id;
  }

  public static JsonArray of(List<Panel> panels, TextMetrics metrics) {
    JsonArray all = new JsonArray();
    for (Panel panel : panels) {
      panel.shapes().stream()
          .map(shape -> shape.bounds(metrics))
          .reduce(Rect::union)
          .ifPresent(drawn -> all.add(describe(panel, drawn)));
    }
    return all;
  }

  private static JsonObject describe(Panel panel, Rect drawn) {
    JsonObject json = new JsonObject();
    json.addProperty("id", idOf(panel));
    addArea(json, panel.rows().stream().map(UnitRow::area).reduce(drawn, Rect::union));
    JsonArray texts = new JsonArray();
    for (Shape shape : panel.shapes()) {
      if (shape instanceof Shape.Label label && !label.style().font().equals(TextStyle.ICONS)) {
        texts.add(label.text());
      }
    }
    json.add("texts", texts);
    JsonArray units = new JsonArray();
    for (UnitRow row : panel.rows()) {
      JsonObject unit = new JsonObject();
      unit.addProperty("id", row.id());
      unit.addProperty("name", row.name());
      addArea(unit, row.area());
      units.add(unit);
    }
    json.add("units", units);
    return json;
  }

  private static void addArea(JsonObject json, Rect area) {
    PixelRect pixels = PixelRect.covering(area);
    json.addProperty("x", pixels.x());
    json.addProperty("y", pixels.y());
    json.addProperty("width", pixels.width());
    json.addProperty("height", pixels.height());
  }
}
