package dev.visor.world;

import org.jspecify.annotations.Nullable;

/**
 * A pool such as health. Servers tell different parts of it for different units.
 *
 * @param kind for {@link Catalog#pool}, in a game where units differ in what they spend
 */
public record Resource(
    @Nullable Integer current,
    @Nullable Integer max,
    @Nullable Integer percent,
    @Nullable Integer kind) {
  public static final Resource UNKNOWN = new Resource(null, null, null);

  public Resource(@Nullable Integer current, @Nullable Integer max, @Nullable Integer percent) {
    this(current, max, percent, null);
  }
}
