package dev.visor.desktop.x11;

import java.nio.ByteBuffer;

/**
 * One screen of an X server.
 *
 * @param alphaVisual the visual with an alpha channel, or 0 if there is none
 */
record Screen(int root, int width, int height, int depth, int alphaVisual) {
  static final int ALPHA_DEPTH = 32;

  private static final int VENDOR_LENGTH_AT = 24;
  private static final int FORMAT_COUNT_AT = 29;
  private static final int VENDOR_AT = 40;
  private static final int FORMAT_SIZE = 8;
  private static final int WIDTH_AT = 20;
  private static final int HEIGHT_AT = 22;
  private static final int ROOT_DEPTH_AT = 38;
  private static final int DEPTH_COUNT_AT = 39;
  private static final int DEPTHS_AT = 40;
  private static final int VISUAL_COUNT_AT = 2;
  private static final int VISUALS_AT = 8;
  private static final int VISUAL_SIZE = 24;

  static Screen read(ByteBuffer setup, int number) {
    int paddedVendor = (setup.getShort(VENDOR_LENGTH_AT) + 3) & ~3;
    setup.position(VENDOR_AT + paddedVendor + FORMAT_SIZE * setup.get(FORMAT_COUNT_AT));
    for (int skipped = 0; skipped < number; skipped++) {
      readNext(setup);
    }
    return readNext(setup);
  }

  private static Screen readNext(ByteBuffer setup) {
    int start = setup.position();
    int depth = start + DEPTHS_AT;
    int alphaVisual = 0;
    for (int i = 0; i < setup.get(start + DEPTH_COUNT_AT); i++) {
      int visuals = setup.getChar(depth + VISUAL_COUNT_AT);
      if (setup.get(depth) == ALPHA_DEPTH && visuals > 0) {
        alphaVisual = setup.getInt(depth + VISUALS_AT);
      }
      depth += VISUALS_AT + visuals * VISUAL_SIZE;
    }
    setup.position(depth);
    return new Screen(
        setup.getInt(start),
        setup.getChar(start + WIDTH_AT),
        setup.getChar(start + HEIGHT_AT),
        setup.get(start + ROOT_DEPTH_AT),
        alphaVisual);
  }
}
