package dev.visor.world;

import org.jspecify.annotations.Nullable;

/**
 * An action that a unit has begun and not yet finished.
 *
 * @param endsAt null if not even an estimate is known
 */
public record Cast(Action action, long startedAt, @Nullable Long endsAt, @Nullable Long targetId) {}
