package dev.visor.game.wow.pkt;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.visor.capture.CaptureFormat;
import dev.visor.capture.Export;
import dev.visor.capture.FrameReader;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** WowPacketParser's files. */
public final class PktFormat implements CaptureFormat {
  static final byte[] MAGIC = "PKT".getBytes(US_ASCII);

  private final @Nullable Version assumed;

  /** The version is the user's word for files that do not say theirs. */
  public PktFormat(@Nullable Version assumed) {
    this.assumed = assumed;
  }

  @Override
  public String name() {
    return "WowPacketParser's .pkt files";
  }

  @Override
  public boolean recognizes(byte[] head) {
    return hasHeader(head) || Headerless.of(head) != null;
  }

  private static boolean hasHeader(byte[] head) {
    return head.length > MAGIC.length + 1
        && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length)
        && head[MAGIC.length + 1] < ' ';
  }

  @Override
  public FrameReader open(Path file, InputStream in, PacketSink sink) throws IOException {
    in.mark(Headerless.LOOKED_AT);
    byte[] head = in.readNBytes(Headerless.LOOKED_AT);
    in.reset();
    return new PktReader(file, in, hasHeader(head) ? null : Headerless.of(head), assumed, sink);
  }

  @Override
  public @Nullable Function<OutputStream, Export> export(String ending) {
    return ending.equals("pkt") ? PktWriter::new : null;
  }
}
