package dev.visor.widget.palette;

import dev.visor.widget.palette.files.Bar;
import dev.visor.widget.palette.files.Button;
import java.util.List;
import java.util.Locale;

/** One of the two macros of a button, in a bar that need not be on the palette. */
record Choice(String bar, int number, Button button, boolean modified) {
  static Choice of(Bar bar, int number, boolean modified) {
    return new Choice(bar.name(), number, bar.button(number), modified);
  }

  String action() {
    return button.action(modified);
  }

  /** The same for both macros of a button. */
  String id() {
    return bar.toLowerCase(Locale.ROOT) + "#" + number;
  }

  /** For messages. */
  String name() {
    String label = button.label(modified);
    return (label.isEmpty() ? "Button " + number : "\"" + label + "\"") + " of " + bar;
  }

  /** The action on one line. */
  String summary() {
    return String.join("  ›  ", lines());
  }

  List<String> lines() {
    return action().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }
}
