package dev.visor.scene;

import java.nio.file.Path;

/** Where a picture's pixels come from. Equal sources share one texture. */
public sealed interface ImageSource {
  /**
   * An image file.
   *
   * @param version changes when the file does, so that it is read again
   */
  record File(Path path, long version) implements ImageSource {}

  /** Pixels as 0xAARRGGBB with straight alpha, top row first. Equal only for the same array. */
  @SuppressWarnings("ArrayRecordComponent")
  record Pixels(int width, int height, int[] argb) implements ImageSource {}
}
