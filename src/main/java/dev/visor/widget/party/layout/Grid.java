package dev.visor.widget.party.layout;

import org.jspecify.annotations.Nullable;

/** A party list. What is disabled is null. */
public record Grid(
    int rows,
    int columns,
    double rowHeight,
    double columnWidth,
    Placing placing,
    @Nullable Element background,
    @Nullable Row listItem,
    @Nullable Row petRow) {}
