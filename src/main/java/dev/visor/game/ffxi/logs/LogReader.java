package dev.visor.game.ffxi.logs;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.capture.FrameReader;
import dev.visor.capture.TextLines;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.packet.Direction;
import dev.visor.packet.PacketSink;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a text log packet by packet. One with a damaged row costs only itself. */
final class LogReader implements FrameReader {
  private static final int CONNECTION = 1;
  private static final int LARGEST_PACKET = 512;

  private final Path file;
  private final TextLines lines;
  private final PacketSink sink;
  private final @Nullable Direction fileDirection;
  private final byte[] packet = new byte[LARGEST_PACKET];

  private String previous = "";
  private @Nullable Direction direction;
  private long time;
  private boolean packeteer;
  private boolean opened;

  /** Whether a heading has been read and its packet is not whole yet. */
  private boolean inPacket;

  private int filled;
  private long headingLine;
  private long damaged;
  private long firstDamagedLine;

  LogReader(Path file, TextLines lines, PacketSink sink) {
    this.file = file;
    this.lines = lines;
    this.sink = sink;
    fileDirection = PacketHeading.direction(file);
  }

  @Override
  public boolean readFrame() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (HexRow.isRuler(line)) {
        begin(previous, false);
      } else if (PacketHeading.isPacketeers(line)) {
        begin(line, true);
      } else if (inPacket && completes(line)) {
        publish();
        return true;
      }
      previous = line;
    }
    if (inPacket || PacketHeading.time(previous) != null) {
      throw new EOFException();
    }
    return false;
  }

  private void begin(String heading, boolean byPacketeer) {
    if (inPacket && damaged++ == 0) {
      firstDamagedLine = headingLine;
    }
    Long stamp = PacketHeading.time(heading);
    time = stamp != null ? stamp : time;
    Direction told = PacketHeading.direction(heading);
    direction = told != null ? told : fileDirection;
    packeteer = byPacketeer;
    inPacket = true;
    filled = 0;
    headingLine = Math.max(1, lines.number() - (byPacketeer ? 0 : 1));
  }

  private boolean completes(String line) {
    HexRow row = packeteer ? HexRow.indented(line, filled / HexRow.WIDTH) : HexRow.numbered(line);
    if (row == null || row.number() * HexRow.WIDTH != filled || filled == LARGEST_PACKET) {
      return false;
    }
    System.arraycopy(row.bytes(), 0, packet, filled, row.bytes().length);
    filled += row.bytes().length;
    if (!SubPackets.startsAt(packet, 0, filled)) {
      return false;
    }
    if (direction == null && !opened) {
      throw new VisorException(
          file
              + ":"
              + headingLine
              + ": the log does not say which way its packets went."
              + " Put \"incoming\" or \"outgoing\" into the file's name.");
    }
    return direction != null;
  }

  private void publish() {
    inPacket = false;
    previous = "";
    if (!opened) {
      opened = true;
      sink.opened(time, CONNECTION, 0, false);
    }
    if (direction != null) {
      SubPackets.eraseSecrets(direction, packet, 0);
      int opcode = SubPackets.opcode(packet, 0);
      sink.packet(time, CONNECTION, direction, opcode, packet, 0, SubPackets.size(packet, 0));
    }
  }

  @Override
  public long time() {
    return time;
  }

  @Override
  public void finish() {
    lines.warnOfCuts(file);
    if (damaged > 0) {
      String others = damaged == 1 ? "" : ", and " + (damaged - 1) + " more after it";
      Log.warn(file + ":" + firstDamagedLine + ": skipped a damaged packet" + others + ".");
    }
  }
}
