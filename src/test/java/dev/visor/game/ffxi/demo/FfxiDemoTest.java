package dev.visor.game.ffxi.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.game.ffxi.decode.FfxiDecoder;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.world.Almanac;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class FfxiDemoTest {
  private final Map<Integer, FfxiDecoder> decoders = new ConcurrentHashMap<>();
  private final Map<Integer, World> worlds = new ConcurrentHashMap<>();
  private final Set<String> seen = ConcurrentHashMap.newKeySet();
  private final List<String> chatLog = new CopyOnWriteArrayList<>();
  private final PacketSink sink = PacketSink.toEvents("ffxi", this::decode);

  private void decode(FeedEvent event) {
    if (event instanceof Packet packet) {
      FfxiDecoder decoder = decoders.computeIfAbsent(packet.connection(), id -> new FfxiDecoder());
      decoder.accept(packet);
      note(decoder.world());
      worlds.put(packet.connection(), decoder.world());
    }
  }

  private void note(World world) {
    seen.add("zone " + world.zone());
    Almanac almanac = world.part(Almanac.class);
    if (almanac != null && almanac.weather() != null && !almanac.estimated()) {
      seen.add(almanac.weather().name() + " in " + world.zone());
    }
    world.recasts().keySet().forEach(timer -> seen.add("recast of " + timer.kind()));
    if (world.target() != null) {
      seen.add("target " + world.target().name());
    }
    for (Unit unit : world.units().values()) {
      seen.add(unit.kind().toString());
      if (unit.isDead()) {
        seen.add(unit.name() + " dead");
      } else if (seen.contains(unit.name() + " dead")) {
        seen.add(unit.name() + " raised");
      }
      if (world.isElsewhere(unit)) {
        seen.add("someone elsewhere");
      }
      if (unit.cast() != null) {
        seen.add(
            unit.name() + " casts " + unit.cast().action().id() + " on " + unit.cast().targetId());
      }
      if (unit.effects() != null) {
        unit.effects().forEach(effect -> seen.add(unit.name() + " has " + effect.id()));
      }
    }
  }

  private World world() {
    return worlds.getOrDefault(1, World.EMPTY);
  }

  private static long namedMembers(World world) {
    return world.groups().stream()
        .flatMap(group -> group.members().stream())
        .map(member -> world.unit(member.id()))
        .filter(unit -> unit != null && unit.name() != null && unit.health().current() != null)
        .count();
  }

  private static long count(FfxiDemo demo, String counter) {
    return Objects.requireNonNull(demo.counters().get(counter));
  }

  @Test
  void playsAFightWithADeathARaiseAndAZoneChange() {
    List<String> story =
        List.of(
            "zone 127",
            "zone 154",
            "Clouds in 127",
            "Rain in 127",
            "PET",
            "MOB",
            "Kirumi dead",
            "Kirumi raised",
            "Kirumi has 1",
            "Stormhorn dead",
            "target Stormhorn",
            "recast of SPELL",
            "recast of ABILITY",
            "someone elsewhere");
    try (FfxiDemo demo = FfxiDemo.start(DemoOptions.lively().withSpeed(1000), sink, chatLog::add)) {
      Await.until(() -> story + " in " + seen, () -> seen.containsAll(story));
      Await.until("the whole alliance", () -> namedMembers(world()) == 18);

      assertThat(count(demo, "datagrams_undecoded")).isZero();
      assertThat(count(demo, "faults")).isZero();
      assertThat(chatLog).contains("=== Area: Dragon's Aery ===", "(Nyssara) Raising Kirumi.");
    }
  }

  @Test
  void aCalmAllianceComesAtOnceAndThenSendsOnlyEmptyDatagrams() {
    try (FfxiDemo demo = FfxiDemo.start(DemoOptions.calm().withSpeed(0.0001), sink)) {
      Await.until("the alliance within the first beat", () -> namedMembers(world()) == 18);
      assertThat(count(demo, "datagrams_to_client")).isLessThanOrEqualTo(3);
    }
    try (FfxiDemo demo = FfxiDemo.start(DemoOptions.calm().withSpeed(1000), sink)) {
      Await.until("the zone to load", () -> count(demo, "datagrams_to_client") > 10);
      long packets = count(demo, "packets");
      long datagrams = count(demo, "datagrams_to_client");
      Await.until(
          "two minutes of play", () -> count(demo, "datagrams_to_client") > datagrams + 300);
      assertThat(count(demo, "packets")).isEqualTo(packets);
    }
  }

  @Test
  void theCharacterDoesWhatIsTyped() {
    try (FfxiDemo demo = FfxiDemo.start(DemoOptions.calm().withSpeed(200), sink, chatLog::add)) {
      Await.until("the alliance", () -> namedMembers(world()) == 18);
      demo.chat("/ta Pomelo");
      demo.chat("/ma \"Haste\" <t>");
      Await.until(() -> "Haste in " + seen, () -> seen.contains("Pomelo has 33"));
      assertThat(seen).contains("target Pomelo", "Aurelie casts 57 on " + Alliance.idOf(4));

      demo.chat("/ma Cure III <a21>");
      demo.chat("/ma Cure Brannoch");
      demo.chat("/ta Nobody");
      demo.chat("/p ready");
      demo.chat("/");
      Await.until(() -> "an echo in " + chatLog, () -> chatLog.contains("(Aurelie) ready"));
      assertThat(chatLog)
          .contains(
              "Aurelie starts casting Cure III on Lumo.", "There is nobody to target as Nobody.");
    }
  }

  @Test
  void sixClientsPlayAtOnce() {
    try (FfxiDemo demo = FfxiDemo.start(DemoOptions.lively().withSpeed(200).withClients(6), sink)) {
      Await.until(
          "six clients in the second zone",
          () ->
              worlds.values().stream().filter(world -> Objects.equals(world.zone(), 154)).count()
                  == 6);

      assertThat(worlds.values().stream().map(World::selfId)).doesNotHaveDuplicates();
      assertThat(count(demo, "sessions")).isEqualTo(6);
      assertThat(count(demo, "datagrams_undecoded")).isZero();
    }
  }
}
