package dev.visor.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.visor.base.Log;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The lines of a log of any size whose meaning is in ASCII, however an editor saved it. */
public final class TextLines {
  /** The rest of a longer line is dropped. */
  private static final int LONGEST_LINE = 4096;

  private final Reader reader;
  private final char[] chunk = new char[1 << 14];
  private final StringBuilder line = new StringBuilder();
  private int at;
  private int filled;
  private boolean afterReturn;
  private long number;
  private long firstCut;

  /** The stream must support {@code mark}. */
  public TextLines(InputStream in) throws IOException {
    reader = new InputStreamReader(in, charsetOf(CaptureInput.peek(in)));
  }

  private static Charset charsetOf(byte[] head) {
    // The second character is ASCII even after a byte-order mark.
    if (head.length < 4 || (head[2] == 0) == (head[3] == 0)) {
      return ISO_8859_1;
    }
    return head[2] == 0 ? UTF_16BE : UTF_16LE;
  }

  /** Without its end; null after the last. A byte-order mark stays, as characters beyond ASCII. */
  public @Nullable String next() throws IOException {
    line.setLength(0);
    while (at < filled || fill()) {
      char c = chunk[at++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        if (line.length() < LONGEST_LINE) {
          line.append(c);
        } else if (firstCut == 0) {
          firstCut = number + 1;
        }
      } else if (!secondHalf) {
        number++;
        return line.toString();
      }
    }
    number += line.isEmpty() ? 0 : 1;
    return line.isEmpty() ? null : line.toString();
  }

  /** Of the line last returned, from 1. */
  public long number() {
    return number;
  }

  /** Tells the user if any line was too long. */
  public void warnOfCuts(Path file) {
    if (firstCut > 0) {
      Log.warn(
          file
              + ":"
              + firstCut
              + ": only the first "
              + LONGEST_LINE
              + " characters of a line are read.");
    }
  }

  private boolean fill() throws IOException {
    at = 0;
    filled = reader.read(chunk);
    return filled > 0;
  }
}
