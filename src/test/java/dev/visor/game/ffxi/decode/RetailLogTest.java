package dev.visor.game.ffxi.decode;

import static dev.visor.packet.Direction.TO_CLIENT;
import static dev.visor.packet.Direction.TO_SERVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.visor.Shared;
import dev.visor.base.Micros;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.game.ffxi.decode.fields.ActionPackets.AbilityRecasts;
import dev.visor.game.ffxi.decode.fields.SelfPackets.OwnPosition;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.packet.Packet;
import dev.visor.world.Action;
import dev.visor.world.Catalog;
import dev.visor.world.Effect;
import dev.visor.world.Job;
import dev.visor.world.Position;
import dev.visor.world.Recast;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every value that the notes on the real clients' logs give. Packets are counted from 1. */
class RetailLogTest {
  private static final long PLAYER = 449586;
  private static final long WALKER = 17059874;
  private static final long FOE = 17059876;

  private final Catalog catalog = new FfxiCatalog();
  private List<Packet> log;

  private static Path file(String name) {
    return Shared.path("ffxi/captures/" + name + ".log");
  }

  @BeforeEach
  void read() {
    log = Captures.packets(file("retail-2022-leujaoam-excerpt"));
  }

  private World after(int packets) {
    FfxiDecoder decoder = new FfxiDecoder();
    log.subList(0, packets).forEach(decoder::accept);
    return decoder.world();
  }

  private Map<String, Object> fields(int number, String time, int opcode) {
    Packet packet = log.get(number - 1);
    assertThat(clock(packet)).isEqualTo(time);
    assertThat(packet.opcode()).isEqualTo(opcode);
    return fields(packet);
  }

  private static Map<String, Object> fields(Packet packet) {
    return new Ffxi().fields(packet);
  }

  private static String clock(Packet packet) {
    return Micros.toInstant(packet.time()).atZone(ZoneId.systemDefault()).toLocalTime().toString();
  }

  private double secondsLeft(int packets, int buff) {
    Effect effect =
        after(packets).self().effects().stream().filter(e -> e.id() == buff).findFirst().get();
    return Micros.toSeconds(effect.endsAt() - log.get(packets - 1).time());
  }

  private static void assertAt(Position position, double x, double y, double z, int heading) {
    assertThat(position.distanceTo(new Position((float) x, (float) y, (float) z, 0)))
        .as("%s", position)
        .isLessThan(0.001);
    assertThat(position.heading()).isEqualTo(heading);
  }

  @Test
  void zoneChanges() {
    assertThat(log).hasSize(42);
    assertThat(fields(1, "19:41:18", 0x00B))
        .isEqualTo(Map.of("state", 2L, "address", "124.150.153.197", "port", 54069L));
    assertThat(fields(41, "19:46:27", 0x00B))
        .isEqualTo(Map.of("state", 2L, "address", "124.150.153.199", "port", 54079L));
    assertThat(after(41).phase()).isEqualTo(World.Phase.ZONING);
    World arrived = after(42);
    assertThat(arrived.self().index()).isEqualTo(1166);
    assertThat(arrived.zone()).isEqualTo(79);
    assertThat(catalog.zone(79).name()).isEqualTo("Caedarva Mire");
    assertThat(arrived.self().mana().current()).isEqualTo(1632);
  }

  @Test
  void thePlayer() {
    assertThat(fields(2, "19:41:22", 0x00A)).containsEntry("game_time", 658492884L);
    Unit self = after(2).self();
    assertThat(List.of(self.name(), self.id(), self.index(), self.zone()))
        .isEqualTo(List.of("Tacocat", PLAYER, 1024, 69));
    assertThat(catalog.zone(69).name()).isEqualTo("Leujaoam Sanctum");
    assertAt(self.position(), -218, -3.412, -95, 64);
    assertThat(catalog.job(self.job().id()).code()).isEqualTo("SMN");
    assertThat(catalog.job(self.subJob().id()).code()).isEqualTo("RDM");
    assertThat(List.of(self.health().max(), self.mana().max())).containsExactly(1544, 1832);

    assertThat(fields(3, "19:41:24", 0x0E2))
        .containsEntry("name", "Tacocat")
        .containsEntry("zone", 69L);
    self = after(3).self();
    assertThat(self.health()).isEqualTo(new Resource(1375, 1544, 89));
    assertThat(self.mana()).isEqualTo(new Resource(1832, 1832, 100));
    assertThat(List.of(self.job(), self.subJob())).containsExactly(new Job(15, 99), new Job(5, 49));

    assertThat(fields(17, "19:43:44", 0x061))
        .containsEntry("hp_max", 1544L)
        .containsEntry("mp_max", 1832L);
    self = after(33).self();
    assertThat(self.health().current()).isEqualTo(1375);
    assertThat(self.mana()).isEqualTo(new Resource(1831, 1832, 99));
    assertThat(self.power().current()).isZero();
    assertThat(after(40).self().status()).isEqualTo(Unit.Status.FIGHTING);
  }

