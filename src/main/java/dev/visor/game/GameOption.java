package dev.visor.game;

/**
 * An option that one game adds to the command line.
 *
 * @param name with its dashes. Games may share one
 * @param valueLabel such as {@code FILE}; empty for a switch, whose value is {@code "true"}
 * @param forCaptures whether the commands that read captures take it too, and not only {@code run}
 */
public record GameOption(String name, String valueLabel, String help, boolean forCaptures) {}
