package dev.visor.world;

import org.jspecify.annotations.Nullable;

/** A buff or debuff. The end is null when it has none or was not told. */
public record Effect(int id, @Nullable Long endsAt) {}
