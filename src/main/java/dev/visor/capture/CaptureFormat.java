package dev.visor.capture;

import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** A kind of file that holds one game's packets. */
public interface CaptureFormat {
  /** For the list of what Visor reads, such as "PacketViewer logs". */
  String name();

  /** Judges by the file's first few kilobytes, which may be fewer or none. */
  boolean recognizes(byte[] head);

  /** The stream is buffered, at its start, and closed by the caller. */
  FrameReader open(Path file, InputStream in, PacketSink sink) throws IOException;
}
