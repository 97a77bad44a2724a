package dev.visor.widget.palette;

import dev.visor.base.Micros;
import dev.visor.widget.kit.Tone;
import dev.visor.widget.palette.files.PaletteSettings.Extras;
import dev.visor.world.Catalog.ActionInfo;
import dev.visor.world.Recast;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.List;
import java.util.Locale;

/**
 * Whether a macro's spells and abilities can be used now.
 *
 * @param sweep the share of the longest recast that is left; 0 when all are ready
 * @param countdown that recast in words; empty when all are ready
 * @param validFor microseconds until the sweep or the countdown changes
 */
record Readiness(
    float sweep, String countdown, boolean lacksMana, boolean lacksPower, long validFor) {
  /** The sweep moves in steps that divide a second, and are as long as still looks smooth. */
  private static final long[] TICKS = {
    Micros.SECOND, Micros.SECOND / 2, Micros.SECOND / 4, Micros.SECOND / 10
  };

  private static final int SMOOTH_STEPS = 60;
  private static final int MINUTE = 60;

  static Readiness of(List<ActionInfo> actions, World world, long now, Extras extras) {
    Unit self = extras.dimming() ? world.self() : null;
    boolean mana = false;
    boolean power = false;
    Recast longest = new Recast(now, now);
    for (ActionInfo action : actions) {
      mana |= self != null && lacks(self.mana(), action.manaCost());
      power |= self != null && lacks(self.power(), action.powerCost());
      Recast recast = action.timer() == null ? null : world.recasts().get(action.timer());
      if (extras.recasts() && recast != null && recast.readyAt() > longest.readyAt()) {
        longest = recast;
      }
    }
    long left = longest.readyAt() - now;
    if (left <= 0) {
      return new Readiness(0, "", mana, power, Micros.NEVER);
    }
    long total = Math.max(1, longest.readyAt() - longest.startedAt());
    long tick = tick(total);
    long validFor = (left - 1) % tick + 1;
    float sweep = Math.min(1, (float) (left - validFor + tick) / total);
    return new Readiness(sweep, countdown(left), mana, power, validFor);
  }

  private static boolean lacks(Resource pool, int cost) {
    return pool.current() != null && pool.current() < cost;
  }

  private static long tick(long total) {
    for (long tick : TICKS) {
      if (total / tick >= SMOOTH_STEPS) {
        return tick;
      }
    }
    return TICKS[TICKS.length - 1];
  }

  private static String countdown(long left) {
    long seconds = (left - 1) / Micros.SECOND + 1;
    return seconds < MINUTE
        ? Long.toString(seconds)
        : String.format(Locale.ROOT, "%d:%02d", seconds / MINUTE, seconds % MINUTE);
  }

  boolean isShort() {
    return lacksMana || lacksPower;
  }

  /** What {@link #isShort} is short of, and in {@link #shortageTone} how that is written. */
  String shortage() {
    return lacksMana ? "MP" : "TP";
  }

  Tone shortageTone() {
    return lacksMana ? Tone.MANA : Tone.ACCENT;
  }
}
