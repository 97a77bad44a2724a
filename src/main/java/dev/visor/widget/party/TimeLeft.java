package dev.visor.widget.party;

import dev.visor.base.Micros;

/**
 * A countdown in words.
 *
 * @param changesAt when the words are no longer right
 */
record TimeLeft(String text, long changesAt) {
  private static final long MINUTE = 60;
  private static final long HOUR = 3600;
  private static final long TENTH = Micros.SECOND / 10;
  private static final TimeLeft OVER = new TimeLeft("", Micros.NEVER);

  /** {@code 2h}, {@code 45m} or {@code 59}. */
  static TimeLeft coarse(long endsAt, long now) {
    long seconds = unitsUntil(endsAt, now, Micros.SECOND);
    if (seconds <= 0) {
      return OVER;
    }
    long unit = seconds >= HOUR ? HOUR : seconds >= MINUTE ? MINUTE : 1;
    long count = seconds / unit;
    String suffix = unit == HOUR ? "h" : unit == MINUTE ? "m" : "";
    return new TimeLeft(count + suffix, endsAt - (count * unit - 1) * Micros.SECOND);
  }

  /** {@code 1.8}. */
  static TimeLeft tenths(long endsAt, long now) {
    long tenths = unitsUntil(endsAt, now, TENTH);
    return tenths <= 0
        ? OVER
        : new TimeLeft(tenths / 10 + "." + tenths % 10, endsAt - (tenths - 1) * TENTH);
  }

  private static long unitsUntil(long end, long now, long unit) {
    return -Math.floorDiv(now - end, unit);
  }
}
