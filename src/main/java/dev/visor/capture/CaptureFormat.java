package dev.visor.capture;

import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A kind of file that holds one game's packets. */
public interface CaptureFormat {
  /** For the list of what Visor reads, such as "PacketViewer logs". */
  String name();

  /** Judges by the file's first few kilobytes, which may be fewer or none. */
  boolean recognizes(byte[] head);

  /** The stream is buffered, at its start, and closed by the caller. */
  FrameReader open(Path file, InputStream in, PacketSink sink) throws IOException;

  /** Null unless this format's files have that ending, such as {@code pkt}, and can be written. */
  default @Nullable Function<OutputStream, Export> export(String ending) {
    return null;
  }
}
