package dev.visor.render;

import dev.visor.scene.Rgba;

/** Arithmetic on premultiplied 0xAARRGGBB pixels, two channels at a time. */
final class Argb {
  static final int WHITE = 0xFFFFFFFF;
  private static final int PAIR = 0x00FF00FF;

  private Argb() {}

  static int of(Rgba color) {
    return premultiply(Integer.rotateRight(color.value(), 8));
  }

  static int premultiply(int straight) {
    return scale(straight | 0xFF000000, straight >>> 24);
  }

  static int straighten(int pixel) {
    int alpha = pixel >>> 24;
    if (alpha == 0 || alpha == 255) {
      return alpha == 0 ? 0 : pixel;
    }
    int straight = alpha << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      straight |= Math.min(255, ((pixel >>> shift & 0xFF) * 255 + alpha / 2) / alpha) << shift;
    }
    return straight;
  }

  /** Every channel times {@code share} / 255, rounded. */
  static int scale(int pixel, int share) {
    int low = (pixel & PAIR) * share + 0x00800080;
    int high = (pixel >>> 8 & PAIR) * share + 0x00800080;
    return ((low + (low >>> 8 & PAIR)) >>> 8 & PAIR) | ((high + (high >>> 8 & PAIR)) & ~PAIR);
  }

  /** The colour that lies {@code share} / 256 of the way from one to the other. */
  static int mix(int from, int to, int share) {
    int low = (from & PAIR) * (256 - share) + (to & PAIR) * share + 0x00800080;
    int high = (from >>> 8 & PAIR) * (256 - share) + (to >>> 8 & PAIR) * share + 0x00800080;
    return (low >>> 8 & PAIR) | (high & ~PAIR);
  }

  static int multiply(int pixel, int tint) {
    int product = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int channel = (pixel >>> shift & 0xFF) * (tint >>> shift & 0xFF) + 0x80;
      product |= (channel + (channel >>> 8)) >>> 8 << shift;
    }
    return product;
  }

  static int over(int top, int bottom) {
    return top + scale(bottom, 255 - (top >>> 24));
  }

  /** Turns 0xAARRGGBB into the 0xAABBGGRR that ImGui and stb use, and back. */
  static int swapRedAndBlue(int pixel) {
    return (pixel & 0xFF00FF00) | (pixel >>> 16 & 0xFF) | (pixel & 0xFF) << 16;
  }
}
