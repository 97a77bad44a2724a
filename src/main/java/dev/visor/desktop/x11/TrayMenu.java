package dev.visor.desktop.x11;

import dev.visor.desktop.Tray;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.scene.TextStyle;
import java.util.ArrayList;
import java.util.List;

/** The tray icon's menu, from its opening to the next click. X11 has no menus of its own. */
final class TrayMenu {
  private static final int GRAB_POINTER = 26;
  private static final int ASYNCHRONOUS = 1;
  private static final int NOW = 0;
  private static final int NO_ROW = -1;

  private static final Rgba PAPER = new Rgba(0x1B2029FF);
  private static final Rgba EDGE = new Rgba(0x414B5CFF);
  private static final Rgba HIGHLIGHT = new Rgba(0x33507AFF);
  private static final Rgba INK = new Rgba(0xE8ECF2FF);

  // In ems.
  private static final float ROW_HEIGHT = 2;
  private static final float MARGIN = 0.3f;
  private static final float INDENT = 0.8f;
  private static final float SPARE_WIDTH = 4;

  private static final float PLAIN_EM = 14;

  private final Tray tray;
  private final UnmanagedWindow sheet;
  private final List<String> labels;
  private final TextStyle style;
  private final float em;
  private final Size size;
  private int highlighted = NO_ROW;

  TrayMenu(XServer server, Tray tray, PixelRect icon) {
    this.tray = tray;
    labels = tray.menu().stream().map(item -> item.label().get()).toList();
    em = PLAIN_EM * server.density();
    style = TextStyle.plain(TextStyle.REGULAR, em, INK);
    float widest =
        labels.stream().map(label -> tray.metrics().width(label, style)).reduce(0f, Math::max);
    size =
        new Size(
            Math.round(widest + SPARE_WIDTH * em),
            Math.round((labels.size() * ROW_HEIGHT + 2 * MARGIN) * em));
    sheet = UnmanagedWindow.opaque(server);
    server.setText(sheet.id, "WM_NAME", "Visor menu");
    sheet.place(beside(icon, server.area(server.root).orElse(icon)));
    paint();
    sheet.setMapped(true);
    // So that a click anywhere else closes it.
    server.connection.ask(
        new Request(GRAB_POINTER)
            .int32(sheet.id)
            .int16(Event.BUTTON_MASK | Event.MOTION_MASK)
            .int8(ASYNCHRONOUS, ASYNCHRONOUS)
            .int32(XServer.NONE, XServer.NONE, NOW));
  }

  /** Returns whether the menu is still open. */
  boolean notice(Event event) {
    if (event.window() != sheet.id) {
      return true;
    }
    int row = rowAt(event.pointer());
    if (event.type() == Event.BUTTON_PRESS && row == NO_ROW) {
      sheet.destroy();
      return false;
    }
    if (event.type() == Event.BUTTON_RELEASE
        && event.detail() <= Event.RIGHT_BUTTON
        && row != NO_ROW) {
      sheet.destroy();
      tray.menu().get(row).action().run();
      return false;
    }
    if (row != highlighted) {
      highlighted = row;
      paint();
    }
    return true;
  }

  /** Above the icon where there is room, else below, and never off the screen's sides. */
  private PixelRect beside(PixelRect icon, PixelRect screen) {
    return new PixelRect(
        Math.max(0, Math.min(icon.x(), screen.width() - size.width())),
        icon.y() >= size.height() ? icon.y() - size.height() : icon.bottom(),
        size.width(),
        size.height());
  }

  private int rowAt(Point point) {
    for (int row = 0; row < labels.size(); row++) {
      if (area(row).contains(point)) {
        return row;
      }
    }
    return NO_ROW;
  }

  private Rect area(int row) {
    return new Rect(
        MARGIN * em,
        (MARGIN + row * ROW_HEIGHT) * em,
        size.width() - 2 * MARGIN * em,
        ROW_HEIGHT * em);
  }

  private void paint() {
    List<Shape> shapes = new ArrayList<>();
    shapes.add(
        new Shape.Box(new Rect(0, 0, size.width(), size.height()), 0, PAPER, PAPER, EDGE, 1));
    for (int row = 0; row < labels.size(); row++) {
      Rect area = area(row);
      if (row == highlighted) {
        shapes.add(Shape.Box.filled(area, MARGIN * em, HIGHLIGHT));
      }
      Point start = new Point(area.x() + INDENT * em, area.y() + area.height() / 2);
      shapes.add(new Shape.Label(labels.get(row), style, start, Shape.Label.Anchor.MIDDLE_LEFT));
    }
    sheet.showOpaque(size, tray.artist().paint(size, shapes));
  }
}
