package dev.visor.addon.engine;

import dev.visor.scene.Size;
import dev.visor.world.World;

/**
 * The game as addons are to see it.
 *
 * @param now microseconds on the feed's clock
 * @param clock microseconds on the clock of timers
 */
public record Moment(World world, long now, long clock, Size size) {}
