package dev.visor.paths;

import dev.visor.base.Micros;
import dev.visor.base.SafeText;
import dev.visor.world.Position;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.Locale;

/** How a point is written, to the very space as Pathlog writes it. */
public record PointFormat(
    boolean rotation, boolean table, boolean named, boolean stamped, String stampFormat) {
  private static final String INDENT = "    ";

  String line(Position point, long time) {
    return cells(point) + "    " + stamp(time);
  }

  String line(Position point, long time, String comment) {
    return cells(point) + "   " + stamp(time) + "    -- " + SafeText.line(comment);
  }

  private String cells(Position point) {
    return INDENT
        + (table ? "{ " : "")
        + cell("x", point.x(), 8)
        + " "
        + cell("y", point.y(), 7)
        + " "
        + cell("z", point.z(), 8)
        + (rotation
            ? String.format(Locale.ROOT, "%s%4d,", named ? " rot =" : "", point.heading())
            : "")
        + (table ? " }," : "");
  }

  /** Rounds as C does, where Java's formatter would round a tie up. */
  private String cell(String name, float value, int width) {
    String digits =
        new BigDecimal((double) Math.abs(value))
            .setScale(3, RoundingMode.HALF_EVEN)
            .toPlainString();
    String number = (Math.copySign(1, value) < 0 ? "-" : "") + digits;
    return (named ? name + " = " : "")
        + " ".repeat(Math.max(0, width - number.length()))
        + number
        + ",";
  }

  private String stamp(long time) {
    return stamped
        ? SafeText.line(
            Strftime.format(stampFormat, Micros.toInstant(time).atZone(ZoneId.systemDefault())))
        : "";
  }
}
