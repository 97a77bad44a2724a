package dev.visor.scene;

/** Words that show while the pointer rests on an area. Clicks there still go to the game. */
public record Tip(Rect area, String text) {}
