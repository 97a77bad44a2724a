package dev.visor.render;

import dev.visor.scene.PixelRect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Packs rectangles into a square, in rows of similar height. */
final class ShelfPacker {
  private final int side;

  /** What is still free of each row. */
  private final List<PixelRect> free = new ArrayList<>();

  private int usedWidth;
  private int usedHeight;

  ShelfPacker(int side) {
    this.side = side;
  }

  /** Null if there is no room. */
  @Nullable PixelRect place(int width, int height) {
    for (int i = 0; i < free.size(); i++) {
      PixelRect shelf = free.get(i);
      if (width <= shelf.width()
          && height <= shelf.height()
          && shelf.height() <= height * 3 / 2 + 2) {
        return take(i, width, height);
      }
    }
    if (width > side || usedHeight + height > side) {
      return null;
    }
    free.add(new PixelRect(0, usedHeight, side, height));
    usedHeight += height;
    return take(free.size() - 1, width, height);
  }

  private PixelRect take(int index, int width, int height) {
    PixelRect shelf = free.get(index);
    free.set(
        index, new PixelRect(shelf.x() + width, shelf.y(), shelf.width() - width, shelf.height()));
    usedWidth = Math.max(usedWidth, shelf.x() + width);
    return new PixelRect(shelf.x(), shelf.y(), width, height);
  }

  PixelRect used() {
    return new PixelRect(0, 0, usedWidth, usedHeight);
  }

  void clear() {
    free.clear();
    usedWidth = 0;
    usedHeight = 0;
  }
}
