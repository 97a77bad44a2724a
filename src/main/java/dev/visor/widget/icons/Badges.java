package dev.visor.widget.icons;

import dev.visor.scene.EffectArt;
import dev.visor.scene.EffectArt.Emblem;
import dev.visor.scene.Rgba;
import dev.visor.world.Catalog;
import dev.visor.world.Catalog.EffectInfo;
import dev.visor.world.Catalog.EffectInfo.Category;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses each effect's badge: the game's emblem for it, or else two letters of its name. */
final class Badges {
  private final Catalog catalog;
  private final EffectArt art;
  private final Map<Integer, Badge> chosen = new HashMap<>();
  private @Nullable Map<Integer, String> abbreviations;

  Badges(Catalog catalog, EffectArt art) {
    this.catalog = catalog;
    this.art = art;
  }

  Badge of(int effectId) {
    EffectInfo effect = catalog.effect(effectId);
    if (effect == null) {
      return new Badge(color(Category.OTHER), false, Badge.Face.LETTERS, "?", "");
    }
    return chosen.computeIfAbsent(effectId, id -> choose(effect));
  }

  private Badge choose(EffectInfo effect) {
    boolean harmful = effect.category() == Category.DEBUFF;
    Emblem emblem = art.emblem(effect.id());
    if (emblem != null) {
      return new Badge(emblem.color(), harmful, Badge.Face.SYMBOL, emblem.symbol(), emblem.mark());
    }
    if (abbreviations == null) {
      abbreviations =
          Abbreviations.of(
              catalog.effects().stream().filter(each -> art.emblem(each.id()) == null).toList());
    }
    String letters = abbreviations.getOrDefault(effect.id(), "?");
    return new Badge(color(effect.category()), harmful, Badge.Face.LETTERS, letters, "");
  }

  private static Rgba color(Category category) {
    return new Rgba(
        switch (category) {
          case DEBUFF -> 0xB4506EFF;
          case DEFENCE -> 0x3F74C9FF;
          case OFFENCE -> 0xCC5A2EFF;
          case RECOVERY -> 0x2F9B5BFF;
          case ATTRIBUTE -> 0xA9791FFF;
          case SONG -> 0xBC4E9BFF;
          case ROLL -> 0xEFE5CBFF;
          case STANCE -> 0x7459C4FF;
          case STEALTH -> 0x3B8791FF;
          case OTHER -> 0x667389FF;
        });
  }
}
