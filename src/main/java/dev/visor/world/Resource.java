package dev.visor.world;

import org.jspecify.annotations.Nullable;

/** A pool such as health. Servers tell different parts of it for different units. */
public record Resource(
    @Nullable Integer current, @Nullable Integer max, @Nullable Integer percent) {
  public static final Resource UNKNOWN = new Resource(null, null, null);
}