  @Test
  void buffs() {
    assertThat(after(3).self().effects()).isNull();
    assertThat(after(4).self().effects()).isEmpty();
    assertThat(fields(5, "19:41:26", 0x063)).containsEntry("type", 2L);
    assertThat(after(5)).isEqualTo(after(4));
    assertThat(after(6).self().effects()).hasSize(2).contains(new Effect(143, null));
    assertThat(secondsLeft(6, 256)).isCloseTo(21386, within(2.0));
    assertThat(after(16).self().effects())
        .extracting(Effect::id)
        .containsExactly(143, 40, 41, 43, 256, 71);
    assertThat(fields(31, "19:44:14", 0x029))
        .containsEntry("message", 206L)
        .containsEntry("value", 71L);
    assertThat(catalog.effect(71).name()).isEqualTo("Sneak");
    assertThat(after(34).self().effects()).hasSize(5).contains(new Effect(143, null));
    Map.of(40, 1650, 41, 1655, 43, 13, 256, 21218)
        .forEach((buff, left) -> assertThat(secondsLeft(34, buff)).isCloseTo(left, within(2.0)));
  }

  @ParameterizedTest
  @CsvSource({
    "7, 19:41:37, 19:41:40, 296, Carbuncle, 3,",
    "9, 19:41:44, 19:41:45, 45, Protect III, 3, 40",
    "11, 19:41:53, 19:41:58, 109, Refresh, 12, 43"
  })
  void spells(int start, String begun, String ended, int id, String name, int recast, Long value) {
    Action spell = new Action(Action.Kind.SPELL, id);
    assertThat(clock(log.get(start - 1))).isEqualTo(begun);
    assertThat(after(start).self().cast().action()).isEqualTo(spell);
    assertThat(catalog.action(spell).name()).isEqualTo(name);
    assertThat(after(start + 1).self().cast()).isNull();
    long landed = log.get(start).time();
    assertThat(after(start + 1).recasts())
        .containsEntry(
            catalog.action(spell).timer(), new Recast(landed, landed + recast * Micros.SECOND));
    Map<String, Object> finish = fields(start + 1, ended, 0x028);
    if (value != null) {
      assertThat(finish).containsEntry("value", value);
    }
  }

  @Test
  void abilitiesAndThePet() {
    assertThat(fields(14, "19:43:44", 0x028))
        .containsEntry("category", 6L)
        .containsEntry("argument", 90L);
    assertThat(catalog.action(new Action(Action.Kind.ABILITY, 90)).name()).isEqualTo("Release");
    assertThat(fields(15, "19:43:44", 0x068)).containsEntry("index", 0L);
    assertThat(after(15).self().petId()).isNull();
    Packet timers = log.get(17);
    assertThat(after(18).recasts())
        .containsEntry(
            new Recast.Timer(Action.Kind.ABILITY, 172),
            new Recast(timers.time(), timers.time() + 5 * Micros.SECOND));
    Map<Long, Long> adjustments = new HashMap<>();
    for (int i = 0; i < AbilityRecasts.ENTRIES.count(); i++) {
      int at = AbilityRecasts.ENTRIES.at(i);
      adjustments.put(
          AbilityRecasts.TIMER.read(timers.bytes(), at),
          AbilityRecasts.ADJUSTMENT.read(timers.bytes(), at));
    }
    assertThat(adjustments).containsEntry(173L, -20L).containsEntry(174L, -20L);

    World world = after(40);
    Unit pet = world.unit(world.self().petId());
    assertThat(List.of(pet.name(), pet.kind(), pet.index(), pet.targetId(), pet.ownerId()))
        .isEqualTo(List.of("Carbuncle", Unit.Kind.PET, 1793, FOE, PLAYER));
    assertThat(List.of(pet.health().percent(), pet.mana().percent(), pet.power().current()))
        .containsExactly(99, 100, 401);
  }

