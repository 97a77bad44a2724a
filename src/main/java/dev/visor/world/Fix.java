package dev.visor.world;

import org.jspecify.annotations.Nullable;

/**
 * A report of where someone is, whether or not they have moved.
 *
 * @param unitId null for the player
 */
public record Fix(@Nullable Long unitId, Position position) {}
