package dev.visor.app.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.visor.config.TextFile;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;

/** The lines of a script, however an editor saved it. From a pipe, each is given as it comes. */
public final class ScriptLines {
  private final BufferedReader lines;
  private final boolean decoded;

  public ScriptLines(InputStream source) throws IOException {
    InputStream in = new BufferedInputStream(source);
    in.mark(2);
    String head = new String(in.readNBytes(2), ISO_8859_1);
    in.reset();
    // UTF-16 has a byte-order mark, or a zero in its first character.
    decoded = head.matches("(?s)\\xFF\\xFE|\\xFE\\xFF|\\x00.|.\\x00");
    lines =
        new BufferedReader(
            decoded
                ? new StringReader(TextFile.decode(in.readAllBytes()).text())
                : new InputStreamReader(in, ISO_8859_1));
  }

  /** Null after the last. */
  public @Nullable String next() throws IOException {
    String line = lines.readLine();
    return line == null || decoded ? line : TextFile.decode(line.getBytes(ISO_8859_1)).text();
  }
}
