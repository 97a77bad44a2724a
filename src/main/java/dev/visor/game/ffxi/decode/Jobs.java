package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.world.Job;
import org.jspecify.annotations.Nullable;

/**
 * A main and a sub job.
 *
 * @param order how many packets came before the one that told them
 */
record Jobs(Job main, Job sub, long order) {
  /** Reads four bytes in a row: job, level, sub job, level. */
  static Jobs read(byte[] packet, Field job, long order) {
    return new Jobs(
        new Job(job.readInt(packet, 0), job.readInt(packet, 1)),
        new Job(job.readInt(packet, 2), job.readInt(packet, 3)),
        order);
  }

  /** Null if the table of levels stops short of either job. */
  static @Nullable Jobs fromTable(
      byte[] packet, Field job, Field subJob, Field levels, long order) {
    int main = job.readInt(packet);
    int sub = subJob.readInt(packet);
    if (main == 0 || levels.offset() + Math.max(main, sub) >= levels.end()) {
      return null;
    }
    int level = Byte.toUnsignedInt(packet[levels.offset() + main]);
    int subLevel = Math.min(Byte.toUnsignedInt(packet[levels.offset() + sub]), subLevelAt(level));
    return new Jobs(new Job(main, level), sub == 0 ? Job.NONE : new Job(sub, subLevel), order);
  }

  static int subLevelAt(int level) {
    return Math.max(1, level / 2);
  }

  static @Nullable Jobs later(@Nullable Jobs one, @Nullable Jobs other) {
    return one == null || (other != null && other.order > one.order) ? other : one;
  }

  boolean differOnlyInLevel(Jobs other) {
    return main.id() == other.main.id() && sub.id() == other.sub.id();
  }
}
