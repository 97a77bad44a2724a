package dev.visor.game.wow.decode;

import dev.visor.game.wow.decode.Facts.Stat;
import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Groups;
import dev.visor.game.wow.message.Guids;
import dev.visor.game.wow.message.Movement;
import dev.visor.game.wow.message.UpdateField;
import dev.visor.game.wow.message.UpdateValues;
import dev.visor.game.wow.message.Updates;
import dev.visor.game.wow.message.Vec3;
import dev.visor.game.wow.wire.Version;
import dev.visor.world.Effect;
import dev.visor.world.World;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies what the server says of units that are in sight. */
record Sight(State state, Version version, long time) {
  private static final int PLAYER_AWAY = 0x02;
  private static final int PLAYER_GHOST = 0x10;
  private static final int DRUID = 11;

  /** In 4.3.4 a class has slots for its own powers only. A druid's are mana, rage and energy. */
  private static final List<Integer> DRUID_POWERS = List.of(0, 1, 3);

  private static final Map<UpdateField, Stat> NUMBERS =
      Map.of(
          UpdateField.ENTRY,
          Stat.ENTRY,
          UpdateField.LEVEL,
          Stat.LEVEL,
          UpdateField.MAX_HEALTH,
          Stat.MAX_HEALTH,
          UpdateField.FLAGS,
          Stat.FLAGS,
          UpdateField.NPC_FLAGS,
          Stat.NPC_FLAGS);
  private static final Map<UpdateField, Stat> GUIDS =
      Map.of(
          UpdateField.TARGET,
          Stat.TARGET,
          UpdateField.SUMMON,
          Stat.PET,
          UpdateField.SUMMONED_BY,
          Stat.OWNER);

  void update(Fields update) {
    state.strangersShowShares = !version.atLeast(Version.WRATH);
    for (Fields block : update.groups("blocks")) {
      long guid = block.number("guid");
      switch (Updates.kind(version, block.number("type"))) {
        case CREATE -> create(guid, block);
        case VALUES -> {
          // A capture that begins in the middle has no create for its members.
          if (state.units.containsKey(guid)) {
            values(state.edit(guid), UpdateValues.of(block)::get);
          }
        }
        case MOVEMENT -> move(guid, block.group("movement"));
        case OUT_OF_RANGE -> block.list("guids", Long.class).forEach(state::loseSight);
        case NEAR -> {}
      }
    }
  }

  private void create(long guid, Fields block) {
    long type = block.number("object_type");
    if (type != Updates.UNIT && type != Updates.PLAYER) {
      return;
    }
    Fields movement = block.group("movement");
    if (type == Updates.PLAYER && (movement.number("update_flags") & Movement.SELF) != 0) {
      state.self = guid;
      state.seats.removeIf(seat -> seat.guid() == guid);
      state.enter(World.Phase.PLAYING, time);
    }
    Facts unit = state.admit(guid);
    if (!unit.inSight() && guid != state.self) {
      unit.auras.clear();
    }
    unit.moveTo(movement.vector("position"), movement.real("orientation"));
    unit.set(Stat.STATUS, Groups.ONLINE);
    unit.set(Stat.AURAS_TOLD, 1);
    Map<Integer, Integer> given = UpdateValues.of(block).byIndex();
    values(unit, index -> given.getOrDefault(index, 0));
  }

  /** The function gives null for a field that has not changed. */
  private void values(Facts unit, IntFunction<@Nullable Integer> field) {
    NUMBERS.forEach(
        (name, stat) ->
            given(
                field,
                name.index(version),
                value -> unit.set(stat, Integer.toUnsignedLong(value))));
    GUIDS.forEach(
        (name, stat) -> {
          given(
              field,
              name.index(version),
              low ->
                  unit.set(
                      stat, (unit.get(stat) & -1L << Integer.SIZE) | Integer.toUnsignedLong(low)));
          given(
              field,
              name.index(version) + 1,
              high -> unit.set(stat, (long) high << Integer.SIZE | (unit.get(stat) & 0xFFFFFFFFL)));
        });
    given(
        field,
        UpdateField.HEALTH.index(version),
        health -> unit.setHealth(Integer.toUnsignedLong(health)));
    given(
        field,
        UpdateField.BYTES_0.index(version),
        bytes -> {
          unit.set(Stat.CLASS, (bytes >> Byte.SIZE) & 0xFF);
          unit.set(Stat.POWER_TYPE, bytes >>> (3 * Byte.SIZE));
        });
    if (Guids.isPlayer(unit.guid)) {
      given(
          field,
          UpdateField.PLAYER_FLAGS.index(version),
          flags -> {
            unit.mark(Groups.ONLINE, true);
            unit.mark(Groups.AWAY, (flags & PLAYER_AWAY) != 0);
            unit.mark(Groups.GHOST, (flags & PLAYER_GHOST) != 0);
          });
    }
    powers(unit, field);
    auras(unit, field);
  }

  private static void given(IntFunction<@Nullable Integer> field, int index, IntConsumer use) {
    Integer value = field.apply(index);
    if (value != null) {
      use.accept(value);
    }
  }

  private void powers(Facts unit, IntFunction<@Nullable Integer> field) {
    List<Integer> types =
        version != Version.CATACLYSM
            ? IntStream.range(0, version == Version.WRATH ? 7 : 5).boxed().toList()
            : Guids.isPlayer(unit.guid) && unit.get(Stat.CLASS) == DRUID
                ? DRUID_POWERS
                : List.of(unit.powerType());
    for (int slot = 0; slot < types.size(); slot++) {
      int type = types.get(slot);
      given(field, UpdateField.POWER.index(version) + slot, value -> unit.power.put(type, value));
      given(
          field,
          UpdateField.MAX_POWER.index(version) + slot,
          value -> unit.maxPower.put(type, value));
    }
  }

  private void auras(Facts unit, IntFunction<@Nullable Integer> field) {
    for (int slot = 0; slot < UpdateField.auraSlots(version); slot++) {
      Integer spell = field.apply(UpdateField.AURAS.index(version) + slot);
      if (spell != null) {
        unit.setAura(slot, spell, slot >= UpdateField.firstDebuffSlot(version));
      }
      Integer four = field.apply(UpdateField.AURA_STACKS.index(version) + slot / Integer.BYTES);
      if (four != null) {
        int stacks = Math.max(1, (byte) (four >> (slot % Integer.BYTES * Byte.SIZE)) + 1);
        unit.auras.computeIfPresent(
            slot, (unused, aura) -> new Effect(aura.id(), aura.endsAt(), stacks, aura.harmful()));
      }
    }
  }

  /** A monster's path is not followed: it counts as being at the end already. */
  void move(long guid, Fields movement) {
    Facts unit = state.edit(guid);
    if (!unit.inSight()) {
      return;
    }
    List<Vec3> path = movement.list("points", Vec3.class);
    Stream.of(
            movement.vector("position"),
            path.isEmpty() ? movement.vector("destination") : path.get(path.size() - 1),
            movement.vector("start"))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(at -> unit.moveTo(at, movement.real("orientation")));
  }

  void power(Fields update) {
    Facts unit = state.edit(update.number("guid"));
    update
        .groups("powers")
        .forEach(power -> unit.power.put(power.integer("type"), power.integer("value")));
  }
}
