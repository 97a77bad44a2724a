package dev.visor.game.ffxi.decode;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.ActionPackets.AbilityRecasts;
import dev.visor.world.Action;
import dev.visor.world.Catalog;
import dev.visor.world.Recast;
import java.util.HashMap;
import java.util.Map;

/** The player's timers. The server lists those of abilities; spells' are counted down here. */
final class Recasts {
  static final int SPELL_LIMIT = 1024;

  /** Timers are told in whole seconds, so two reports of one differ by up to this much. */
  private static final long ROUNDING = 2 * Micros.SECOND;

  private static final int MOST_SPELLS = 4 * SPELL_LIMIT;

  /** A journal can tell of a spell before it says who the player is, so the caster is kept. */
  private record Spell(long caster, Recast.Timer timer) {}

  private final Catalog catalog;
  private final Map<Spell, Recast> spells = new HashMap<>();
  private Map<Recast.Timer, Recast> abilities = new HashMap<>();

  Recasts(Catalog catalog) {
    this.catalog = catalog;
  }

  void spell(long time, long caster, int spell, long seconds) {
    Catalog.ActionInfo info = catalog.action(new Action(Action.Kind.SPELL, spell));
    Recast.Timer timer =
        info != null && info.timer() != null
            ? info.timer()
            : new Recast.Timer(Action.Kind.SPELL, spell);
    spells.values().removeIf(recast -> recast.readyAt() <= time);
    if (spells.size() < MOST_SPELLS) {
      spells.put(new Spell(caster, timer), new Recast(time, time + seconds * Micros.SECOND));
    }
  }

  void abilities(long time, byte[] packet) {
    Map<Recast.Timer, Recast> told = new HashMap<>();
    for (int i = 0; i < AbilityRecasts.ENTRIES.countIn(packet.length); i++) {
      int at = AbilityRecasts.ENTRIES.at(i);
      int id = AbilityRecasts.TIMER.readInt(packet, at);
      long left = AbilityRecasts.SECONDS.read(packet, at) * Micros.SECOND;
      if (left > 0 && (id != 0 || i == 0)) {
        Recast.Timer timer = new Recast.Timer(Action.Kind.ABILITY, id);
        Recast before = abilities.get(timer);
        boolean goesOn = before != null && Math.abs(before.readyAt() - (time + left)) <= ROUNDING;
        told.put(
            timer, new Recast(before != null && goesOn ? before.startedAt() : time, time + left));
      }
    }
    abilities = told;
  }

  Map<Recast.Timer, Recast> running(long selfId, long now) {
    Map<Recast.Timer, Recast> running = new HashMap<>(abilities);
    spells.forEach(
        (spell, recast) -> {
          if (spell.caster() == selfId) {
            running.put(spell.timer(), recast);
          }
        });
    running.values().removeIf(recast -> recast.readyAt() <= now);
    return Map.copyOf(running);
  }
}
