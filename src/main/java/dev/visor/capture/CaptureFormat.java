package dev.visor.capture;

import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A kind of file that holds one game's packets. */
public interface CaptureFormat {
  /** For the list of what Visor reads, such as "PacketViewer logs". */
  String name();

  /** Judges by the file's first few kilobytes, which may be fewer or none. */
  boolean recognizes(byte[] head);

  /** The stream is buffered, at its start, and closed by the caller. */
  FrameReader open(Path file, InputStream in, PacketSink sink) throws IOException;

  /** Writes packets into a file of one format. */
  interface Writer {
    /** False if the format has no place for this packet. */
    boolean write(Packet packet) throws IOException;
  }

  /** Null unless the file is named as those of this format are, and Visor can write them. */
  default @Nullable Writer writer(Path file, OutputStream out) {
    return null;
  }
}
