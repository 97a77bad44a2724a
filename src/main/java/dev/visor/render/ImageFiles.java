package dev.visor.render;

import static org.lwjgl.stb.STBImage.stbi_failure_reason;
import static org.lwjgl.stb.STBImage.stbi_image_free;
import static org.lwjgl.stb.STBImage.stbi_info_from_memory;
import static org.lwjgl.stb.STBImage.stbi_load_from_memory;
import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memFree;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Reads PNG, JPEG and BMP files. */
final class ImageFiles {
  static final int MAX_BYTES = 32 << 20;
  static final int MAX_SIDE = 8192;
  static final int MAX_PIXELS = 4096 * 2304;

  private ImageFiles() {}

  static Bitmap read(Path path) throws IOException {
    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
    if (!file.isRegularFile() || file.size() == 0) {
      throw new IOException(file.isRegularFile() ? "it is empty" : "it is not a file");
    }
    if (file.size() > MAX_BYTES) {
      throw new IOException("it is larger than " + (MAX_BYTES >> 20) + " MB");
    }
    ByteBuffer content = memAlloc((int) file.size());
    try (FileChannel channel = FileChannel.open(path)) {
      int count;
      do {
        count = channel.read(content);
      } while (count > 0);
      return decode(content.flip());
    } finally {
      memFree(content);
    }
  }

  static Bitmap decode(ByteBuffer content) throws IOException {
    int[] width = {0};
    int[] height = {0};
    int[] channels = {0};
    if (!isKnownKind(content) || !stbi_info_from_memory(content, width, height, channels)) {
      throw new IOException("it is not a PNG, JPEG or BMP picture that can be read");
    }
    // A BMP that is stored top row first gives a negative height.
    long rows = Math.abs((long) height[0]);
    if (width[0] <= 0
        || rows == 0
        || Math.max(width[0], rows) > MAX_SIDE
        || width[0] * rows > MAX_PIXELS) {
      throw new IOException(
          "it has "
              + width[0]
              + "x"
              + rows
              + " pixels, and the limit is "
              + MAX_SIDE
              + " a side and "
              + MAX_PIXELS
              + " in all");
    }
    ByteBuffer decoded = stbi_load_from_memory(content, width, height, channels, 4);
    if (decoded == null) {
      throw new IOException("it is damaged (" + stbi_failure_reason() + ")");
    }
    try {
      Bitmap bitmap = new Bitmap(width[0], height[0]);
      int[] pixels = bitmap.pixels;
      decoded.asIntBuffer().get(pixels);
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = Argb.premultiply(Argb.swapRedAndBlue(pixels[i]));
      }
      return bitmap;
    } finally {
      stbi_image_free(decoded);
    }
  }

  /** Layouts come from strangers, so stb's rarely used decoders stay out of reach. */
  private static boolean isKnownKind(ByteBuffer content) {
    int start =
        content.remaining() < 2 ? 0 : (content.get(0) & 0xFF) << 8 | (content.get(1) & 0xFF);
    return start == (0x89 << 8 | 'P') || start == 0xFFD8 || start == ('B' << 8 | 'M');
  }
}
