package dev.visor.widget;

import dev.visor.scene.Rect;

/**
 * Where a party list has drawn a unit's row.
 *
 * @param extent the row with all that lies beside it, such as the icons of buffs
 */
public record RowArea(long unitId, Rect area, Rect extent) {}
