package dev.visor.capture;

import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.protocol.Dissection;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a feed in one of the formats that other programs, or Visor, read. */
public interface Export {
  void packet(Dissection packet) throws IOException;

  /** False if the format has no place for this packet, which must then be left out. */
  default boolean holds(Packet packet) {
    return true;
  }

  /** A login or a logout, for which few formats have room. */
  default void event(FeedEvent event) throws IOException {}

  /** Visor's own format. */
  static Export recording(OutputStream out, String game, long start) throws IOException {
    out.write(RecordingFormat.header(game));
    out.write(RecordingFormat.session(start));
    return new Export() {
      @Override
      public void packet(Dissection packet) throws IOException {
        event(packet.packet());
      }

      @Override
      public void event(FeedEvent event) throws IOException {
        out.write(RecordingFormat.record(event));
      }
    };
  }

  static Export pcapng(OutputStream out, String game) throws IOException {
    return new PcapngExport(out, game);
  }

  /** PacketViewer's {@code full.log}. */
  static Export text(OutputStream out, CaptureGame game) throws IOException {
    return new TextExport(out, game);
  }
}
