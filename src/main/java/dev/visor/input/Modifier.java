package dev.visor.input;

/** A key that is held with another. Left and right count alike; AltGr is none of them. */
public enum Modifier {
  CTRL,
  ALT,
  SHIFT,
  WIN
}
