package dev.visor.game.ffxi.logs;

import dev.visor.base.Micros;
import dev.visor.packet.Direction;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the line above a packet tells. Every part of it is optional. */
final class PacketHeading {
  private static final Pattern STAMP =
      Pattern.compile("\\[(\\d{4}-\\d\\d-\\d\\d) (\\d\\d:\\d\\d:\\d\\d)(\\.\\d{1,6})?]");

  private PacketHeading() {}

  static boolean isPacketeers(String line) {
    return line.contains("PacketId:") && (line.contains("[S->C]") || line.contains("[C->S]"));
  }

  /** The stamp is in the writer's local time, which is taken to be the reader's. */
  static @Nullable Long time(String line) {
    Matcher stamp = STAMP.matcher(line);
    if (!stamp.find()) {
      return null;
    }
    try {
      LocalDateTime local = LocalDateTime.parse(stamp.group(1) + "T" + stamp.group(2));
      long fraction =
          stamp.group(3) == null ? 0 : Micros.ofSeconds(Double.parseDouble(stamp.group(3)));
      return local.atZone(ZoneId.systemDefault()).toEpochSecond() * Micros.SECOND + fraction;
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  static @Nullable Direction direction(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    boolean incoming = lower.contains("incoming") || lower.contains("[s->c]");
    boolean outgoing = lower.contains("outgoing") || lower.contains("[c->s]");
    if (incoming == outgoing) {
      return null;
    }
    return incoming ? Direction.TO_CLIENT : Direction.TO_SERVER;
  }

  /** A log of one direction has it in the file's name, or else in the folder's. */
  static @Nullable Direction direction(Path file) {
    Direction named = direction(String.valueOf(file.getFileName()));
    Path folder = file.toAbsolutePath().normalize().getParent();
    return named != null || folder == null
        ? named
        : direction(String.valueOf(folder.getFileName()));
  }
}
