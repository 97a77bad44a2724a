package dev.visor.desktop.win32;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.visor.base.VisorException;
import dev.visor.scene.Canvas;
import dev.visor.scene.PixelRect;
import java.nio.ByteBuffer;

/** A copy of one part of a canvas, in a bitmap that a layered window can show. */
final class CanvasBitmap {
  private static final int HEADER_SIZE = 40;
  private static final int ONE_PLANE_OF_32_BITS = 32 << 16 | 1;
  private static final int BLEND_BY_EACH_PIXELS_ALPHA = 0x01FF0000;
  private static final int USE_BLEND = 2;

  // An UPDATELAYEREDWINDOWINFO, followed by the values that it points to.
  private static final int PLACE_POINTER_AT = 16;
  private static final int SIZE_POINTER_AT = 24;
  private static final int CONTEXT_AT = 32;
  private static final int ORIGIN_POINTER_AT = 40;
  private static final int BLEND_POINTER_AT = 56;
  private static final int FLAGS_AT = 64;
  private static final int DIRTY_POINTER_AT = 72;
  private static final int UPDATE_SIZE = 80;
  private static final int SIZE_AT = 80;
  private static final int ORIGIN_AT = 88;
  private static final int BLEND_AT = 96;
  private static final int DIRTY_AT = 100;
  private static final int PLACE_AT = 116;
  private static final int END = 124;

  /** The part of the canvas. */
  final PixelRect bounds;

  private final long context;
  private final long bitmap;
  private final ByteBuffer pixels;
  private final Memory update = new Memory(END);

  CanvasBitmap(PixelRect bounds) {
    this.bounds = bounds;
    int topRowFirst = -bounds.height();
    int[] header = {
      HEADER_SIZE, bounds.width(), topRowFirst, ONE_PLANE_OF_32_BITS, 0, 0, 0, 0, 0, 0
    };
    long[] address = new long[1];
    bitmap = Gdi.CreateDIBSection(0, header, 0, address, 0, 0);
    if (bitmap == 0) {
      throw new VisorException("Windows has no memory for the overlay. Close some programs.");
    }
    context = Gdi.CreateCompatibleDC(0);
    Gdi.SelectObject(context, bitmap);
    pixels =
        new Pointer(address[0])
            .getByteBuffer(0, (long) bounds.width() * bounds.height() * Integer.BYTES);
    describeUpdate();
  }

  /** The area is in the canvas's pixels, and within the bounds. */
  void copy(Canvas canvas, PixelRect area) {
    for (int y = area.y(); y < area.bottom(); y++) {
      pixels.put(
          ((y - bounds.y()) * bounds.width() + area.x() - bounds.x()) * Integer.BYTES,
          canvas.pixels(),
          (y * canvas.size().width() + area.x()) * Integer.BYTES,
          area.width() * Integer.BYTES);
    }
  }

  /** Moves and fills the window in one step, so that no frame shows the old picture displaced. */
  void replaceIn(Window window, PixelRect onScreen) {
    write(PLACE_AT, onScreen.x(), onScreen.y());
    update.setPointer(PLACE_POINTER_AT, update.share(PLACE_AT));
    update.setPointer(DIRTY_POINTER_AT, null);
    User.UpdateLayeredWindowIndirect(window.handle, update);
  }

  void showIn(Window window, PixelRect changed) {
    int left = changed.x() - bounds.x();
    int top = changed.y() - bounds.y();
    write(DIRTY_AT, left, top, left + changed.width(), top + changed.height());
    update.setPointer(PLACE_POINTER_AT, null);
    update.setPointer(DIRTY_POINTER_AT, update.share(DIRTY_AT));
    User.UpdateLayeredWindowIndirect(window.handle, update);
  }

  void free() {
    Gdi.DeleteDC(context);
    Gdi.DeleteObject(bitmap);
    update.close();
  }

  private void describeUpdate() {
    update.clear();
    write(0, UPDATE_SIZE);
    write(FLAGS_AT, USE_BLEND);
    write(SIZE_AT, bounds.width(), bounds.height());
    write(BLEND_AT, BLEND_BY_EACH_PIXELS_ALPHA);
    update.setLong(CONTEXT_AT, context);
    update.setPointer(SIZE_POINTER_AT, update.share(SIZE_AT));
    update.setPointer(ORIGIN_POINTER_AT, update.share(ORIGIN_AT));
    update.setPointer(BLEND_POINTER_AT, update.share(BLEND_AT));
  }

  private void write(int at, int... values) {
    update.write(at, values, 0, values.length);
  }
}
