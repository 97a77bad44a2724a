package dev.visor.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Await;
import dev.visor.Shared;
import dev.visor.base.Home;
import dev.visor.base.Micros;
import dev.visor.capture.Capture;
import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.Definitions;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class InspectionTest {
  private static final Dissector FFXI = new Dissector(new Ffxi(), Definitions.NONE);
  private final PacketStore store = new PacketStore(FFXI);
  private final Inspection inspection = new Inspection(store, () -> {});

  @AfterEach
  void close() {
    inspection.close();
  }

  private static Packet vitals(int hp) {
    return new Packet(
        hp * Micros.MILLISECOND,
        "ffxi",
        1,
        Direction.TO_CLIENT,
        0xDF,
        FFXI.protocol(null)
            .frame(
                Direction.TO_CLIENT,
                0xDF,
                ByteBuffer.allocate(36)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(1)
                    .putInt(hp)
                    .array()));
  }

  private void await(String what, BooleanSupplier done) {
    Await.until(
        what,
        () -> {
          inspection.update();
          return done.getAsBoolean();
        });
  }

  @Test
  void aMillionRowsAreKeptFilteredAndSearched() {
    IntStream.range(0, 1_000_000).forEach(hp -> store.add(hp + 1, 0, vitals(hp)));
    assertThat(store.packet(777_777)).isEqualTo(vitals(777_777));
    assertThat(store.rowAt(500_000_500)).isEqualTo(500_000);
    inspection.filter("frame>999000");
    inspection.filter("frame>");
    await("the filter", () -> inspection.listing().size() == 1000);
    assertThat(inspection.filterProblem()).contains("too early");
    inspection.search("99950", true);
    await("the search", () -> inspection.selected() == 999_950);
    inspection.search("99950", false);
    await("the search to go round", () -> inspection.selected() == 999_500);
    inspection.search("no such thing", false);
    await("the search to fail", inspection::foundNothing);
    inspection.follow(true);
    store.add(1_000_001, 0, vitals(1_000_000));
    await("the new packet", () -> inspection.selected() == 1_000_000);
  }

  @Test
  void theSliderGivesTheServersOwnValuesInAnyOrderAndUnderAnyFilter() throws IOException {
    Path pcap = Shared.path("ffxi/recordings/party.pcap");
    List<JsonElement> checkpoints =
        new ArrayList<>(
            JsonParser.parseString(
                    Files.readString(Shared.path("ffxi/recordings/party.expected.json")))
                .getAsJsonObject()
                .getAsJsonArray("checkpoints")
                .asList());
    Collections.shuffle(checkpoints, new Random(1));
    try (Capture<Game> capture =
        Capture.open(pcap, new Home(pcap.getParent()), List.of(new Ffxi()))) {
      Loader loader = new Loader(store, () -> {});
      loader.read(capture);
      await("the file", () -> loader.share() == 1);
    }
    inspection.filter("0x0C8");
    for (JsonElement each : checkpoints) {
      JsonObject checkpoint = each.getAsJsonObject();
      long elapsed = Micros.ofSeconds(checkpoint.get("t").getAsDouble());
      inspection.seek(elapsed);
      await("the moment", () -> inspection.moment().time() == store.startTime() + elapsed);
      World world = inspection.moment().world();
      assertThat(world.groups().get(0).members())
          .hasSameSizeAs(checkpoint.getAsJsonArray("members"));
      assertThat(world.self().health().current())
          .isEqualTo(
              checkpoint.getAsJsonArray("members").asList().stream()
                  .map(JsonElement::getAsJsonObject)
                  .filter(member -> member.get("id").getAsLong() == world.selfId())
                  .findFirst()
                  .orElseThrow()
                  .get("hp")
                  .getAsInt());
    }
  }

  @Test
  void aDiffNamesFieldsAndBytes() {
    Diff diff = Diff.of(FFXI.dissect(vitals(1)), FFXI.dissect(vitals(258)));
    assertThat(diff.fields())
        .filteredOn(Diff.Line::differs)
        .map(Diff.Line::path)
        .containsExactly("hp");
    assertThat(diff.bytes().stream()).containsExactly(8, 9);
  }

  @Test
  void aFullStoreTakesNoMore() {
    PacketStore small = new PacketStore(FFXI, 100);
    assertThat(List.of(small.add(1, 0, vitals(1)), small.add(2, 0, vitals(2))))
        .containsExactly(true, false);
  }
}
