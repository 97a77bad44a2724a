package dev.visor.game.ffxi.decode.fields;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Shared;
import dev.visor.filter.Filter;
import dev.visor.filter.Row;
import dev.visor.game.Dissector;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.game.ffxi.decode.fields.ActionReport.Effect;
import dev.visor.game.ffxi.decode.fields.ActionReport.Result;
import dev.visor.game.ffxi.decode.fields.ActionReport.Target;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.Definitions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActionReportTest {
  private static final Dissector FFXI = new Dissector(new Ffxi(), Definitions.NONE);

  private static Packet fromCase(String name) {
    return Captures.packets(Shared.path("cases/" + name + ".log")).get(0);
  }

  @Test
  void everyHitOnEveryTargetIsRead() {
    Packet packet = fromCase("multihit");
    assertThat(ActionReport.read(packet.bytes()).targets())
        .extracting(target -> target.results().stream().map(Result::value).toList())
        .containsExactly(List.of(111, 222), List.of(333, 444));
    assertThat(FFXI.dissect(packet).valuesByPath())
        .containsEntry("target[1].result[1].value", 444L);
  }

  @Test
  void theBareKeysAreTheCountsAndTheFirstResult() {
    assertThat(FFXI.values(fromCase("multihit")))
        .containsAllEntriesOf(
            Map.of("targets", 2L, "results", 2L, "target_id", 17186822L, "value", 111L))
        .containsKey("target");
  }

  @ParameterizedTest
  @CsvSource({
    "target_id=17186823,true",
    "value=444,true",
    "target[1].result[0].value=333,true",
    "target[0].result[*].value=333,false",
    "target[*].result[1].value=444,true",
    "result[*].value=555,false",
    "reaction_message>=0,false"
  })
  void filtersLookIntoEveryResult(String filter, boolean found) {
    Row row = new Row(1, 0, FFXI.dissect(fromCase("multihit")));
    assertThat(Filter.parse(filter).matches(row)).isEqualTo(found);
  }

  @Test
  void staleBytesAreNoReaction() {
    Packet packet = fromCase("stale-reaction");
    assertThat(FFXI.values(packet)).containsEntry("has_reaction", 0L);
    assertThat(FFXI.values(packet).toString()).doesNotContain("reaction_");
    assertThat(ActionReport.read(packet.bytes()).targets().get(0).results().get(0).reaction())
        .isNull();
  }

  @Test
  void aRetailCriticalHitMeetsSpikes() {
    ActionReport report =
        ActionReport.read(
            HexFormat.of()
                .parseHex(
                    "281664012301580401014418dd1a0c0000000009144140200010a245c0100000000005000058000000000000"));
    assertThat(report.actorId()).isEqualTo(17061889);
    assertThat(report.targets()).extracting(Target::id).containsExactly(17059876L);
    Result hit = report.targets().get(0).results().get(0);
    assertThat(List.of(hit.outcome(), hit.info(), hit.value(), hit.message(), hit.flags()))
        .containsExactly(0, 2, 557, 67, 0);
    assertThat(hit.added()).isNull();
    assertThat(describe(hit.reaction())).isEqualTo("2 44 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fight", "belongings"})
  void everyActionThatTheServerLoggedComesOutWhole(String scene) throws IOException {
    Path expected = Shared.path("ffxi/combat/" + scene + ".expected.json");
    List<JsonObject> logged =
        objects(JsonParser.parseString(Files.readString(expected)).getAsJsonObject(), "server_log")
            .filter(entry -> entry.get("what").getAsString().equals("action"))
            .toList();
    List<ActionReport> read =
        Captures.packets(expected.resolveSibling(scene + ".pcap")).stream()
            .filter(it -> it.direction() == Direction.TO_CLIENT && it.opcode() == Act.OPCODE)
            .map(packet -> ActionReport.read(packet.bytes()))
            .toList();
    assertThat(read).isNotEmpty().hasSameSizeAs(logged);
    for (int i = 0; i < read.size(); i++) {
      JsonObject action = logged.get(i);
      ActionReport report = read.get(i);
      assertThat(describe(report)).isEqualTo(describe(action));
      if (action.has("action")) {
        assertThat(report.argument()).isEqualTo(action.get("action").getAsLong());
      }
      if (action.has("recast") && report.category() == Act.SPELL_ENDS) {
        assertThat(report.recast()).isEqualTo(action.get("recast").getAsLong());
      }
    }
  }

  private static Stream<JsonObject> objects(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static List<Object> describe(JsonObject action) {
    List<Object> told = new ArrayList<>(List.of(action.get("actor").getAsLong()));
    for (JsonObject target : objects(action, "targets").toList()) {
      told.add(target.get("id").getAsLong());
      for (JsonObject result : objects(target, "results").toList()) {
        told.add(result.get("message") + " " + result.get("value"));
        for (String part : List.of("added", "spikes")) {
          JsonObject it = result.getAsJsonObject(part);
          told.add(
              it == null ? "" : it.get("kind") + " " + it.get("message") + " " + it.get("value"));
        }
      }
    }
    return told;
  }

  private static List<Object> describe(ActionReport report) {
    List<Object> told = new ArrayList<>(List.of(report.actorId()));
    for (Target target : report.targets()) {
      told.add(target.id());
      for (Result result : target.results()) {
        told.add(result.message() + " " + result.value());
        told.add(describe(result.added()));
        told.add(describe(result.reaction()));
      }
    }
    return told;
  }

  private static String describe(Effect it) {
    return it == null ? "" : it.kind() + " " + it.message() + " " + it.value();
  }

  /** Packs random numbers by the widths in the protocol's notes, apart from the description. */
  private static final class Sender {
    private final BitSet bits = new BitSet();
    private final Random random;
    private int at = 40;

    Sender(long seed) {
      random = new Random(seed);
    }

    long put(int width, long value) {
      for (int i = 0; i < width; i++) {
        bits.set(at++, (value >> i & 1) != 0);
      }
      return value;
    }

    long any(int width) {
      return put(width, random.nextLong() >>> (Long.SIZE - width));
    }

    int small(int width) {
      return (int) any(width);
    }

    ActionReport action() {
      long actor = any(32);
      long count = put(6, random.nextInt(5));
      any(4);
      return new ActionReport(
          actor, small(4), any(32), any(32), Stream.generate(this::target).limit(count).toList());
    }

    Target target() {
      return new Target(
          any(32), Stream.generate(this::result).limit(put(4, random.nextInt(5))).toList());
    }

    Result result() {
      return new Result(
          small(3),
          small(2),
          small(12),
          small(5),
          small(5),
          small(17),
          small(10),
          small(31),
          effect(17),
          effect(14));
    }

    Effect effect(int width) {
      return any(1) == 0 ? null : new Effect(small(6), small(4), small(width), small(10));
    }

    byte[] bytes() {
      return Arrays.copyOf(bits.toByteArray(), (at + 7) / 8);
    }
  }

  @Property(seed = "1", tries = 300)
  void whatIsPackedIsReadBack(@ForAll long seed) {
    Sender sender = new Sender(seed);
    ActionReport sent = sender.action();
    assertThat(ActionReport.read(sender.bytes())).isEqualTo(sent);
  }

  @Property(seed = "1", tries = 20)
  void aPacketThatIsCutShortInventsNothing(@ForAll long seed) {
    Sender sender = new Sender(seed);
    List<Object> whole = describe(sender.action());
    byte[] bytes = sender.bytes();
    for (int length = 0; length < bytes.length; length++) {
      ActionReport report = ActionReport.read(Arrays.copyOf(bytes, length));
      assertThat(report != null).isEqualTo(Act.LAYOUT.fits(length));
      List<Object> told = report == null ? List.of() : describe(report);
      for (int i = 0; i < told.size(); i++) {
        assertThat(told.get(i)).isIn(whole.get(i), "");
      }
    }
  }
}
