package dev.visor.game.ffxi.decode;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.ActionPackets.AbilityRecasts;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.game.ffxi.decode.fields.BridgePackets.SpellRecast;
import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.packet.Packet;
import dev.visor.world.Action;
import dev.visor.world.Catalog;
import dev.visor.world.Recast;
import dev.visor.world.World;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** The player's timers. The server lists those of abilities; spells' are counted down here. */
final class Recasts implements Topic.State {
  static final Topic<Recasts> TOPIC =
      new Topic<>(Recasts.class, Recasts::new)
          .reads(
              Rule.fromServer(AbilityRecasts.OPCODE)
                  .when(packet -> AbilityRecasts.ENTRIES.countIn(packet.length) > 0)
                  .keep(Lifetime.UNTIL_LOGOUT)
                  .log(), // only the first list that has a timer tells when it started
              (recasts, packet) -> recasts.abilities(packet.time(), packet.bytes()))
          .reads(
              Rule.fromServer(Act.OPCODE)
                  .when(Recasts::spellLands)
                  .file(pinning(Act.ACTOR_ID, Act.ARGUMENT)),
              Recasts::landed)
          .reads(
              Rule.fromBridge(SpellRecast.OPCODE).file(pinning(SpellRecast.ID, SpellRecast.SPELL)),
              Recasts::running);

  private static final int SPELL_LIMIT = 1024;

  /** Timers are told in whole seconds, so two reports of one differ by up to this much. */
  private static final long ROUNDING = 2 * Micros.SECOND;

  private static final int MOST_SPELLS = 4 * SPELL_LIMIT;

  /** A journal can tell of a spell before it says who the player is, so the caster is kept. */
  private record Spell(long caster, Recast.Timer timer) {}

  private final Catalog catalog;
  private final Self self;
  private final Map<Spell, Recast> spells = new HashMap<>();
  private Map<Recast.Timer, Recast> abilities = new HashMap<>();

  private Recasts(Decoding decoding) {
    catalog = decoding.catalog;
    self = decoding.state(Self.class);
  }

  private static boolean spellLands(Borrowed packet) {
    long spell = packet.read(Act.ARGUMENT);
    return packet.read(Act.CATEGORY) == Act.SPELL_ENDS && spell > 0 && spell < SPELL_LIMIT;
  }

  /** The player's spells are worth keeping, and those of passers-by are not. */
  private static BiConsumer<Borrowed, Filer> pinning(Field caster, Field spell) {
    return (packet, filer) -> {
      if (filer.ties.isSelf(packet.read(caster))) {
        filer.pin(packet.readInt(spell), packet.read(caster), Lifetime.UNTIL_LOGOUT);
      }
    };
  }

  private void landed(Packet packet) {
    byte[] bytes = packet.bytes();
    long caster = Act.ACTOR_ID.read(bytes);
    if (caster == self.id || self.id == 0) {
      spell(packet.time(), caster, Act.ARGUMENT.readInt(bytes), Act.RECAST.read(bytes));
    }
  }

  private void running(Packet packet) {
    byte[] bytes = packet.bytes();
    spell(
        packet.time(),
        SpellRecast.ID.read(bytes),
        SpellRecast.SPELL.readInt(bytes),
        SpellRecast.SECONDS.read(bytes));
  }

  private void spell(long time, long caster, int spell, long seconds) {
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

  private void abilities(long time, byte[] packet) {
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

  @Override
  public void tell(World.Builder world, long now) {
    Map<Recast.Timer, Recast> running = new HashMap<>(abilities);
    spells.forEach(
        (spell, recast) -> {
          if (spell.caster() == self.id) {
            running.put(spell.timer(), recast);
          }
        });
    running.values().removeIf(recast -> recast.readyAt() <= now);
    world.recasts(Map.copyOf(running));
  }
}
