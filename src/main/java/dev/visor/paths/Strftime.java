package dev.visor.paths;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The time formats of Lua's {@code os.date}. An unknown code stays as it is. */
final class Strftime {
  private static final Pattern CODE = Pattern.compile("%(.)");

  private Strftime() {}

  /** A {@code !} in front asks for UTC. */
  static String format(String format, ZonedDateTime local) {
    if (format.startsWith("!")) {
      return expand(format.substring(1), local.withZoneSameInstant(ZoneOffset.UTC));
    }
    return expand(format, local);
  }

  private static String expand(String format, ZonedDateTime time) {
    return CODE.matcher(format)
        .replaceAll(code -> Matcher.quoteReplacement(part(code.group(1).charAt(0), time)));
  }

  private static String part(char code, ZonedDateTime time) {
    int weekday = time.getDayOfWeek().getValue();
    return switch (code) {
      case 'H',
          'I',
          'M',
          'S',
          'Y',
          'y',
          'm',
          'd',
          'j',
          'a',
          'A',
          'b',
          'B',
          'h',
          'C',
          'D',
          'F',
          'R',
          'T',
          'r',
          's',
          'z',
          'Z' ->
          String.format(Locale.US, "%t" + code, time);
      case 'p' -> String.format(Locale.US, "%Tp", time);
      case 'e' -> String.format(Locale.US, "%2d", time.getDayOfMonth());
      case 'c' -> expand("%D %T", time);
      case 'x' -> expand("%D", time);
      case 'X' -> expand("%T", time);
      case 'u' -> Integer.toString(weekday);
      case 'w' -> Integer.toString(weekday % 7);
      case 'U' -> week(time, weekday % 7);
      case 'W' -> week(time, weekday - 1);
      case '%' -> "%";
      default -> "%" + code;
    };
  }

  private static String week(ZonedDateTime time, int daysIntoWeek) {
    return String.format(Locale.US, "%02d", (time.getDayOfYear() + 6 - daysIntoWeek) / 7);
  }
}
