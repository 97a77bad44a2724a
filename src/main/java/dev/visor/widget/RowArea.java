package dev.visor.widget;

import dev.visor.scene.Rect;

/** Where a party list has drawn a unit's row. */
public record RowArea(long unitId, Rect area) {}
