package dev.visor.game.wow.names;

import dev.visor.scene.EffectArt;
import dev.visor.scene.ImageSource;
import org.jspecify.annotations.Nullable;

/** Visor's emblems for auras. The game's own icons are not read. */
public final class WowEffectArt implements EffectArt {
  @Override
  public @Nullable ImageSource icon(int effectId) {
    return null;
  }

  @Override
  public @Nullable Emblem emblem(int effectId) {
    return SpellTable.ALL.emblems.get(effectId);
  }
}
