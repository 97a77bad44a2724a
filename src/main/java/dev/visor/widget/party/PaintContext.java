package dev.visor.widget.party;

import dev.visor.scene.TextMetrics;
import dev.visor.widget.icons.StatusIcons;
import dev.visor.widget.party.layout.Assets;
import dev.visor.world.Catalog;

/**
 * What every painter needs besides the element and the member.
 *
 * @param step microseconds between two steps of an animation
 * @param edition differs once an image may have changed on disk
 */
record PaintContext(
    Assets assets,
    StatusIcons icons,
    Catalog catalog,
    TextMetrics metrics,
    long step,
    int edition) {}
