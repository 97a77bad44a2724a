package dev.visor.desktop;

import dev.visor.input.Key;

/** One key of a typed line, with the keys that pick its level. */
public record Stroke(Key key, boolean shift, boolean altGr) {
  public static Stroke plain(Key key) {
    return new Stroke(key, false, false);
  }
}
