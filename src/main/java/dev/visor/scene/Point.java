package dev.visor.scene;

/** A place in pixels, from the top left of the game's picture. */
public record Point(float x, float y) {}
