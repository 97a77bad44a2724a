package dev.visor.game.ffxi.demo;

import static dev.visor.base.Micros.SECOND;

import dev.visor.world.Catalog;
import dev.visor.world.Catalog.ActionInfo;
import dev.visor.world.Catalog.EffectInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an action does, which the demo reads from its name. */
final class ActionEffects {
  private static final Pattern TIER = Pattern.compile(" [IVX]+$");
  private static final Pattern FOR_THE_PARTY =
      Pattern.compile("(ra|ga|Roll|March|Minuet|Ballad|Madrigal|Minne)$");
  private static final long BUFF_TIME = 100 * SECOND;
  private static final long DEBUFF_TIME = 20 * SECOND;
  private static final int HP_PER_MP = 6;
  private static final int MOST_EFFECTS = 32;

  private final Map<String, EffectInfo> effects = new HashMap<>();
  private final Catalog catalog;

  ActionEffects(Catalog catalog) {
    this.catalog = catalog;
    catalog.effects().forEach(effect -> effects.putIfAbsent(effect.name(), effect));
  }

  private static String family(ActionInfo action) {
    return TIER.matcher(action.name()).replaceFirst("");
  }

  static boolean heals(ActionInfo action) {
    return action.name().startsWith("Cur")
        && !cleanses(action)
        && !action.name().startsWith("Curse");
  }

  static boolean cleanses(ActionInfo action) {
    return action.name().endsWith("na") || action.name().equals("Erase");
  }

  boolean isBuff(ActionInfo action) {
    EffectInfo effect = effectOf(action);
    return effect != null && effect.category() != EffectInfo.Category.DEBUFF;
  }

  /** Protectra gives Protect, and Victory March gives March. */
  private @Nullable EffectInfo effectOf(ActionInfo action) {
    String family = family(action);
    return Stream.of(family, family.replaceFirst("ra$", ""), family.replaceFirst(".* ", ""))
        .map(effects::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  void apply(ActionInfo action, Actor target, Arena arena, long now) {
    String family = family(action);
    if (family.equals("Raise") || family.equals("Arise")) {
      if (!target.isAlive() && arena.members.contains(target)) {
        target.hp = target.maxHp / 4;
        give(target, "Weakness", now + DEBUFF_TIME);
      }
      return;
    }
    EffectInfo effect = effectOf(action);
    boolean spreads = arena.members.contains(target) && FOR_THE_PARTY.matcher(family).find();
    for (Actor each : spreads ? arena.partyOf(target) : List.of(target)) {
      if (heals(action)) {
        each.changeHp(Math.max(action.manaCost(), 20) * (spreads ? HP_PER_MP / 2 : HP_PER_MP));
      } else if (cleanses(action)) {
        each.effects.keySet().stream()
            .filter(this::isRemovable)
            .findFirst()
            .ifPresent(each.effects::remove);
      } else if (effect != null) {
        give(each, effect.name(), now + (isBuff(action) ? BUFF_TIME : DEBUFF_TIME));
      }
    }
  }

  boolean isRemovable(int effect) {
    EffectInfo info = catalog.effect(effect);
    return info != null && info.removable();
  }

  void give(Actor actor, String effect, long until) {
    if (actor.isAlive() && actor.effects.size() < MOST_EFFECTS) {
      actor.effects.put(Objects.requireNonNull(effects.get(effect), effect).id(), until);
    }
  }
}
