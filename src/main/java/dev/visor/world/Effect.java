package dev.visor.world;

import org.jspecify.annotations.Nullable;

/**
 * A buff or debuff. The end is null when it has none or was not told.
 *
 * @param harmful whether the server called it a debuff, which holds even if no table knows it
 */
public record Effect(int id, @Nullable Long endsAt, int stacks, boolean harmful) {
  public Effect(int id, @Nullable Long endsAt) {
    this(id, endsAt, 1, false);
  }

  public boolean isDebuff(Catalog catalog) {
    Catalog.EffectInfo info = catalog.effect(id);
    return harmful || (info != null && info.category() == Catalog.EffectInfo.Category.DEBUFF);
  }
}
