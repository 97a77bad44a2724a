package dev.visor.game.ffxi.icons;

import dev.visor.scene.ImageSource;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Decodes one effect's record of the game's status icon file. */
final class IconRecord {
  static final int LENGTH = 0x1800;

  /** The second byte of the image's length, which differs among the three pixel formats. */
  private static final int FORMAT = 0x281;

  private static final int WIDTH = 0x299;
  private static final int HEIGHT = 0x29D;
  private static final int COLORS = 0x2BD;
  private static final int INDICES = 0x6BD;
  private static final int SIDE = 32;

  private static final byte DIRECT = 0x10;
  private static final byte PALETTED = 0x08;

  /** Written by the XIView mod: direct pixels whose alpha runs to 0xFF, not to the game's 0x80. */
  private static final byte XIVIEW = 0x04;

  private IconRecord() {}

  /** Null if the record is short, of an unknown format, or holds a blank picture. */
  static ImageSource.@Nullable Pixels decode(byte[] record) {
    if (record.length < LENGTH) {
      return null;
    }
    ByteBuffer bytes = ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
    byte format = record[FORMAT];
    boolean known = format == DIRECT || format == PALETTED || format == XIVIEW;
    if (!known || bytes.getInt(WIDTH) != SIDE || bytes.getInt(HEIGHT) != SIDE) {
      return null;
    }
    int[] argb = new int[SIDE * SIDE];
    boolean visible = false;
    for (int stored = 0; stored < argb.length; stored++) {
      int index = format == PALETTED ? Byte.toUnsignedInt(record[INDICES + stored]) : stored;
      int color = bytes.getInt(COLORS + index * Integer.BYTES);
      int alpha = format == XIVIEW ? color >>> 24 : Math.min(0xFF, 2 * (color >>> 24));
      int rowFromTop = SIDE - 1 - stored / SIDE;
      argb[rowFromTop * SIDE + stored % SIDE] = alpha << 24 | (color & 0xFFFFFF);
      visible |= alpha != 0;
    }
    return visible ? new ImageSource.Pixels(SIDE, SIDE, argb) : null;
  }
}
