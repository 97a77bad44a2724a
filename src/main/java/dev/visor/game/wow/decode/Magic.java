package dev.visor.game.wow.decode;

import dev.visor.base.Micros;
import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Spells;
import dev.visor.game.wow.message.UpdateField;
import dev.visor.game.wow.wire.Version;
import dev.visor.world.Action;
import dev.visor.world.Cast;
import dev.visor.world.Effect;

/** Applies casts, and the messages that tell of auras and their time left. */
record Magic(State state, Version version, long time) {
  private long after(Fields fields) {
    return time + fields.number("ms") * Micros.MILLISECOND;
  }

  /** Where the message names no caster, it is the player. */
  private Facts caster(Fields message) {
    return state.edit(message.has("caster") ? message.number("caster") : state.self);
  }

  void start(Fields start) {
    long target = start.group("targets").number("object");
    if (start.integer("ms") > 0) {
      caster(start).cast =
          new Cast(
              new Action(Action.Kind.SPELL, start.integer("spell")),
              time,
              after(start),
              target == 0 ? null : target);
    }
  }

  /** Other spells go off during a cast, so only its own ends it. */
  void end(Fields end) {
    Facts caster = caster(end);
    if (caster.cast != null && caster.cast.action().id() == end.integer("spell")) {
      caster.cast = null;
    }
  }

  void delay(Fields delay) {
    Facts caster = caster(delay);
    Cast cast = caster.cast;
    if (cast != null && cast.endsAt() != null) {
      long by = delay.number("ms") * Micros.MILLISECOND;
      caster.cast =
          new Cast(cast.action(), cast.startedAt() + by, cast.endsAt() + by, cast.targetId());
    }
  }

  void channelUpdate(Fields update) {
    Facts caster = caster(update);
    Cast cast = caster.cast;
    caster.cast =
        cast == null || update.number("ms") == 0
            ? null
            : new Cast(cast.action(), cast.startedAt(), after(update), cast.targetId());
  }

  /** The player's own may come before the update that makes the player. */
  void auras(Fields update, boolean all) {
    Facts unit = state.edit(update.number("guid"));
    unit.set(Facts.Stat.AURAS_TOLD, 1);
    if (all) {
      unit.auras.clear();
    }
    for (Fields aura : update.groups("auras")) {
      long flags = aura.number("flags");
      if (aura.number("spell") == 0) {
        unit.auras.remove(aura.integer("slot"));
      } else {
        unit.auras.put(
            aura.integer("slot"),
            new Effect(
                aura.integer("spell"),
                (flags & Spells.AURA_TIMED) != 0 ? after(aura) : null,
                Math.max(1, aura.integer("stacks")),
                (flags & Spells.AURA_HARMFUL) != 0));
      }
    }
  }

  /** Up to 2.4.3 the time left comes by itself, and usually ahead of the aura. */
  void duration(long guid, Fields duration) {
    Facts unit = state.edit(guid);
    int slot = duration.integer("slot");
    if (duration.has("spell")) {
      unit.setAura(slot, duration.integer("spell"), slot >= UpdateField.firstDebuffSlot(version));
    }
    Effect aura = unit.auras.getOrDefault(slot, new Effect(Facts.AWAITED, null));
    unit.auras.put(
        slot,
        new Effect(
            aura.id(),
            duration.integer("ms") > 0 ? after(duration) : null,
            aura.stacks(),
            aura.harmful()));
  }
}
