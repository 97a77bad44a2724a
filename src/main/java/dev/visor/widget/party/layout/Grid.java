package dev.visor.widget.party.layout;

import org.jspecify.annotations.Nullable;

/**
 * A party list. What is disabled is null.
 *
 * @param autoScale whether the automatic scale follows the picture's height, or is 1
 * @param autoPlace whether a list that the user has not moved may give way to fit
 */
public record Grid(
    int rows,
    int columns,
    double rowHeight,
    double columnWidth,
    boolean autoScale,
    boolean autoPlace,
    @Nullable Element background,
    @Nullable Row listItem,
    @Nullable Row petRow) {}
