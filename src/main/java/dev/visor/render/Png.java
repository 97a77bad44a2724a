package dev.visor.render;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Encodes straight-alpha 0xAARRGGBB pixels as a PNG. */
final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte DEPTH = 8;
  private static final byte RGBA = 6;
  private static final byte LEFT_DIFFERENCE = 1;

  private Png() {}

  static byte[] encode(int width, int height, int[] argb) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream deflater = new DeflaterOutputStream(packed)) {
      ByteBuffer buffer = ByteBuffer.allocate(1 + 4 * width);
      for (int y = 0; y < height; y++) {
        buffer.clear().put(LEFT_DIFFERENCE);
        int left = 0;
        for (int x = 0; x < width; x++) {
          int pixel = Integer.rotateLeft(argb[y * width + x], 8);
          for (int shift = 24; shift >= 0; shift -= 8) {
            buffer.put((byte) ((pixel >>> shift) - (left >>> shift)));
          }
          left = pixel;
        }
        deflater.write(buffer.array(), 0, buffer.position());
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(SIGNATURE);
    chunk(
        file,
        "IHDR",
        ByteBuffer.allocate(13).putInt(width).putInt(height).put(DEPTH).put(RGBA).array());
    chunk(file, "IDAT", packed.toByteArray());
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data)
      throws IOException {
    ByteBuffer chunk =
        ByteBuffer.allocate(12 + data.length)
            .putInt(data.length)
            .put(type.getBytes(US_ASCII))
            .put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    file.write(chunk.putInt((int) checksum.getValue()).array());
  }
}
