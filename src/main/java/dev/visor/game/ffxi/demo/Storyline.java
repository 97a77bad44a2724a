package dev.visor.game.ffxi.demo;

import static dev.visor.base.Micros.SECOND;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Request;
import dev.visor.game.ffxi.decode.fields.ChatPackets.Said;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.world.Action;
import dev.visor.world.Catalog;
import dev.visor.world.Catalog.ActionInfo;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The stand-in server's world: the same seeded, endless story for every run. */
final class Storyline {
  private static final long FIRST_STAY = 45 * SECOND;
  private static final long LATER_STAYS = 120 * SECOND;
  private static final int SYSTEM_CHANNEL = 6;
  private static final List<String> FOR_ALL =
      List.of("Protect", "Shell", "Food", "Signet", "Reraise", "Barthunder");
  private static final List<String> FOR_MELEE =
      List.of("Haste", "March", "Minuet", "Madrigal", "Chaos Roll", "Regen");
  private static final List<String> FOR_CASTERS =
      List.of("Refresh", "Ballad", "Stoneskin", "Aquaveil", "Blink");

  private final Catalog catalog = new FfxiCatalog();
  private final ActionEffects actionEffects = new ActionEffects(catalog);
  private final Random random = new Random(1);
  private final ClientUpdates updates = new ClientUpdates();
  private final List<Actor> members;
  private final boolean fighting;
  private Arena arena;
  private ActionRunner actionRunner;
  private @Nullable Battle battle;
  private int visits;
  private long now;
  private boolean stirred;

  Storyline(int character, boolean fighting) {
    this.fighting = fighting;
    members = Alliance.around(character);
    arena = new Arena(0, members);
    actionRunner = new ActionRunner(actionEffects, arena, updates);
    for (Actor member : members) {
      member.changeHp(-random.nextInt(member.maxHp / 3));
      member.changeMp(-random.nextInt(1 + member.maxMp / 3));
      member.tp = random.nextInt(Arena.isMelee(member) ? 1600 : 300);
    }
  }

  /** Arrives in the next zone, and returns all that the client must know of it. */
  List<byte[]> enter() {
    int lastZone = arena.zone;
    arena = new Arena(visits, members);
    actionRunner = new ActionRunner(actionEffects, arena, updates);
    for (Actor member : members) {
      for (List<String> buffs : List.of(FOR_ALL, Arena.isMelee(member) ? FOR_MELEE : FOR_CASTERS)) {
        for (String buff : buffs) {
          long seconds = 25L + random.nextInt(buffs.equals(FOR_ALL) ? 1800 : 150);
          actionEffects.give(member, buff, fighting ? now + seconds * SECOND : Micros.NEVER);
        }
      }
    }
    if (fighting) {
      battle =
          new Battle(
              arena,
              actionRunner,
              updates,
              actionEffects,
              random,
              now,
              visits == 0 ? FIRST_STAY : LATER_STAYS);
    }
    arena.straggler().zone = lastZone;
    visits++;
    return updates.welcome(arena, now);
  }

  /** Whether it is time for the next zone. */
  boolean isOver() {
    return battle != null && battle.isOver(now);
  }

  /** Lets time pass, and returns what has changed. */
  List<byte[]> advance(long time) {
    now += time;
    if (battle == null && !stirred && arena.self.effort == null) {
      return List.of();
    }
    stirred = false;
    for (Actor member : members) {
      member.effects.values().removeIf(end -> end <= now);
      actionRunner.proceed(member, now);
    }
    if (battle != null) {
      battle.advance(now);
    }
    return updates.changes(arena, now);
  }

  /** Acts on a packet from the client. */
  void obey(byte[] packet) {
    int opcode = SubPackets.opcode(packet, 0);
    if (opcode == Request.OPCODE && Request.LAYOUT.fits(packet.length)) {
      stirred = true;
      if (Request.KIND.readInt(packet) == OwnCharacter.BREAK_OFF) {
        actionRunner.interrupt(arena.self);
      } else {
        updates.add(Packets.chat(SYSTEM_CHANNEL, "", attempt(packet)));
      }
    } else if (opcode == Said.OPCODE && Said.TEXT.fits(packet.length)) {
      stirred = true;
      updates.add(
          Packets.chat(
              Said.KIND.readInt(packet), arena.self.name, Said.TEXT.value(packet, 0).toString()));
    }
  }

  /** Returns what came of a request, for the chat log. */
  private String attempt(byte[] request) {
    Action.Kind kind =
        switch (Request.KIND.readInt(request)) {
          case Request.CAST -> Action.Kind.SPELL;
          case Request.USE_SKILL -> Action.Kind.SKILL;
          default -> Action.Kind.ABILITY;
        };
    ActionInfo action = catalog.action(new Action(kind, Request.ACTION.readInt(request)));
    Actor target =
        arena.present().stream()
            .filter(actor -> actor.id == Request.TARGET_ID.read(request))
            .findFirst()
            .orElse(null);
    if (action == null || target == null) {
      return "The target is out of reach.";
    }
    String obstacle = ActionRunner.obstacle(arena.self, action, now);
    if (obstacle != null) {
      return obstacle;
    }
    actionRunner.begin(arena.self, action, target, now);
    String verb = kind == Action.Kind.SPELL ? " starts casting " : " uses ";
    return arena.self.name
        + verb
        + action.name()
        + (target.equals(arena.self) ? "" : " on " + target.name)
        + ".";
  }
}
