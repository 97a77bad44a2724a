package dev.visor.game.wow.demo;

import static java.util.Objects.requireNonNullElse;

import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Groups;
import dev.visor.game.wow.message.Guids;
import dev.visor.game.wow.message.Messages;
import dev.visor.game.wow.message.Movement;
import dev.visor.game.wow.message.Spells;
import dev.visor.game.wow.message.UpdateField;
import dev.visor.game.wow.message.UpdateValues;
import dev.visor.game.wow.message.Updates;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Tells one client what has changed, in the messages that a server of its version would use. */
final class ClientUpdates {
  static final int LEVEL = 60;
  private static final int MAP = 409;
  private static final int ENTRY = 90001;
  private static final int IN_COMBAT = 0x80000;
  private static final int PLAYER_AWAY = 0x02;
  private static final int MASTER_LOOT = 2;
  private static final int COMPRESSED_FROM = 100;
  private static final int VANILLA_RAID_CHAT = 2;

  private final StandInConnection line;
  private final Version version;
  private final Raider self;
  private final Map<Raider, Map<Integer, Integer>> toldValues = new HashMap<>();
  private final Map<Raider, Map<Integer, Raider.Aura>> toldAuras = new HashMap<>();
  private final Map<Raider, List<Integer>> toldStats = new HashMap<>();

  ClientUpdates(StandInConnection line, Raider self) {
    this.line = line;
    this.self = self;
    version = line.version();
  }

  void arrive(List<Raider> members, Raider leader, Raider boss) throws IOException {
    line.send(
        "SMSG_LOGIN_VERIFY_WORLD", new Fields().with("map", MAP).with("position", self.position));
    line.send("SMSG_INIT_WORLD_STATES", new Fields().with("map", MAP).with("zone", self.zone));
    line.send(
        "SMSG_CREATURE_QUERY_RESPONSE", new Fields().with("entry", ENTRY).with("name", boss.name));
    List<Fields> others = new ArrayList<>();
    for (Raider member : members) {
      Fields fields =
          new Fields()
              .with("guid", member.guid)
              .with("name", member.name)
              .with("class", member.playerClass)
              .with("declined", 0);
      line.send("SMSG_NAME_QUERY_RESPONSE", fields);
      if (!member.equals(self)) {
        others.add(
            fields
                .with("status", member.status)
                .with(version == Version.VANILLA ? "flags" : "subgroup", member.subgroup));
      }
    }
    line.send(
        "SMSG_GROUP_LIST",
        new Fields()
            .with("group_type", Groups.raidFlag(version))
            .with("members", others)
            .with("leader", leader.guid)
            .with("loot_method", MASTER_LOOT)
            .with("master_looter", members.get(2).guid));
  }

  void changes(List<Raider> units, long now) throws IOException {
    List<Fields> blocks =
        units.stream()
            .filter(unit -> unit.inSight)
            .map(this::block)
            .filter(Objects::nonNull)
            .toList();
    if (!blocks.isEmpty()) {
      update(new Fields().with("map", MAP).with("blocks", blocks));
    }
    for (Raider unit : units) {
      Map<Integer, Raider.Aura> before =
          requireNonNullElse(toldAuras.put(unit, Map.copyOf(unit.auras)), Map.of());
      if (!unit.inSight) {
        stats(unit, before);
      } else if (version.atLeast(Version.WRATH) && !before.equals(unit.auras)) {
        auras(unit, now);
      }
    }
  }

  private void update(Fields update) throws IOException {
    Frame plain = Messages.frame(version, Direction.TO_CLIENT, "SMSG_UPDATE_OBJECT", update);
    if (plain.body().length <= COMPRESSED_FROM) {
      line.send(plain);
    } else if (version == Version.CATACLYSM) {
      line.sendCompressed(plain);
    } else {
      line.send("SMSG_COMPRESSED_UPDATE_OBJECT", update);
    }
  }

  private @Nullable Fields block(Raider unit) {
    Map<Integer, Integer> values = values(unit);
    Map<Integer, Integer> before = toldValues.put(unit, values);
    SortedMap<Integer, Integer> changed = new TreeMap<>(values);
    changed
        .entrySet()
        .removeIf(
            field ->
                field
                    .getValue()
                    .equals(before == null ? Integer.valueOf(0) : before.get(field.getKey())));
    Fields block = new Fields().with("guid", unit.guid).with("values", new UpdateValues(changed));
    if (before != null) {
      return changed.isEmpty()
          ? null
          : block.with("type", Updates.type(version, Updates.Kind.VALUES));
    }
    return block
        .with("type", Updates.type(version, Updates.Kind.CREATE))
        .with("object_type", Guids.isPlayer(unit.guid) ? Updates.PLAYER : Updates.UNIT)
        .with(
            "movement",
            new Fields()
                .with("update_flags", Movement.LIVING | (unit.equals(self) ? Movement.SELF : 0))
                .with("position", unit.position));
  }

