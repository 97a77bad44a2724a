package dev.visor;

import dev.visor.scene.PixelRect;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** The whole screen at one moment, without the mouse pointer. */
public final class Screenshot {
  private static final int HEADER_SIZE_AT = 0;
  private static final int WIDTH_AT = 16;
  private static final int HEIGHT_AT = 20;
  private static final int COLOUR_COUNT_AT = 76;
  private static final int COLOUR_SIZE = 12;

  private final ByteBuffer pixels;
  private final int width;
  private final int height;

  /** Reads the file, in xwd's format, that Xvfb keeps its screen in. */
  Screenshot(Path xwd) {
    try {
      ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(xwd));
      width = file.getInt(WIDTH_AT);
      height = file.getInt(HEIGHT_AT);
      file.position(file.getInt(HEADER_SIZE_AT) + file.getInt(COLOUR_COUNT_AT) * COLOUR_SIZE);
      pixels = file.slice().order(ByteOrder.LITTLE_ENDIAN);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The colour as 0xRRGGBB. */
  public int rgb(int x, int y) {
    return pixels.getInt((y * width + x) * Integer.BYTES) & 0xFFFFFF;
  }

  /** How many pixels of the area have another colour than this. */
  public int countOtherThan(int rgb, PixelRect area) {
    int count = 0;
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int x = area.x(); x < area.right(); x++) {
        count += rgb(x, y) == rgb ? 0 : 1;
      }
    }
    return count;
  }

  public void save(Path png) throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, rgb(x, y));
      }
    }
    ImageIO.write(image, "png", png.toFile());
  }
}
