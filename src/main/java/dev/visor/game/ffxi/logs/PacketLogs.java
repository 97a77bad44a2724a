package dev.visor.game.ffxi.logs;

import dev.visor.capture.CaptureFormat;
import dev.visor.capture.FrameReader;
import dev.visor.capture.TextLines;
import dev.visor.packet.PacketSink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** The text logs of PacketViewer, and of captain and Packeteer, which are much alike. */
public final class PacketLogs implements CaptureFormat {
  @Override
  public String name() {
    return "PacketViewer logs";
  }

  @Override
  public boolean recognizes(byte[] head) {
    try {
      TextLines lines = new TextLines(new ByteArrayInputStream(head));
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (HexRow.isRuler(line) || PacketHeading.isPacketeers(line)) {
          return true;
        }
      }
      return false;
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  @Override
  public FrameReader open(Path file, InputStream in, PacketSink sink) throws IOException {
    return new LogReader(file, new TextLines(in), sink);
  }
}
