package dev.visor.desktop.x11;

import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.desktop.Tray;
import dev.visor.scene.PixelRect;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An icon in the XEmbed system tray, whenever one runs. It has a connection and a thread of its
 * own, so that painting its menu never delays a key.
 */
final class TrayIcon {
  private static final int REQUEST_DOCK = 0;
  private static final int EMBED_VERSION = 0;
  private static final int EMBED_MAPPED = 1;
  private static final int USUAL_SIDE = 22;
  private static final int SIZE_HINT_FIELDS = 18;
  private static final int HAS_LEAST_SIZE = 0x10;
  private static final int LEAST_SIZE_AT = 5;

  private final XServer server;
  private final Tray tray;
  private final Selection panel;
  private @Nullable UnmanagedWindow icon;
  private @Nullable TrayMenu menu;

  private TrayIcon(String display, Tray tray) {
    this.tray = tray;
    server = new XServer(display);
    panel = new Selection(server, "_NET_SYSTEM_TRAY_S");
  }

  static TrayIcon start(String display, Tray tray) {
    TrayIcon icon = new TrayIcon(display, tray);
    Threads.daemon("tray", icon::serve);
    return icon;
  }

  void close() {
    server.connection.hangUp();
  }

  private void serve() {
    try {
      dock();
      for (Optional<ByteBuffer> next = nextEvent(); next.isPresent(); next = nextEvent()) {
        notice(new Event(next.get()));
      }
    } catch (RuntimeException e) {
      Log.fault("The tray icon is gone", e);
    } finally {
      server.connection.close();
    }
  }

  private Optional<ByteBuffer> nextEvent() {
    server.connection.flush();
    return server.connection.awaitEvent();
  }

  private void dock() {
    if (icon != null) {
      icon.destroy();
      icon = null;
    }
    int owner = panel.owner();
    if (owner != XServer.NONE) {
      icon = UnmanagedWindow.opaque(server);
      icon.place(new PixelRect(0, 0, USUAL_SIDE, USUAL_SIDE));
      server.setText(icon.id, "WM_NAME", tray.tooltip());
      server.setText(icon.id, "WM_CLASS", "visor-tray\0Visor\0");
      // Without a least size, GTK's trays leave the icon one pixel wide.
      int[] hints = new int[SIZE_HINT_FIELDS];
      hints[0] = HAS_LEAST_SIZE;
      Arrays.fill(hints, LEAST_SIZE_AT, LEAST_SIZE_AT + 2, USUAL_SIDE);
      server.setNumber(icon.id, "WM_NORMAL_HINTS", "WM_SIZE_HINTS", hints);
      server.setNumber(icon.id, "_XEMBED_INFO", "_XEMBED_INFO", EMBED_VERSION, EMBED_MAPPED);
      server.listen(icon.id, Event.BUTTON_MASK | Event.STRUCTURE_MASK);
      server.tell(owner, server.atom("_NET_SYSTEM_TRAY_OPCODE"), 0, REQUEST_DOCK, icon.id);
    }
  }

  private void notice(Event event) {
    if (panel.changed(event)) {
      dock();
    } else if (icon != null && event.window() == icon.id) {
      onIcon(icon, event);
    } else if (menu != null && !menu.notice(event)) {
      menu = null;
    }
  }

  private void onIcon(UnmanagedWindow sheet, Event event) {
    if (event.type() == Event.MAP || event.type() == Event.CONFIGURE) {
      server
          .area(sheet.id)
          .ifPresent(area -> sheet.showOpaque(area.size(), tray.iconPixels(area.size())));
    } else if (event.type() == Event.BUTTON_PRESS && menu == null) {
      if (event.detail() == Event.LEFT_BUTTON) {
        tray.menu().get(0).action().run();
      } else if (event.detail() == Event.RIGHT_BUTTON) {
        menu = server.area(sheet.id).map(area -> new TrayMenu(server, tray, area)).orElse(null);
      }
    }
  }
}