  private Map<Integer, Integer> values(Raider unit) {
    Map<Integer, Integer> values = new HashMap<>();
    int powerSlot = version == Version.CATACLYSM ? 0 : unit.powerType;
    values.put(UpdateField.LEVEL.index(version), LEVEL);
    values.put(UpdateField.HEALTH.index(version), unit.health);
    values.put(UpdateField.MAX_HEALTH.index(version), unit.maxHealth);
    values.put(UpdateField.POWER.index(version) + powerSlot, unit.power);
    values.put(UpdateField.MAX_POWER.index(version) + powerSlot, unit.maxPower);
    values.put(
        UpdateField.BYTES_0.index(version),
        unit.playerClass << Byte.SIZE | unit.powerType << (3 * Byte.SIZE));
    values.put(UpdateField.FLAGS.index(version), unit.isUp() ? IN_COMBAT : 0);
    values.put(UpdateField.TARGET.index(version), (int) unit.target);
    values.put(UpdateField.TARGET.index(version) + 1, (int) (unit.target >> Integer.SIZE));
    if (Guids.isPlayer(unit.guid)) {
      values.put(
          UpdateField.PLAYER_FLAGS.index(version),
          (unit.status & Groups.AWAY) != 0 ? PLAYER_AWAY : 0);
    } else {
      values.put(UpdateField.ENTRY.index(version), ENTRY);
    }
    for (int slot = 0; slot < UpdateField.auraSlots(version); slot++) {
      Raider.Aura aura = unit.auras.get(slot);
      values.put(UpdateField.AURAS.index(version) + slot, aura == null ? 0 : aura.spell());
      values.merge(
          UpdateField.AURA_STACKS.index(version) + slot / Integer.BYTES,
          aura == null ? 0 : (aura.stacks() - 1) << (slot % Integer.BYTES * Byte.SIZE),
          Integer::sum);
    }
    return values;
  }

  /** Debuffs have the slots from here on, which suits every version. */
  static final int FIRST_DEBUFF = 40;

  private void auras(Raider unit, long now) throws IOException {
    List<Fields> auras = new ArrayList<>();
    unit.auras.forEach(
        (slot, aura) ->
            auras.add(
                new Fields()
                    .with("slot", slot)
                    .with("spell", aura.spell())
                    .with("stacks", aura.stacks())
                    .with(
                        "flags",
                        Spells.AURA_OWN
                            | Spells.AURA_TIMED
                            | (slot >= FIRST_DEBUFF ? Spells.AURA_HARMFUL : 0))
                    .with("ms", aura.endsAt() - now)));
    line.send("SMSG_AURA_UPDATE_ALL", new Fields().with("guid", unit.guid).with("auras", auras));
  }

  /** Those who are out of sight carry no debuffs. */
  private void stats(Raider member, Map<Integer, Raider.Aura> aurasBefore) throws IOException {
    List<Integer> now = List.of(member.status, member.health, member.power);
    List<Integer> before = toldStats.put(member, now);
    if (now.equals(before) && aurasBefore.equals(member.auras)) {
      return;
    }
    Fields stats = new Fields().with("guid", member.guid).with("status", member.status);
    if ((member.status & Groups.ONLINE) != 0) {
      SortedSet<Integer> slots = new TreeSet<>(aurasBefore.keySet());
      slots.addAll(member.auras.keySet());
      List<Fields> entries =
          slots.stream()
              .map(member.auras::get)
              .map(aura -> new Fields().with("spell", aura == null ? 0 : aura.spell()))
              .toList();
      stats
          .with("health", member.health)
          .with("max_health", member.maxHealth)
          .with("power_type", member.powerType)
          .with("power", member.power)
          .with("max_power", member.maxPower)
          .with("level", LEVEL)
          .with("zone", member.zone)
          .with(
              "auras",
              new Fields()
                  .with("slots", slots.stream().mapToLong(slot -> 1L << slot).sum())
                  .with("entries", entries));
    }
    line.send(before == null ? "SMSG_PARTY_MEMBER_STATS_FULL" : "SMSG_PARTY_MEMBER_STATS", stats);
  }

  /** Its start, or with no time left its end. */
  void cast(Raider caster, Spell spell, Raider target, int timeLeft) throws IOException {
    line.send(
        timeLeft > 0 ? "SMSG_SPELL_START" : "SMSG_SPELL_GO",
        new Fields()
            .with("source", caster.guid)
            .with("caster", caster.guid)
            .with("spell", spell.id)
            .with("ms", timeLeft)
            .with(
                "targets",
                new Fields().with("mask", Spells.TARGET_UNIT).with("object", target.guid)));
  }

  void say(Raider speaker, String text) throws IOException {
    line.send(
        "SMSG_MESSAGECHAT",
        new Fields()
            .with("type", VANILLA_RAID_CHAT + (version == Version.VANILLA ? 0 : 1))
            .with("sender", speaker.guid)
            .with("text", text));
  }
}
