package dev.visor.scene;

import org.jspecify.annotations.Nullable;

/** What a game can tell about the looks of its buffs and debuffs. Drawing thread only. */
public interface EffectArt {
  /** For a game that has nothing to tell. */
  EffectArt NONE =
      new EffectArt() {
        @Override
        public @Nullable ImageSource icon(int effectId) {
          return null;
        }

        @Override
        public @Nullable Emblem emblem(int effectId) {
          return null;
        }
      };

  /**
   * What goes on the badge that stands in for an icon.
   *
   * @param symbol a character of {@link TextStyle#ICONS}
   * @param mark a digit or sign for the corner, such as the number of shadows left; may be empty
   */
  record Emblem(Rgba color, String symbol, String mark) {}

  /** The game's own icon, from the player's installation. The same instance every time. */
  @Nullable ImageSource icon(int effectId);

  @Nullable Emblem emblem(int effectId);
}
