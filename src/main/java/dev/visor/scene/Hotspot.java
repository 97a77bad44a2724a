package dev.visor.scene;

import java.util.List;

/**
 * An area that takes the mouse from the game. A click on it runs one of Visor's commands. One with
 * no command is a grip, by which its panel is dragged.
 */
public record Hotspot(Rect area, List<String> command) {}
