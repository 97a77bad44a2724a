package dev.visor.game;

import java.util.List;

/** The window classes (under Wine, the program's file name) and titles of a game's clients. */
public record WindowNames(List<String> classes, List<String> titles) {}
