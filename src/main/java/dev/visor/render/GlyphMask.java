package dev.visor.render;

/** One glyph's coverage, a byte a pixel, and where its corner lies from the pen with y downward. */
@SuppressWarnings("ArrayRecordComponent")
record GlyphMask(int left, int top, int width, int height, byte[] coverage) {
  static final GlyphMask EMPTY = new GlyphMask(0, 0, 0, 0, new byte[0]);
}
