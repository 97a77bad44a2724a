package dev.visor.widget.party;

import dev.visor.base.Micros;
import dev.visor.world.Cast;
import dev.visor.world.Catalog;
import org.jspecify.annotations.Nullable;

/** A cast as its bar shows it. Each answer notes when it will change. */
record CastProgress(Cast cast, PaintTimes clocks) {
  /** The end is an estimate, and the packet that tells of it never comes if the caster left. */
  private static final long OVERDUE = 5 * Micros.SECOND;

  /** In pixels. */
  private static final double SHORT_BAR = 45;

  private static final long BEAT = 125 * Micros.MILLISECOND;

  /** Null if there is nothing to show. */
  static @Nullable CastProgress of(@Nullable Cast cast, PaintTimes clocks) {
    if (cast == null) {
      return null;
    }
    long givenUpAt = (cast.endsAt() != null ? cast.endsAt() : cast.startedAt()) + OVERDUE;
    if (clocks.now >= givenUpAt) {
      return null;
    }
    clocks.timerChangesAt(givenUpAt);
    return new CastProgress(cast, clocks);
  }

  /** Full when the end is unknown. It moves by at least a step of time and a pixel at once. */
  double fill(long leastStep, double pixels) {
    Long endsAt = cast.endsAt();
    if (endsAt == null || clocks.now >= endsAt || endsAt <= cast.startedAt()) {
      return 1;
    }
    long step = Math.max(leastStep, (long) ((endsAt - cast.startedAt()) / Math.max(1, pixels)));
    if (pixels < SHORT_BAR) {
      // A raid has many of these at once. On a common beat they cost one drawing between them.
      long beat = clocks.now - Math.floorMod(clocks.now, Math.max(leastStep, BEAT));
      clocks.timerChangesAt(Math.min(endsAt, beat + Math.max(leastStep, BEAT)));
      return (double) Math.max(0, beat - cast.startedAt()) / (endsAt - cast.startedAt());
    }
    long elapsed = Math.max(0, clocks.now - cast.startedAt()) / step * step;
    clocks.timerChangesAt(Math.min(endsAt, cast.startedAt() + elapsed + step));
    return (double) elapsed / (endsAt - cast.startedAt());
  }

  String timeLeft() {
    if (cast.endsAt() == null) {
      return "";
    }
    TimeLeft left = TimeLeft.tenths(cast.endsAt(), clocks.now);
    clocks.timerChangesAt(left.changesAt());
    return left.text();
  }

  String name(Catalog catalog) {
    Catalog.ActionInfo info = catalog.action(cast.action());
    if (info != null) {
      return info.name();
    }
    return switch (cast.action().kind()) {
      case SPELL -> "Casting";
      case ABILITY, SKILL -> "Readying";
      case ITEM -> "Using an item";
      case SHOT -> "Aiming";
    };
  }
}
