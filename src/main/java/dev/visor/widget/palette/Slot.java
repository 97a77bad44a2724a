package dev.visor.widget.palette;

/** A place on the palette. Both count from 1, the bars from the bottom. */
public record Slot(int bar, int button) {
  static final Slot FIRST = new Slot(1, 1);
}
