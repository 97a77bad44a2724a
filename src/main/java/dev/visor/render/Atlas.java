package dev.visor.render;

import dev.visor.scene.PixelRect;
import java.util.Map;
import java.util.WeakHashMap;
import org.lwjgl.opengl.GL11;

/** Keeps bitmaps in one texture, so that a frame is one draw call. When full, it starts afresh. */
final class Atlas {
  private static final int SIDE = 1024;
  private static final int LARGEST_SHARED = SIDE * SIDE / 8;

  /** Where in which texture a bitmap's corner lies. */
  record Slot(int texture, int textureWidth, int textureHeight, int x, int y) {
    float u(float column) {
      return (x + column) / textureWidth;
    }

    float v(float row) {
      return (y + row) / textureHeight;
    }
  }

  private final int texture = Textures.blank(SIDE, SIDE);
  private final ShelfPacker shelves = new ShelfPacker(SIDE);
  private final Map<Bitmap, Slot> slots = new WeakHashMap<>();
  private final Cache<Bitmap, Slot> large =
      new Cache<>(
          32 << 20,
          slot -> 4L * slot.textureWidth * slot.textureHeight,
          slot -> GL11.glDeleteTextures(slot.texture));
  private final Runnable flush;

  /**
   * @param flush draws all that is waiting; called before any slot is given up
   */
  Atlas(Runnable flush) {
    this.flush = flush;
  }

  Slot slot(Bitmap bitmap) {
    if (bitmap.pixels.length > LARGEST_SHARED || Math.max(bitmap.width, bitmap.height) + 2 > SIDE) {
      return large.get(bitmap, this::alone);
    }
    Slot slot = slots.get(bitmap);
    if (slot == null) {
      slot = shared(bitmap);
      slots.put(bitmap, slot);
    }
    return slot;
  }

  private Slot alone(Bitmap bitmap) {
    flush.run();
    return new Slot(
        Textures.of(bitmap.width, bitmap.height, bitmap.pixels), bitmap.width, bitmap.height, 0, 0);
  }

  private Slot shared(Bitmap bitmap) {
    PixelRect place = shelves.place(bitmap.width + 2, bitmap.height + 2);
    if (place == null) {
      flush.run();
      shelves.clear();
      slots.clear();
      return shared(bitmap);
    }
    Textures.write(texture, place, framed(bitmap));
    return new Slot(texture, SIDE, SIDE, place.x() + 1, place.y() + 1);
  }

  /** The bitmap with its edges repeated all round, so that filtering never sees a neighbour. */
  private static int[] framed(Bitmap bitmap) {
    int width = bitmap.width + 2;
    int[] framed = new int[width * (bitmap.height + 2)];
    for (int y = 0; y < bitmap.height + 2; y++) {
      int from = Math.max(0, Math.min(bitmap.height - 1, y - 1)) * bitmap.width;
      int to = y * width;
      System.arraycopy(bitmap.pixels, from, framed, to + 1, bitmap.width);
      framed[to] = framed[to + 1];
      framed[to + width - 1] = framed[to + width - 2];
    }
    return framed;
  }
}
