package dev.visor.ui.palette;

/** A button by its bar's file and its number, which stay the same when the job changes. */
record Place(String bar, int number) {}
