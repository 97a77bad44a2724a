package dev.visor.desktop.x11;

import dev.visor.scene.PixelRect;
import dev.visor.scene.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * A window of Visor's own that the window manager leaves alone: no frame, focus or taskbar entry.
 */
final class UnmanagedWindow {
  private static final int CREATE_WINDOW = 1;
  private static final int CHANGE_WINDOW_ATTRIBUTES = 2;
  private static final int DESTROY_WINDOW = 4;
  private static final int MAP_WINDOW = 8;
  private static final int UNMAP_WINDOW = 10;
  private static final int CONFIGURE_WINDOW = 12;
  private static final int GRAB_BUTTON = 28;
  private static final int ALLOW_EVENTS = 35;
  private static final int CLEAR_AREA = 61;
  private static final int CREATE_COLORMAP = 78;
  private static final int FREE_COLORMAP = 79;
  private static final int SHAPE_RECTANGLES = 1;

  private static final int INPUT_OUTPUT = 1;
  private static final int INPUT_ONLY = 2;
  private static final int BACKGROUND_PIXMAP = 0x1;
  private static final int BORDER_PIXEL = 0x8;
  private static final int OVERRIDE_REDIRECT = 0x200;
  private static final int COLORMAP = 0x2000;
  private static final int PLACE_AND_SIZE = 0xF;
  private static final int STACK_MODE = 0x40;
  private static final int SIBLING = 0x20;
  private static final int ABOVE = 0;
  private static final int BELOW = 1;
  private static final int BOUNDING_SHAPE = 0;
  private static final int INPUT_SHAPE = 2;
  private static final int SYNCHRONOUS = 0;
  private static final int ASYNCHRONOUS = 1;
  private static final int ANY_BUTTON = 0;
  private static final int ANY_MODIFIERS = 0x8000;
  private static final int ASYNC_POINTER = 0;
  private static final int REPLAY_POINTER = 2;
  private static final int NOW = 0;

  final int id;
  private final XServer server;
  private final int colormap;

  private UnmanagedWindow(XServer server, int colormap) {
    this.server = server;
    this.colormap = colormap;
    id = server.connection.newId();
  }

  /** One with an alpha channel. It starts with no outline, so nothing of it can be seen. */
  static UnmanagedWindow visible(XServer server) {
    int visual = server.screen.alphaVisual();
    UnmanagedWindow sheet = new UnmanagedWindow(server, server.connection.newId());
    sheet.send(new Request(CREATE_COLORMAP).int32(sheet.colormap, server.root, visual));
    sheet.send(
        sheet
            .creation(Screen.ALPHA_DEPTH, INPUT_OUTPUT, visual)
            .int32(BORDER_PIXEL | OVERRIDE_REDIRECT | COLORMAP, 0, 1, sheet.colormap));
    sheet.outline(List.of());
    server.setText(sheet.id, "WM_NAME", "Visor overlay");
    server.setText(sheet.id, "WM_CLASS", "visor-overlay\0Visor\0");
    server.setNumber(sheet.id, "_NET_WM_PID", "CARDINAL", (int) ProcessHandle.current().pid());
    // Some Wayland compositors give focus to unmanaged windows of any other type.
    server.setNumber(
        sheet.id, "_NET_WM_WINDOW_TYPE", "ATOM", server.atom("_NET_WM_WINDOW_TYPE_NOTIFICATION"));
    server.setNumber(sheet.id, "_COMPTON_SHADOW", "CARDINAL", 0);
    return sheet;
  }

  /** One of the screen's own depth, which every tray can embed. */
  static UnmanagedWindow opaque(XServer server) {
    UnmanagedWindow sheet = new UnmanagedWindow(server, XServer.NONE);
    sheet.send(sheet.creation(0, INPUT_OUTPUT, 0).int32(OVERRIDE_REDIRECT, 1));
    return sheet;
  }

  /** One that only takes input. */
  static UnmanagedWindow invisible(XServer server) {
    UnmanagedWindow sheet = new UnmanagedWindow(server, XServer.NONE);
    sheet.send(sheet.creation(0, INPUT_ONLY, 0).int32(OVERRIDE_REDIRECT, 1));
    return sheet;
  }

