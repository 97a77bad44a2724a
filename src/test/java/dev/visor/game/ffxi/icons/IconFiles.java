package dev.visor.game.ffxi.icons;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds the game's icon files from their published description; no real one was at hand. */
final class IconFiles {
  private IconFiles() {}

  /** A transparent 32 by 32 picture, with the image length that marks its format. */
  static ByteBuffer record(int imageLength, int bitsPerPixel) {
    return ByteBuffer.allocate(0x1800)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(0x280, imageLength)
        .put(0x284, (byte) 0x91)
        .putInt(0x295, 40)
        .putInt(0x299, 32)
        .putInt(0x29D, 32)
        .putShort(0x2A1, (short) 1)
        .putShort(0x2A3, (short) bitsPerPixel);
  }

  /** Writes one effect's record, whose top left pixel is opaque and has the given blue. */
  static void write(Path file, int effectId, int blue) throws IOException {
    Files.createDirectories(file.getParent());
    byte[] topLeft = {(byte) blue, 0, 0, (byte) 0x80};
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(effectId * 0x1800L);
      out.write(record(0x1039, 32).put(0x2BD + 31 * 128, topLeft).array());
    }
  }
}
