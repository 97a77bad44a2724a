package dev.visor.game.ffxi.decode;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.packet.Packet;
import dev.visor.world.Action;
import dev.visor.world.Cast;
import dev.visor.world.Catalog;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who is casting what. The end can go untold, as when the caster walks out of range. */
final class Casts implements Topic.State {
  static final Topic<Casts> TOPIC =
      new Topic<>(Casts.class, Casts::new)
          .reads(
              Rule.fromServer(Act.OPCODE)
                  .when(packet -> begins(packet) || ends(packet))
                  .file(Casts::file),
              Casts::read);

  /** Slowing effects can double a cast time, and the word of its end takes a while to arrive. */
  private static final int SLOWEST = 2;

  private static final long GRACE = 3 * Micros.SECOND;
  private static final long LONGEST_UNKNOWN = 12 * Micros.SECOND;

  private final Catalog catalog;
  private final Map<Long, Cast> byActor = new HashMap<>();

  private Casts(Decoding decoding) {
    catalog = decoding.catalog;
  }

  private static boolean isStart(Borrowed packet) {
    return switch (packet.readInt(Act.CATEGORY)) {
      case Act.SKILL_BEGINS, Act.SPELL_BEGINS, Act.ITEM_BEGINS, Act.SHOT_BEGINS -> true;
      default -> false;
    };
  }

  private static boolean begins(Borrowed packet) {
    return isStart(packet)
        && !ends(packet)
        && packet.has(Act.VALUE)
        && packet.read(Act.TARGETS) > 0;
  }

  private static boolean ends(Borrowed packet) {
    return switch (packet.readInt(Act.CATEGORY)) {
      case Act.SPELL_ENDS,
          Act.SHOT_ENDS,
          Act.WEAPON_SKILL,
          Act.ITEM_ENDS,
          Act.MONSTER_SKILL,
          Act.PET_SKILL ->
          true;
      default ->
          isStart(packet) && (packet.read(Act.ARGUMENT) & Act.CODE_BITS) == Act.INTERRUPT_CODE;
    };
  }

  private static void file(Borrowed packet, Filer filer) {
    if (ends(packet)) {
      filer.forgetOf(packet.read(Act.ACTOR_ID));
    } else {
      filer.keepOf(packet.read(Act.ACTOR_ID));
    }
  }

  private void read(Packet packet) {
    if (ends(Borrowed.of(packet))) {
      byActor.remove(Act.ACTOR_ID.read(packet.bytes()));
    } else {
      begin(packet.time(), packet.bytes());
    }
  }

  @Nullable Cast of(long actor) {
    return byActor.isEmpty() ? null : byActor.get(actor);
  }

  private void begin(long time, byte[] packet) {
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

  void expire(long now) {
    byActor.values().removeIf(cast -> now - cast.startedAt() > patience(cast));
  }

  @Override
  public void changeZone() {
    byActor.clear();
  }

  private static long patience(Cast cast) {
    return cast.endsAt() == null
        ? LONGEST_UNKNOWN
        : (cast.endsAt() - cast.startedAt()) * SLOWEST + GRACE;
  }
}
