package dev.visor.widget.party.layout;

import org.jspecify.annotations.Nullable;

/**
 * A party list. What is disabled is null.
 *
 * @param allGroups whether it holds the whole raid or alliance, with a new row for each group
 */
public record Grid(
    int rows,
    int columns,
    boolean allGroups,
    double rowHeight,
    double columnWidth,
    Placing placing,
    @Nullable Element background,
    @Nullable Row listItem,
    @Nullable Row petRow) {}
