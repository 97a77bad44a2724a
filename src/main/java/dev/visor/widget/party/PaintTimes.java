package dev.visor.widget.party;

import dev.visor.base.Micros;
import dev.visor.widget.Frame;

/** The time at which a row was painted, and until when that painting holds. */
final class PaintTimes {
  /** On the feed's clock. */
  final long now;

  final long animationTime;
  final boolean settled;
  private long timerDue = Micros.NEVER;
  private long animationDue = Micros.NEVER;

  PaintTimes(Frame frame) {
    now = frame.now();
    animationTime = frame.animationTime();
    settled = frame.settled();
  }

  void timerChangesAt(long time) {
    timerDue = Math.min(timerDue, time);
  }

  void animationChangesAt(long time) {
    animationDue = Math.min(animationDue, time);
  }

  /** A replay can also go back. */
  boolean holdAt(Frame frame) {
    return frame.now() >= now && frame.settled() == settled && validFor(frame) > 0;
  }

  long validFor(Frame frame) {
    return Math.min(
        timerDue == Micros.NEVER ? Micros.NEVER : timerDue - frame.now(),
        animationDue == Micros.NEVER ? Micros.NEVER : animationDue - frame.animationTime());
  }
}
