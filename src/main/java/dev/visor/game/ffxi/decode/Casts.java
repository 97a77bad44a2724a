package dev.visor.game.ffxi.decode;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.world.Action;
import dev.visor.world.Cast;
import dev.visor.world.Catalog;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who is casting what. The end can go untold, as when the caster walks out of range. */
final class Casts {
  /** Slowing effects can double a cast time, and the word of its end takes a while to arrive. */
  private static final int SLOWEST = 2;

  private static final long GRACE = 3 * Micros.SECOND;
  private static final long LONGEST_UNKNOWN = 12 * Micros.SECOND;

  private final Catalog catalog;
  private final Map<Long, Cast> byActor = new HashMap<>();

  Casts(Catalog catalog) {
    this.catalog = catalog;
  }

  @Nullable Cast of(long actor) {
    return byActor.isEmpty() ? null : byActor.get(actor);
  }

  void begin(long time, byte[] packet) {
    expire(time);
    if (byActor.size() >= Ids.INDEX_LIMIT) {
      return;
    }
    int id = Act.VALUE.readInt(packet);
    Action action =
        switch (Act.CATEGORY.readInt(packet)) {
          case Act.SPELL_BEGINS -> new Action(Action.Kind.SPELL, id);
          case Act.SKILL_BEGINS -> new Action(Action.Kind.SKILL, id);
          case Act.ITEM_BEGINS -> new Action(Action.Kind.ITEM, id);
          default -> new Action(Action.Kind.SHOT, 0);
        };
    Catalog.ActionInfo spell = action.kind() == Action.Kind.SPELL ? catalog.action(action) : null;
    Long endsAt = spell == null ? null : time + spell.castTime();
    byActor.put(
        Act.ACTOR_ID.read(packet),
        new Cast(action, time, endsAt, Ids.orNull(Act.TARGET_ID.read(packet))));
  }

  void end(byte[] packet) {
    byActor.remove(Act.ACTOR_ID.read(packet));
  }

  void expire(long now) {
    byActor.values().removeIf(cast -> now - cast.startedAt() > patience(cast));
  }

  void clear() {
    byActor.clear();
  }

  private static long patience(Cast cast) {
    return cast.endsAt() == null
        ? LONGEST_UNKNOWN
        : (cast.endsAt() - cast.startedAt()) * SLOWEST + GRACE;
  }
}
