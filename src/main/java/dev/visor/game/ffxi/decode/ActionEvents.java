package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.Messages.Sense;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.game.ffxi.decode.fields.ActionReport;
import dev.visor.world.Action;
import dev.visor.world.Event;
import dev.visor.world.Event.Cause;
import dev.visor.world.Event.Means;
import dev.visor.world.Event.Outcome;
import java.util.ArrayList;
import java.util.List;

/** Turns one finished action into events: for each result, then its added effect and reaction. */
final class ActionEvents {
  // A result's outcome.
  private static final int GUARDED = 2;
  private static final int BLOCKED = 4;

  // A result's flags.
  private static final int BURST = 0x04;
  private static final int CRITICAL = 0x10;

  /** A pet's skill in this range is one of its master's abilities. */
  private static final int FIRST_PET_ABILITY = 512;

  private static final int LAST_PET_ABILITY = 1023;

  private final long time;
  private final List<Event> events = new ArrayList<>();

  private ActionEvents(long time) {
    this.time = time;
  }

  static boolean isFinished(int category) {
    return (category >= Act.MELEE && category <= Act.ABILITY)
        || category == Act.MONSTER_SKILL
        || category >= Act.PET_SKILL;
  }

  static List<Event> of(long time, ActionReport report) {
    ActionEvents told = new ActionEvents(time);
    Cause cause = null;
    for (ActionReport.Target target : report.targets()) {
      for (ActionReport.Result result : target.results()) {
        // Further targets get short messages, which do not say what kind of action it was.
        cause = cause != null ? cause : cause(report, result.message());
        told.result(cause, target.id(), result);
      }
    }
    return told.events;
  }

  private static Cause cause(ActionReport report, int message) {
    Means means =
        switch (report.category()) {
          case Act.MELEE -> Means.MELEE;
          case Act.SHOT_ENDS -> Means.RANGED;
          case Act.WEAPON_SKILL -> skill(report.actorId(), message);
          case Act.SPELL_ENDS -> Means.SPELL;
          case Act.ITEM_ENDS -> Means.ITEM;
          case Act.MONSTER_SKILL -> Means.MONSTER_SKILL;
          case Act.PET_SKILL -> Means.PET_SKILL;
          default -> Means.ABILITY;
        };
    int id = (int) report.argument() & Act.CODE_BITS;
    boolean petAbility = id >= FIRST_PET_ABILITY && id <= LAST_PET_ABILITY;
    Action action =
        switch (means) {
          case SPELL -> new Action(Action.Kind.SPELL, id);
          case ITEM -> new Action(Action.Kind.ITEM, id);
          case ABILITY -> new Action(Action.Kind.ABILITY, id);
          case PET_SKILL -> new Action(petAbility ? Action.Kind.ABILITY : Action.Kind.SKILL, id);
          case WEAPON_SKILL, MONSTER_SKILL -> new Action(Action.Kind.SKILL, id);
          default -> null;
        };
    return new Cause(report.actorId(), means, action);
  }

  /** Jumps, bashes and some of the monsters' skills share the category of weapon skills. */
  private static Means skill(long actor, int message) {
    if (Messages.namesAbility(message)) {
      return Means.ABILITY;
    }
    return Ids.isPlayer(actor) || Ids.isSummoned(actor) ? Means.WEAPON_SKILL : Means.MONSTER_SKILL;
  }

  private void result(Cause cause, long target, ActionReport.Result result) {
    int message = result.message();
    ActionReport.Effect added = result.added();
    ActionReport.Effect reaction = result.reaction();
    boolean countered = reaction != null && Messages.isCounter(reaction.message());
    if (Messages.sense(message) != Sense.UNLISTED) {
      boolean burst = Messages.isBurst(message) || (result.flags() & BURST) != 0;
      tell(cause, target, message, result.value(), landing(result), burst);
    } else if (countered) {
      fail(cause, target, Outcome.COUNTERED);
    } else if (cause.action() != null && cause.action().id() != 0) {
      events.add(new Event.Use(time, cause, target));
    }
    if (added != null) {
      Sense sense = Messages.sense(added.message());
      boolean chain = sense == Sense.CHAIN_DAMAGE || sense == Sense.CHAIN_ABSORBED;
      Cause adding =
          new Cause(cause.actorId(), chain ? Means.SKILLCHAIN : Means.ADDED_EFFECT, cause.action());
      if (chain) {
        events.add(new Event.Chain(time, adding, target, added.kind()));
      }
      tell(adding, target, added.message(), added.value(), Outcome.HIT, false);
    }
    if (reaction != null) {
      Cause reacting = new Cause(target, countered ? Means.COUNTER : Means.SPIKES, null);
      tell(reacting, cause.actorId(), reaction.message(), reaction.value(), Outcome.HIT, false);
    }
  }

  private static Outcome landing(ActionReport.Result result) {
    if (Messages.isCritical(result.message()) || (result.flags() & CRITICAL) != 0) {
      return Outcome.CRITICAL;
    }
    return switch (result.outcome()) {
      case GUARDED -> Outcome.GUARDED;
      case BLOCKED -> Outcome.BLOCKED;
      default -> Outcome.HIT;
    };
  }

  private void tell(
      Cause cause, long target, int message, int value, Outcome landing, boolean burst) {
    long actor = cause.actorId();
    switch (Messages.sense(message)) {
      case DAMAGE, CHAIN_DAMAGE ->
          events.add(new Event.Blow(time, cause, target, landing, value, burst));
      case DRAIN -> {
        events.add(new Event.Blow(time, cause, target, landing, value, burst));
        events.add(new Event.Cure(time, cause, actor, value));
      }
      case ABSORBED, CHAIN_ABSORBED -> {
        fail(cause, target, Outcome.ABSORBED);
        events.add(new Event.Cure(time, cause, target, value));
      }
      case HEALS_TARGET -> events.add(new Event.Cure(time, cause, target, value));
      case HEALS_ACTOR -> events.add(new Event.Cure(time, cause, actor, value));
      case MISSED -> fail(cause, target, Outcome.MISSED);
      case DODGED -> fail(cause, target, Outcome.DODGED);
      case BLOCKED -> fail(cause, target, Outcome.BLOCKED);
      case PARRIED -> fail(cause, target, Outcome.PARRIED);
      case SHADOWS -> fail(cause, target, Outcome.DECOYED);
      case RESISTED -> fail(cause, target, Outcome.RESISTED);
      case IMMUNE -> fail(cause, target, Outcome.IMMUNE);
      case NO_EFFECT -> fail(cause, target, Outcome.NO_EFFECT);
      case EFFECT_GAINED -> events.add(new Event.EffectGained(time, cause, target, value));
      case ACTOR_GAINS_EFFECT -> events.add(new Event.EffectGained(time, cause, actor, value));
      case EFFECT_LOST -> events.add(new Event.EffectLost(time, cause, target, value));
      case EFFECT_STOLEN -> {
        events.add(new Event.EffectLost(time, cause, target, value));
        events.add(new Event.EffectGained(time, cause, actor, value));
      }
      case EFFECTS_LOST -> {
        if (value > 0) {
          events.add(new Event.EffectLost(time, cause, target, null));
        }
      }
      case DEFEATED -> events.add(new Event.Death(time, actor, target));
      case PREVENTED, UNLISTED -> {}
    }
  }

  private void fail(Cause cause, long target, Outcome outcome) {
    events.add(new Event.Blow(time, cause, target, outcome, 0, false));
  }
}
