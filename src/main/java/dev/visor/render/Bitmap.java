package dev.visor.render;

/**
 * Premultiplied 0xAARRGGBB pixels, top row first. Never changed once drawn; equal only to itself.
 */
final class Bitmap {
  final int width;
  final int height;
  final int[] pixels;

  Bitmap(int width, int height) {
    this.width = width;
    this.height = height;
    this.pixels = new int[width * height];
  }

  long bytes() {
    return (long) pixels.length * Integer.BYTES;
  }
}
