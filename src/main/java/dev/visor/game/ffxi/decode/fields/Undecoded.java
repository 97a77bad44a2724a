package dev.visor.game.ffxi.decode.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.visor.protocol.Definitions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** The packets that only tools look into. They are read when one is first shown. */
final class Undecoded {
  private static final String FILE = "packets.txt";
  static final Definitions PACKETS = read();

  private Undecoded() {}

  private static Definitions read() {
    try (InputStream in = requireNonNull(Undecoded.class.getResourceAsStream(FILE))) {
      return Definitions.parse(Path.of(FILE), new String(in.readAllBytes(), UTF_8));
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
