package dev.visor.capture;

import java.io.IOException;

/** Reads a file one frame or record at a time, and hands the packets in it to a sink. */
public interface FrameReader {
  /**
   * False at the end. Throws an {@code EOFException} if the file is cut off, and any other {@code
   * IOException}, with the cause in words, if it is too damaged to go on.
   */
  boolean readFrame() throws IOException;

  /** Of the frame last read, in microseconds since 1970. */
  long time();

  /** Called once after the last frame, however the file ended. */
  default void finish() {}
}
