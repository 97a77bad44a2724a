package dev.visor.desktop.x11;

import dev.visor.scene.PixelRect;
import dev.visor.scene.Size;
import java.nio.ByteBuffer;
import java.util.Optional;

/** A picture that the X server keeps, at four bytes a pixel. It starts as all zeros. */
final class Pixmap {
  private static final int CREATE_PIXMAP = 53;
  private static final int FREE_PIXMAP = 54;
  private static final int CREATE_GC = 55;
  private static final int FREE_GC = 60;
  private static final int FILL_RECTANGLES = 70;
  private static final int PUT_IMAGE = 72;
  private static final int GET_IMAGE = 73;
  private static final int Z_PIXMAP = 2;
  private static final int ALL_PLANES = -1;
  private static final int PIXELS_AT = 32;

  /** Small enough for any server, and for key grabs to be answered in between. */
  private static final int BAND_BYTES = 128 * 1024;

  final int id;
  final PixelRect bounds;
  private final Connection connection;
  private final int context;
  private final int depth;

  Pixmap(XServer server, Size size, int depth) {
    this.depth = depth;
    connection = server.connection;
    bounds = new PixelRect(0, 0, size.width(), size.height());
    id = connection.newId();
    context = connection.newId();
    connection.send(
        new Request(CREATE_PIXMAP, depth)
            .int32(id, server.root)
            .int16(size.width(), size.height()));
    connection.send(new Request(CREATE_GC).int32(context, id, 0));
    connection.send(
        new Request(FILL_RECTANGLES).int32(id, context).int16(0, 0, size.width(), size.height()));
  }

  int stride() {
    return bounds.width() * Integer.BYTES;
  }

  int offsetOf(int x, int y) {
    return y * stride() + x * Integer.BYTES;
  }

  /** Copies an area from a picture of this one's size. */
  void write(PixelRect area, ByteBuffer picture) {
    int rowBytes = area.width() * Integer.BYTES;
    int rowsInBand = Math.max(1, BAND_BYTES / rowBytes);
    for (int y = area.y(); y < area.bottom(); y += rowsInBand) {
      int rows = Math.min(rowsInBand, area.bottom() - y);
      int start = offsetOf(area.x(), y);
      connection.send(
          new Request(PUT_IMAGE, Z_PIXMAP)
              .int32(id, context)
              .int16(area.width(), rows, area.x(), y)
              .int8(0, depth, 0, 0),
          rows * rowBytes,
          band -> {
            for (int row = 0; row < rows; row++) {
              band.put(band.position() + row * rowBytes, picture, start + row * stride(), rowBytes);
            }
          });
    }
  }

  /** The area's pixels, without padding. */
  Optional<ByteBuffer> read(PixelRect area) {
    return connection
        .ask(
            new Request(GET_IMAGE, Z_PIXMAP)
                .int32(id)
                .int16(area.x(), area.y(), area.width(), area.height())
                .int32(ALL_PLANES))
        .map(reply -> reply.position(PIXELS_AT).slice());
  }

  void free() {
    connection.send(new Request(FREE_GC).int32(context));
    connection.send(new Request(FREE_PIXMAP).int32(id));
  }
}
