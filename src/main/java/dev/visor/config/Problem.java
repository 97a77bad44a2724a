package dev.visor.config;

import dev.visor.base.SafeText;
import java.nio.file.Path;

/**
 * Something wrong in a user's file.
 *
 * @param line counted from 1; 0 when it concerns the whole file
 */
public record Problem(Path file, int line, String cause, Severity severity) {
  /** After a warning the file does what its author most likely meant. After an error it cannot. */
  public enum Severity {
    WARNING,
    ERROR
  }

  private static final int LONGEST_QUOTE = 60;

  /** An error. */
  public Problem(Path file, int line, String cause) {
    this(file, line, cause, Severity.ERROR);
  }

  public static Problem warning(Path file, int line, String cause) {
    return new Problem(file, line, cause, Severity.WARNING);
  }

  /** A piece of the file, in quotes and short enough for a message. */
  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** {@code file:line: cause}, safe to print. */
  @Override
  public String toString() {
    return SafeText.line(
        file + (line > 0 ? ":" + line : "") + (isError() ? ": " : ": warning: ") + cause);
  }
}
