package dev.visor.widget.party;

import dev.visor.base.Micros;

/**
 * A bar's animated value. XivParty moves it a share of the remaining way at each update; here the
 * number of updates follows from the time, so it does not matter how often it is drawn.
 */
final class BarAnimation {
  private static final double THOUSANDTHS = 1000;
  private static final double HALF_THOUSANDTH = 0.5 / THOUSANDTHS;
  private static final double MOST_STEPS = 1e9;

  private double exact;
  private double target;
  private long steppedAt;

  void jumpTo(double value) {
    exact = value;
    target = value;
  }

  /** A resting bar takes its first step at once. */
  void approach(double value, double speed, long step, long now) {
    advance(speed, step, now);
    if (value != target) {
      if (isAtRest()) {
        steppedAt = now - step;
      }
      target = value;
      advance(speed, step, now);
    }
  }

  /** To three decimals. */
  double shown() {
    return round(exact);
  }

  /** When {@link #shown} next changes. */
  long nextChange(double speed, long step) {
    if (isAtRest()) {
      return Micros.NEVER;
    }
    double gap = Math.abs(target - exact);
    double gapAtChange = Math.abs(target - shown()) - HALF_THOUSANDTH;
    double steps = Math.ceil(Math.log(gapAtChange / gap) / Math.log1p(-share(speed)));
    return steppedAt + step * (steps >= 1 ? (long) Math.min(steps, MOST_STEPS) : 1);
  }

  private void advance(double speed, long step, long now) {
    long steps = (now - steppedAt) / step;
    if (!isAtRest() && steps > 0) {
      exact = target + (exact - target) * Math.pow(1 - share(speed), (double) steps);
      steppedAt += steps * step;
    }
    if (isAtRest()) {
      exact = target;
    }
  }

  private boolean isAtRest() {
    return round(exact) == round(target);
  }

  private static double share(double speed) {
    return speed <= 0 || speed > 1 ? 1 : speed;
  }

  private static double round(double value) {
    return Math.floor(value * THOUSANDTHS + 0.5) / THOUSANDTHS;
  }
}
