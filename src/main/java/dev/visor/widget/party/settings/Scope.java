package dev.visor.widget.party.settings;

import dev.visor.world.Catalog;
import dev.visor.world.Job;
import dev.visor.world.Unit;
import dev.visor.world.World;
import org.jspecify.annotations.Nullable;

/**
 * Whose settings are meant. With no character it is {@code <global>}.
 *
 * @param job a code such as {@code WHM}; with none, job settings are left aside
 */
public record Scope(@Nullable String character, @Nullable String job) {
  public static final Scope GLOBAL = new Scope(null, null);

  /** The player and their main job, as far as they are known. */
  public static Scope of(World world, Catalog catalog) {
    Unit self = world.self();
    if (self == null || self.name() == null) {
      return GLOBAL;
    }
    Job job = self.job();
    Catalog.JobInfo info = job == null || job.id() == Job.NONE.id() ? null : catalog.job(job.id());
    return new Scope(self.name(), info == null ? null : info.code());
  }

  public Scope withoutJob() {
    return new Scope(character, null);
  }
}
