package dev.visor.game.ffxi.demo;

import static dev.visor.base.Micros.SECOND;

import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.world.Action;
import dev.visor.world.Catalog;
import dev.visor.world.Catalog.ActionInfo;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** What the monster and the other seventeen do during one stay in a zone. */
final class Battle {
  private static final long AFTERMATH = 4 * SECOND;
  private static final int PARTY_CHANNEL = 4;
  private static final int FIRST_FOE_SKILL = 628;
  private static final int FOE_SKILLS = 4;
  private static final List<String> AILMENTS =
      List.of("Paralysis", "Slow", "Poison", "Blindness", "Silence", "Defense Down");

  private record Cue(long time, Runnable scene) {}

  private final Catalog catalog = new FfxiCatalog();
  private final Deque<Cue> script = new ArrayDeque<>();
  private final Arena arena;
  private final ActionRunner actionRunner;
  private final ClientUpdates updates;
  private final ActionEffects actionEffects;
  private final Random random;
  private final long start;
  private final long length;
  private long now;

  Battle(
      Arena arena,
      ActionRunner actionRunner,
      ClientUpdates updates,
      ActionEffects actionEffects,
      Random random,
      long start,
      long length) {
    this.arena = arena;
    this.actionRunner = actionRunner;
    this.updates = updates;
    this.actionEffects = actionEffects;
    this.random = random;
    this.start = start;
    this.length = length;
    now = start;
    arena.foe.target = arena.tank();
    arena.foe.restsUntil = start + 2 * SECOND;
    arena.pet.target = arena.foe;
    Actor victim = arena.members.get(2);
    Actor healer = arena.members.get(7);
    cue(1 * SECOND, () -> say(arena.tank(), "Pulling " + arena.foe.name + ". Stay off its tail!"));
    cue(8 * SECOND, () -> arena.straggler().zone = arena.zone);
    cue(12 * SECOND, () -> fall(victim));
    cue(14 * SECOND, () -> raise(healer, victim));
    cue(length - AFTERMATH, this::win);
  }

  private void cue(long after, Runnable scene) {
    script.add(new Cue(start + after, scene));
  }

  boolean isOver(long time) {
    return time >= start + length;
  }

  void advance(long time) {
    now = time;
    while (!script.isEmpty() && script.getFirst().time() <= now) {
      script.removeFirst().scene().run();
    }
    arena.stroll(now);
    if (!arena.foe.isAlive()) {
      arena.members.forEach(member -> member.changeHp(member.maxHp / 20));
      return;
    }
    // The monster's health follows the clock, so that the fight ends on time.
    arena.foe.hp =
        (int) Math.max(1, arena.foe.maxHp * (1 - (double) (now - start) / (length - AFTERMATH)));
    rage();
    arena.members.stream().filter(arena::isActive).forEach(this::play);
    if (random.nextInt(5) == 0) {
      arena.pet.tp = (arena.pet.tp + 90) % 1400;
      arena.pet.changeHp(25);
    }
  }

  private void say(Actor speaker, String text) {
    updates.add(Packets.chat(PARTY_CHANNEL, speaker.name, text));
  }

  private void fall(Actor victim) {
    actionRunner.interrupt(victim);
    victim.die();
    say(victim, "I stood at the tail.");
  }

  private void raise(Actor healer, Actor victim) {
    if (!victim.isAlive()) {
      actionRunner.interrupt(healer);
      actionRunner.begin(healer, known("/ma Raise II"), victim, now);
      say(healer, "Raising " + victim.name + ".");
    }
  }

  private void win() {
    actionRunner.interrupt(arena.foe);
    arena.foe.die();
    arena.present().forEach(actor -> actor.target = null);
    say(arena.tank(), "Well fought. On to the next!");
  }

  private void rage() {
    Actor foe = arena.foe;
    if (actionRunner.proceed(foe, now)) {
      String ailment = pick(AILMENTS);
      for (Actor member : arena.members) {
        if (arena.isActive(member) && random.nextInt(Arena.isMelee(member) ? 4 : 9) < 3) {
          member.changeHp(-member.maxHp * (12 + random.nextInt(30)) / 100);
          if (random.nextBoolean()) {
            actionEffects.give(member, ailment, now + (10 + random.nextInt(15)) * SECOND);
          }
        }
      }
      arena.pet.changeHp(-random.nextInt(200));
      foe.restsUntil = now + (4 + random.nextInt(4)) * SECOND;
    } else if (foe.effort == null && now >= foe.restsUntil) {
      Action skill = new Action(Action.Kind.SKILL, FIRST_FOE_SKILL + random.nextInt(FOE_SKILLS));
      actionRunner.begin(foe, Objects.requireNonNull(catalog.action(skill)), arena.tank(), now);
    } else if (foe.effort == null && random.nextInt(3) == 0) {
      int damage = 90 + random.nextInt(160);
      arena.tank().changeHp(-damage);
      updates.add(Packets.act(foe, Act.MELEE, 0, arena.tank(), damage, 0));
    }
  }

  private void play(Actor member) {
    if (random.nextInt(7) == 0) {
      member.changeMp(member.mpPercent() < 40 ? 90 : 20);
      member.changeHp(member.maxHp / (member.hpPercent() < 60 ? 7 : 30));
      int gain = Arena.isMelee(member) ? 110 + random.nextInt(120) : 10;
      member.tp = Math.min(Actor.MOST_TP, member.tp + gain);
      if (Arena.isMelee(member)) {
        member.target = arena.foe;
        updates.add(Packets.act(member, Act.MELEE, 0, arena.foe, 60 + random.nextInt(200), 0));
      }
    }
    if (member.repertoire.isEmpty() || member.effort != null || now < member.restsUntil) {
      return;
    }
    ActionInfo action = known(pick(member.repertoire));
    Actor target = aim(member, action);
    if (target != null && ActionRunner.obstacle(member, action, now) == null) {
      actionRunner.begin(member, action, target, now);
      member.restsUntil = now + action.castTime() + (1 + random.nextInt(4)) * SECOND;
    }
  }

  private @Nullable Actor aim(Actor member, ActionInfo action) {
    List<Actor> friends = arena.partyOf(member).stream().filter(arena::isActive).toList();
    if (ActionEffects.heals(action)) {
      return friends.stream()
          .filter(friend -> friend.hpPercent() < 80)
          .min(Comparator.comparingInt(Actor::hpPercent))
          .orElse(null);
    }
    if (ActionEffects.cleanses(action)) {
      return friends.stream()
          .filter(friend -> friend.effects.keySet().stream().anyMatch(actionEffects::isRemovable))
          .findFirst()
          .orElse(null);
    }
    if (action.action().kind() == Action.Kind.SKILL || !actionEffects.isBuff(action)) {
      return arena.foe;
    }
    return action.action().kind() == Action.Kind.SPELL ? pick(friends) : member;
  }

  private ActionInfo known(String command) {
    return Objects.requireNonNull(catalog.actionOf(command), command);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
