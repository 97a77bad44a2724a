package dev.visor.scene;

/** Where the user has put a panel, and how large it is drawn. */
public record Placement(Point origin, float scale) {}