  void place(PixelRect area) {
    send(configuration(PLACE_AND_SIZE).int32(area.x(), area.y(), area.width(), area.height()));
  }

  void raise() {
    send(configuration(STACK_MODE).int32(ABOVE));
  }

  void stackBelow(int sibling) {
    send(configuration(SIBLING | STACK_MODE).int32(sibling, BELOW));
  }

  void setMapped(boolean mapped) {
    send(new Request(mapped ? MAP_WINDOW : UNMAP_WINDOW).int32(id));
  }

  /** Shows these parts of the pixmap. As the window's background, the server repairs exposures. */
  void paint(int pixmap, List<PixelRect> areas) {
    send(new Request(CHANGE_WINDOW_ATTRIBUTES).int32(id, BACKGROUND_PIXMAP, pixmap));
    for (PixelRect area : areas) {
      send(
          new Request(CLEAR_AREA).int32(id).int16(area.x(), area.y(), area.width(), area.height()));
    }
  }

  /** Fills an opaque sheet with 0xAARRGGBB pixels, and cuts away those that are nearly clear. */
  void showOpaque(Size size, int[] argb) {
    ByteBuffer pixels = ByteBuffer.allocate(argb.length * Integer.BYTES);
    pixels.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(argb);
    Pixmap pixmap = new Pixmap(server, size, server.screen.depth());
    pixmap.write(pixmap.bounds, pixels);
    Silhouette silhouette = new Silhouette();
    silhouette.update(pixmap.bounds, pixels, 0, pixmap.stride());
    outline(silhouette.rectangles());
    paint(pixmap.id, List.of(pixmap.bounds));
    pixmap.free();
  }

  /** Outside these areas the window does not exist, for the eye or the mouse. */
  void outline(List<PixelRect> areas) {
    shape(BOUNDING_SHAPE, areas);
  }

  void takeMouse(List<PixelRect> areas) {
    shape(INPUT_SHAPE, areas);
  }

  /** From now on the mouse halts at each press on the sheet, until that is kept or repeated. */
  void haltAtClicks() {
    send(
        new Request(GRAB_BUTTON)
            .int32(id)
            .int16(Event.BUTTON_MASK | Event.MOTION_MASK | Event.CROSSING_MASK)
            .int8(SYNCHRONOUS, ASYNCHRONOUS)
            .int32(XServer.NONE, XServer.NONE)
            .int8(ANY_BUTTON, 0)
            .int16(ANY_MODIFIERS));
  }

  /** The sheet keeps the mouse until every button is up. */
  void keepClick() {
    send(new Request(ALLOW_EVENTS, ASYNC_POINTER).int32(NOW));
  }

  /** Gives the press to whichever window takes the mouse at its place now. */
  void repeatClick() {
    send(new Request(ALLOW_EVENTS, REPLAY_POINTER).int32(NOW));
  }

  void destroy() {
    send(new Request(DESTROY_WINDOW).int32(id));
    if (colormap != XServer.NONE) {
      send(new Request(FREE_COLORMAP).int32(colormap));
    }
  }

  private void shape(int kind, List<PixelRect> areas) {
    Request request =
        server
            .extension("SHAPE")
            .orElseThrow()
            .request(SHAPE_RECTANGLES)
            .int8(0, kind, 0, 0)
            .int32(id)
            .int16(0, 0);
    areas.forEach(area -> request.int16(area.x(), area.y(), area.width(), area.height()));
    send(request);
  }

  private Request creation(int depth, int kind, int visual) {
    return new Request(CREATE_WINDOW, depth)
        .int32(id, server.root)
        .int16(0, 0, 1, 1, 0, kind)
        .int32(visual);
  }

  private Request configuration(int fields) {
    return new Request(CONFIGURE_WINDOW).int32(id).int16(fields, 0);
  }

  private void send(Request request) {
    server.connection.send(request);
  }
}
