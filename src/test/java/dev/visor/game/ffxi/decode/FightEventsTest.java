package dev.visor.game.ffxi.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.visor.capture.Capture;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Captures;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.world.Event;
import dev.visor.world.Event.Gain;
import dev.visor.world.Event.Means;
import dev.visor.world.Event.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The events of a real server's fight, against that server's own sums and log. */
class FightEventsTest {
  private final FfxiDecoder decoder = new FfxiDecoder();
  private final List<Event> events = new ArrayList<>();
  private Path file;
  private JsonObject scene;

  @BeforeEach
  void read() throws IOException {
    file = Captures.combat("fight");
    scene = Captures.expected(file);
  }

  private void accept(FeedEvent event) {
    if (event instanceof Packet packet) {
      decoder.accept(packet);
      events.addAll(decoder.events());
    }
  }

  private <T extends Event> Stream<T> all(Class<T> type) {
    return events.stream().filter(type::isInstance).map(type::cast);
  }

  private static List<JsonObject> rows(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** The named values of each such entry of the server's log. */
  private List<String> logged(String what, String... keys) {
    return rows(scene, "server_log").stream()
        .filter(row -> row.get("what").getAsString().equals(what))
        .map(row -> Stream.of(keys).map(row::get).toList().toString())
        .toList();
  }

  private static String of(Object... values) {
    return Arrays.toString(values);
  }

  @Test
  void theyAddUpToTheServersTotalsAtEveryCheckpoint() {
    int compared = 0;
    try (Capture<Game> capture = Captures.open(file)) {
      for (JsonObject checkpoint : rows(scene, "checkpoints")) {
        while (capture.frame() < checkpoint.get("last_frame").getAsLong()) {
          assertThat(capture.nextFrame(this::accept)).isTrue();
        }
        for (JsonObject actor : rows(checkpoint, "totals")) {
          compare(actor, actor.get("name") + " at " + capture.frame());
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(50);
  }

  private void compare(JsonObject actor, String who) {
    long id = actor.get("id").getAsLong();
    List<Event.Blow> dealt =
        all(Event.Blow.class).filter(blow -> blow.cause().actorId() == id).toList();
    JsonObject sums = new JsonObject();
    sums.addProperty("damage_dealt", damage(dealt.stream()));
    sums.addProperty(
        "damage_taken", damage(all(Event.Blow.class).filter(blow -> blow.targetId() == id)));
    sums.addProperty("healing_done", healing(cure -> cure.cause().actorId() == id));
    sums.addProperty("healing_received", healing(cure -> cure.targetId() == id));
    JsonObject byKind = new JsonObject();
    for (String kind : actor.getAsJsonObject("damage_by_kind").keySet()) {
      byKind.addProperty(kind, damage(by(kind, dealt).stream()));
    }
    sums.add("damage_by_kind", byKind);
    for (String kind : List.of("melee", "ranged")) {
      List<Outcome> outcomes = by(kind, dealt).stream().map(Event.Blow::outcome).toList();
      JsonObject counts = new JsonObject();
      counts.addProperty("hits", count(outcomes, Outcome.HIT, Outcome.CRITICAL, Outcome.BLOCKED));
      counts.addProperty("criticals", count(outcomes, Outcome.CRITICAL));
      counts.addProperty("misses", count(outcomes, Outcome.MISSED, Outcome.PARRIED));
      sums.add(kind, counts);
    }
    assertThat(actor.asMap()).as(who).containsAllEntriesOf(sums.asMap());
  }

  private static List<Event.Blow> by(String kind, List<Event.Blow> blows) {
    Means means = Means.valueOf(kind.toUpperCase(Locale.ROOT));
    return blows.stream().filter(blow -> blow.cause().means() == means).toList();
  }

  private static long count(List<Outcome> outcomes, Outcome... kinds) {
    return outcomes.stream().filter(List.of(kinds)::contains).count();
  }

  private static int damage(Stream<Event.Blow> blows) {
    return blows.mapToInt(Event.Blow::damage).sum();
  }

  private int healing(Predicate<Event.Cure> which) {
    return all(Event.Cure.class).filter(which).mapToInt(Event.Cure::amount).sum();
  }

  @Test
  void deathsChainsAndGainsAreThoseOfTheServersLog() {
    Captures.packets(file).forEach(this::accept);
    long player = decoder.world().selfId();

    assertThat(all(Event.Death.class).map(death -> of(death.targetId())))
        .containsExactlyElementsOf(logged("death", "target"));
    assertThat(all(Event.Death.class).map(death -> of(death.targetId(), death.killerId())))
        .as("the log names only those who killed a monster")
        .containsAll(
            logged("death", "target", "killer").stream()
                .filter(row -> !row.contains("null"))
                .toList());
    assertThat(all(Event.Chain.class).map(chain -> of(chain.cause().actorId(), chain.targetId())))
        .containsExactlyElementsOf(logged("skillchain", "closer", "target"));
    assertThat(all(Event.Chain.class).map(Event.Chain::kind))
        .as("Scission, Distortion")
        .containsExactly(12, 5);
    assertThat(all(Event.Blow.class).filter(Event.Blow::burst)).hasSize(2);
    assertThat(
            gains(Gain.Kind.EXPERIENCE)
                .map(gain -> of(gain.targetId(), gain.amount(), gain.chain())))
        .containsExactlyElementsOf(own(player, logged("exp", "member", "amount", "chain")));
    assertThat(gains(Gain.Kind.MONEY).map(gain -> of(gain.targetId(), gain.amount())))
        .containsExactlyElementsOf(own(player, logged("gil", "member", "amount")));
    assertThat(gains(Gain.Kind.LEVEL).map(gain -> of(gain.targetId(), gain.amount())))
        .contains(of(player, decoder.world().self().job().level()));
  }

  private Stream<Gain> gains(Gain.Kind kind) {
    return all(Gain.class).filter(gain -> gain.kind() == kind);
  }

  private static List<String> own(long player, List<String> rows) {
    return rows.stream().filter(row -> row.startsWith("[" + player)).toList();
  }

  @Test
  void everyEffectThatIsToldIsInTheServersLog() {
    Captures.packets(file).forEach(this::accept);

    assertThat(all(Event.EffectGained.class).map(gain -> of(gain.targetId(), gain.effectId())))
        .hasSizeGreaterThan(10)
        .isSubsetOf(logged("effect_gained", "target", "effect"));
    assertThat(all(Event.EffectLost.class).map(loss -> of(loss.targetId(), loss.effectId())))
        .hasSizeGreaterThan(3)
        .isSubsetOf(logged("effect_lost", "target", "effect"));
  }
}