  @Test
  void thoseNearby() {
    assertAt(after(19).unit(WALKER).position(), -58.565, -0.039, -110.948, 199);
    assertAt(after(24).unit(WALKER).position(), -58.264, -0.030, -109.356, 199);
    assertAt(after(29).unit(WALKER).position(), -57.973, -0.022, -107.824, 199);
    World fought = after(37);
    assertThat(fought.unit(FOE).health().percent()).isEqualTo(30);
    assertThat(fought.unit(FOE).claimedBy()).isEqualTo(PLAYER);

    FfxiDecoder decoder = new FfxiDecoder();
    log.subList(0, 37).forEach(decoder::accept);
    for (int empty : List.of(13, 23, 28)) {
      assertThat(fields(log.get(empty - 1))).containsEntry("id", FOE).containsEntry("mask", 0L);
      assertThat(after(empty)).isEqualTo(after(empty - 1));
      decoder.accept(log.get(empty - 1));
    }
    assertThat(decoder.world()).isEqualTo(fought);
  }

  @Test
  void targetsAndBlows() {
    assertAt(after(21).self().position(), -59.327, 0.208, -121.538, 190);
    assertThat(fields(21, "19:43:44", 0x015)).containsEntry("target_index", 36L);
    assertThat(fields(26, "19:43:44", 0x01A))
        .containsEntry("kind", 3L)
        .containsEntry("action", 296L);
    assertThat(List.of(log.get(24).direction(), log.get(25).direction()))
        .containsExactly(TO_CLIENT, TO_SERVER);
    assertThat(fields(30, "19:43:57", 0x028))
        .containsAllEntriesOf(
            Map.of("category", 1L, "actor_id", 17061889L, "target_id", FOE, "value", 557L))
        .containsEntry("has_added_effect", 0L)
        .containsEntry("has_reaction", 1L)
        .containsEntry("reaction_message", 44L);
    assertThat(fields(35, "19:44:15", 0x015)).containsEntry("target_index", 50L);
    assertThat(after(35).targetId()).isEqualTo(17059890);
    assertThat(fields(38, "19:44:15", 0x058)).containsEntry("target_id", 17059890L);
    assertThat(after(38).targetId()).isEqualTo(17059890);
  }

  @Test
  void positionsOf2019() {
    List<Packet> steps = Captures.packets(file("2019-outgoing-0x015"));
    assertThat(steps).hasSize(2470).allMatch(step -> step.direction() == TO_SERVER);
    assertThat(List.of(clock(steps.get(0)), clock(steps.get(2469))))
        .containsExactly("12:20:21", "12:39:30");
    long[] spacings =
        IntStream.range(1, steps.size())
            .mapToLong(
                i ->
                    OwnPosition.MILLISECONDS.read(steps.get(i).bytes())
                        - OwnPosition.MILLISECONDS.read(steps.get(i - 1).bytes()))
            .sorted()
            .toArray();
    assertThat(spacings[spacings.length / 2]).isEqualTo(403);
    assertThat(steps.stream().map(step -> fields(step).get("position")).distinct()).hasSize(54);
    assertAt(position(steps.get(0)), 59.847, 0.686, -32.074, 246);
    assertAt(position(steps.get(2469)), 0.955, -40.643, 469.863, 67);
    assertThat(count(steps, "target_index", 0)).isEqualTo(1880);
    assertThat(count(steps, "target_index", 1157)).isEqualTo(351);
  }

  @Test
  void requestsOf2019() throws Exception {
    List<Packet> requests = Captures.packets(file("2019-outgoing-0x01A"));
    assertThat(requests).hasSize(17);
    assertThat(List.of(count(requests, "kind", 0), count(requests, "kind", 20)))
        .containsExactly(14L, 3L);
    assertThat(fields(requests.get(0)))
        .containsAllEntriesOf(Map.of("kind", 0L, "target_id", 17203944L, "target_index", 744L));

    // Twelve of the headings carry a mark, which must not cost their packets.
    Path marked = file("2019-outgoing-0x05B");
    assertThat(Files.readAllLines(marked)).filteredOn(l -> l.contains("(Injected")).hasSize(12);
    List<Packet> replies = Captures.packets(marked);
    assertThat(replies).hasSize(27);
    assertThat(List.of(count(replies, "mode", 0), count(replies, "mode", 1)))
        .containsExactly(23L, 4L);
  }

  private static Position position(Packet step) {
    return OwnPosition.POSITION.readPosition(step.bytes(), OwnPosition.HEADING);
  }

  private static long count(List<Packet> packets, String field, long value) {
    return packets.stream().filter(packet -> fields(packet).get(field).equals(value)).count();
  }
}
