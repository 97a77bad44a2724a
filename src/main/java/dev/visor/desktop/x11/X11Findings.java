package dev.visor.desktop.x11;

import dev.visor.base.Finding;
import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What {@code visor doctor} says about an X11 desktop. */
final class X11Findings {
  private X11Findings() {}

  static Finding display(String name, Screen screen, Optional<String> windowManager) {
    return Finding.ok(
        "Display",
        "X11 on "
            + name
            + ", "
            + screen.width()
            + "x"
            + screen.height()
            + ", "
            + windowManager
                .map(manager -> "managed by " + SafeText.line(manager))
                .orElse("no window manager found"));
  }

  static Finding compositor(boolean running) {
    return running
        ? Finding.ok("Compositor", "running, so panels are translucent")
        : Finding.warning(
            "Compositor",
            "none is running, so panels are opaque",
            "Turn on compositing in the desktop's settings, or start picom.");
  }

  static Finding extensions(XServer server) {
    List<String> missing =
        List.of("XFIXES", FakeKeys.EXTENSION).stream()
            .filter(name -> server.extension(name).isEmpty())
            .toList();
    return missing.isEmpty()
        ? Finding.ok("X extensions", "SHAPE, XInput, XKB, XFIXES and XTEST are present")
        : Finding.warning(
            "X extensions",
            "missing: " + String.join(", ", missing),
            "Turn them on in the X server. Typing needs XTEST; noticing a compositor start or stop needs XFIXES.");
  }

  static Finding layout(XServer server) {
    try {
      new Keymap(server.connection, Keymap.XTEST_KEYBOARD).close();
      return Finding.ok("Keyboard", "the layout can be read");
    } catch (VisorException e) {
      return Finding.warning(
          "Keyboard", "the layout cannot be read", String.valueOf(e.getMessage()));
    }
  }

  /** What limits Visor in this kind of session. */
  static List<Finding> session(Map<String, String> environment, boolean xwayland) {
    String desktop = environment.getOrDefault("XDG_CURRENT_DESKTOP", "").toLowerCase(Locale.ROOT);
    List<Finding> findings = new ArrayList<>();
    if (desktop.contains("gamescope")
        || !environment.getOrDefault("GAMESCOPE_WAYLAND_DISPLAY", "").isEmpty()) {
      findings.add(
          Finding.warning(
              "gamescope",
              "it shows one program at a time, and Visor does not use its overlay slot",
              "On a Steam Deck switch to Desktop Mode; elsewhere start the game without gamescope."));
    } else if (xwayland || !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty()) {
      findings.add(
          Finding.warning(
              "Wayland",
              "Visor sees only games that run through XWayland, and the desktop may ask before it lets Visor type",
              "Leave Wine's Wayland driver off, allow remote control when asked, and choose a hold key other than Win. An X11 session has none of these limits."));
    }
    if (desktop.contains("gnome")) {
      findings.add(
          Finding.warning(
              "Hold key",
              "GNOME keeps the Win key for its overview",
              "Choose another hold key, or run: gsettings set org.gnome.mutter overlay-key ''"));
    }
    return findings;
  }
}
