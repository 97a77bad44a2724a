package dev.visor.app.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.Failures;
import dev.visor.base.VisorException;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** Standard output for long results: buffered, and never silent about a full disk. */
public final class StandardOutput {
  public interface Printer {
    void print(Writer out) throws IOException;
  }

  private StandardOutput() {}

  /** Returns the exit status. A reader that stops early, as {@code head} does, is no failure. */
  public static int print(Printer printer) {
    Writer out =
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
    try {
      printer.print(out);
      out.flush();
    } catch (IOException failure) {
      String reason = Failures.reason(failure);
      if (!reason.contains("pipe")) {
        throw new VisorException(
            "Cannot write the result: " + reason + ". Send it somewhere else.", failure);
      }
    }
    return 0;
  }
}
