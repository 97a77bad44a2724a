package dev.visor.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.Dissection;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;

/** PacketViewer's text, as in its {@code full.log}. */
final class TextExport implements Export {
  private static final String RULER =
"""
        |  0  1  2  3  4  5  6  7  8  9  A  B  C  D  E  F      | 0123456789ABCDEF
    -----------------------------------------------------  ----------------------
""";
  private static final int WIDTH = 16;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** Heads the log of a game that cannot read it back, lest another take it for its own. */
  private static final String NOTE = "-- Visor's log of ";

  private final OutputStream out;

  TextExport(OutputStream out, CaptureGame game) throws IOException {
    this.out = out;
    if (game.captureFormats().stream()
        .noneMatch(format -> format.recognizes(RULER.getBytes(US_ASCII)))) {
      out.write((NOTE + game.id() + "\n\n").getBytes(UTF_8));
    }
  }

  static void refuseIfForReadingOnly(Path file, byte[] head) {
    if (new String(head, ISO_8859_1).startsWith(NOTE)) {
      throw new VisorException(
          file
              + " is a text export, which Visor cannot read back for this game. Use the recording, or export to pcapng.");
    }
  }

  @Override
  public void packet(Dissection dissection) throws IOException {
    Packet packet = dissection.packet();
    if (packet.direction() == Direction.FROM_BRIDGE) {
      return;
    }
    StringBuilder text =
        new StringBuilder(
            String.format(
                "[%s] %s packet 0x%03X:",
                STAMP.format(Micros.toInstant(packet.time()).atZone(ZoneId.systemDefault())),
                packet.direction() == Direction.TO_SERVER ? "Outgoing" : "Incoming",
                packet.opcode()));
    text.append('\n').append(RULER);
    byte[] bytes = dissection.bytes();
    for (int row = 0; row * WIDTH < bytes.length; row++) {
      row(text, bytes, row);
    }
    out.write(text.append('\n').toString().getBytes(US_ASCII));
  }

  private static void row(StringBuilder text, byte[] bytes, int row) {
    String number = String.format("%3X", row);
    StringBuilder letters = new StringBuilder();
    text.append("    ").append(number).append(" |");
    for (int at = row * WIDTH; at < (row + 1) * WIDTH; at++) {
      text.append(' ').append(at < bytes.length ? HEX.toHexDigits(bytes[at]) : "--");
      letters.append(at < bytes.length ? letter(bytes[at]) : "-");
    }
    text.append("  ").append(number).append(" | ").append(letters).append('\n');
  }

  private static String letter(byte value) {
    if (value == '\\') {
      return "\\\\";
    }
    return value >= ' ' && value <= '~' ? Character.toString(value) : ".";
  }
}
