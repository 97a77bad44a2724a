package dev.visor.scene;

/** A size in whole pixels. */
public record Size(int width, int height) {}
