package dev.visor.game.ffxi.demo;

import static dev.visor.base.Micros.SECOND;

import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.world.Action;
import dev.visor.world.Catalog.ActionInfo;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Starts and finishes casts, abilities and skills, and tells the client of them. */
final class ActionRunner {
  private static final long ABILITY_RECAST = 45 * SECOND;
  private static final long READYING = 2 * SECOND;
  private static final int SHORTEST_RECAST_SECONDS = 5;
  private static final int MP_PER_RECAST_SECOND = 16;

  private final ActionEffects actionEffects;
  private final Arena arena;
  private final ClientUpdates updates;

  ActionRunner(ActionEffects actionEffects, Arena arena, ClientUpdates updates) {
    this.actionEffects = actionEffects;
    this.arena = arena;
    this.updates = updates;
  }

  /** Why an actor cannot do this now, or null. */
  static @Nullable String obstacle(Actor actor, ActionInfo action, long now) {
    if (actor.effort != null) {
      return actor.name + " is still casting.";
    }
    if (action.timer() != null && actor.recasts.getOrDefault(action.timer(), now) > now) {
      return action.name() + " is not ready yet.";
    }
    if (actor.mp < action.manaCost()) {
      return "Not enough MP for " + action.name() + ".";
    }
    return actor.tp < action.powerCost() ? "Not enough TP for " + action.name() + "." : null;
  }

  void begin(Actor actor, ActionInfo action, Actor target, long now) {
    boolean spell = action.action().kind() == Action.Kind.SPELL;
    actor.effort = new Actor.Effort(action, target, now + (spell ? action.castTime() : READYING));
    if (spell || actor.equals(arena.foe)) {
      int category = spell ? Act.SPELL_BEGINS : Act.SKILL_BEGINS;
      updates.add(Packets.act(actor, category, Act.START_CODE, target, action.action().id(), 0));
    } else {
      finish(actor, now);
    }
  }

  /** Returns whether the actor's effort came to its end. */
  boolean proceed(Actor actor, long now) {
    boolean due = actor.effort != null && actor.effort.endsAt() <= now;
    if (due) {
      finish(actor, now);
    }
    return due;
  }

  void interrupt(Actor actor) {
    if (actor.effort != null) {
      int category = actor.equals(arena.foe) ? Act.SKILL_BEGINS : Act.SPELL_BEGINS;
      updates.add(Packets.act(actor, category, Act.INTERRUPT_CODE, actor, 0, 0));
      actor.effort = null;
    }
  }

  private void finish(Actor actor, long now) {
    Actor.Effort effort = Objects.requireNonNull(actor.effort);
    ActionInfo action = effort.action();
    actor.effort = null;
    actor.changeMp(-action.manaCost());
    int recast = 0;
    int category;
    switch (action.action().kind()) {
      case SPELL -> {
        category = Act.SPELL_ENDS;
        recast = SHORTEST_RECAST_SECONDS + action.manaCost() / MP_PER_RECAST_SECOND;
        startTimer(actor, action, now + recast * SECOND);
      }
      case ABILITY -> {
        category = Act.ABILITY;
        actor.tp -= action.powerCost();
        startTimer(actor, action, now + ABILITY_RECAST);
      }
      default -> {
        category = actor.equals(arena.foe) ? Act.MONSTER_SKILL : Act.WEAPON_SKILL;
        actor.tp = 0;
      }
    }
    updates.add(Packets.act(actor, category, action.action().id(), effort.target(), 0, recast));
    if (action.action().kind() != Action.Kind.SKILL) {
      actionEffects.apply(action, effort.target(), arena, now);
    }
  }

  private static void startTimer(Actor actor, ActionInfo action, long readyAt) {
    if (action.timer() != null) {
      actor.recasts.put(action.timer(), readyAt);
    }
  }
}
