package dev.visor.widget.party;

import dev.visor.widget.party.layout.Element;
import dev.visor.widget.party.layout.Params;
import dev.visor.widget.party.layout.Part;
import dev.visor.world.Catalog;
import dev.visor.world.Effect;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of a row's states hold, and what they fade and hide. */
final class RowStates {
  private final Map<Part, String> captions = new EnumMap<>(Part.class);
  private final Set<String> hidden = new HashSet<>();
  private float opacity = 1;

  RowStates(Element row, Member member, boolean casting, Catalog catalog) {
    for (Element child : row.children()) {
      String caption = captionIfHolds(child, member, catalog);
      if (caption != null) {
        captions.put(child.part(), caption);
      }
      if (caption != null || (casting && child.part() == Part.CAST)) {
        hidden.addAll(child.get(Params.HIDE));
      }
    }
    for (Element child : row.children()) {
      if (holds(child) && !hides(child)) {
        opacity = Math.min(opacity, child.get(Params.OPACITY).floatValue());
      }
    }
  }

  boolean holds(Element state) {
    return captions.containsKey(state.part());
  }

  /** What a state says when the layout gives it no words. */
  String caption(Element state) {
    return captions.getOrDefault(state.part(), "");
  }

  boolean hides(Element element) {
    return hidden.contains(element.path());
  }

  float opacity() {
    return opacity;
  }

  private static @Nullable String captionIfHolds(Element state, Member member, Catalog catalog) {
    Member.Whereabouts where = member.whereabouts();
    return switch (state.part()) {
      case LOW_HP -> isLow(member.vitals(), state.get(Params.PERCENT)) ? "" : null;
      case REMOVABLE -> firstRemovable(member, catalog);
      case OUT_OF_RANGE ->
          !member.isElsewhere() && where.reach() != Member.Reach.CASTING ? "" : null;
      case DEAD ->
          !member.vitals().dead()
              ? null
              : member.vitals().life() == Member.Life.GHOST ? "Ghost" : catalog.rules().dead();
      case AWAY -> member.vitals().life() == Member.Life.AWAY ? "Away" : null;
      case OFFLINE -> member.vitals().life() == Member.Life.OFFLINE ? "Offline" : null;
      case OUT_OF_ZONE -> where.otherZone() == null ? null : where.otherZone().name();
      default -> null;
    };
  }

  private static boolean isLow(Member.Vitals vitals, double limit) {
    Double percent = vitals.hp().percent();
    return !vitals.dead() && percent != null && percent < limit;
  }

  private static @Nullable String firstRemovable(Member member, Catalog catalog) {
    for (Effect effect : member.buffs()) {
      Catalog.EffectInfo info = catalog.effect(effect.id());
      if (info != null && info.removable()) {
        return info.name();
      }
    }
    return null;
  }
}
