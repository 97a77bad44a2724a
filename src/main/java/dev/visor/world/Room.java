package dev.visor.world;

import java.util.List;

/**
 * Where the player stands, in a game of rooms. The names come from the server: show them as text.
 */
public record Room(
    String name,
    List<String> exits,
    List<String> monsters,
    List<String> items,
    List<String> players) {}
