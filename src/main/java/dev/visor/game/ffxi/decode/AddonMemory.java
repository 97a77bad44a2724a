package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.game.ffxi.decode.fields.Layouts;

/**
 * What Windower's addons read and the world does not hold. It reaches them also when they load
 * late, or after the overlay has restarted. A topic that comes to read one of these takes its rule.
 */
final class AddonMemory implements Topic.State {
  static final Topic<AddonMemory> TOPIC =
      new Topic<>(AddonMemory.class, unused -> new AddonMemory())
          .remembers(latest(0x01C)) // the containers' sizes
          .remembers(latest(0x01E, "container", "slot")) // an item's count
          .remembers(latest(0x01F, "container", "slot")) // an item
          .remembers(latest(0x020, "container", "slot")) // an item with its augments
          .remembers(latest(0x044, "job")) // a job's own data
          .remembers(latest(0x050, "equipment_slot"))
          .remembers(latest(0x055, "table")) // a page of key items
          .remembers(latest(0x062)) // skills
          .remembers(latest(0x063, "type")) // a kind of character data
          .remembers(latest(0x08C, "merit"))
          .remembers(latest(0x08D, "use")) // job points
          .remembers(latest(0x0AA)) // spells
          .remembers(latest(0x0AC)) // abilities and weapon skills
          .remembers(latest(0x0D2, "slot").keep(Lifetime.UNTIL_ZONE_IN)) // treasure
          .remembers(latest(0x0D3, "slot").keep(Lifetime.UNTIL_ZONE_IN)); // its lots

  private static Rule latest(int opcode, String... subject) {
    Field[] fields = new Field[subject.length];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = Layouts.fromServer(opcode).field(subject[i]);
    }
    return Rule.fromServer(opcode).about(fields).keep(Lifetime.UNTIL_LOGOUT);
  }
}
