package dev.visor.scene;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * A painted scene, as a window system wants it.
 *
 * @param pixels a direct buffer of the whole picture: blue, green, red and alpha bytes,
 *     premultiplied, top row first, no padding. Valid until the next painting
 * @param covered where anything is drawn; all else is transparent. May be empty
 * @param changed the areas that differ from the last painting
 */
public record Canvas(
    Size size, ByteBuffer pixels, List<PixelRect> covered, List<PixelRect> changed) {}
