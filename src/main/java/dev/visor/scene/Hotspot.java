package dev.visor.scene;

import java.util.List;

/** An area that takes the mouse from the game. A click on it runs one of Visor's commands. */
public record Hotspot(Rect area, List<String> command) {}
