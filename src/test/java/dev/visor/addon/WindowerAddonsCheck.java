package dev.visor.addon;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.visor.Child;
import dev.visor.addon.manifest.Manifest;
import dev.visor.capture.Capture;
import dev.visor.config.FolderTree;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Checkpoint;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.scene.Shape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs ten of Windower's own addons, unchanged. Their code is not ours to ship, so this is run by
 * name: {@code WINDOWER=FOLDER scripts/test -Dtest=WindowerAddonsCheck}.
 *
 * <p>Nobody in the recordings targets, fights or owns gil, so those packets are made here.
 */
class WindowerAddonsCheck extends InLab {
  private static final int TARGET_INDEX = 0x16;
  private static final byte RABBIT_INDEX = 6;
  private static final long RABBIT = 17_186_822;
  private static final long ALDWYN = 21_001;

  @TempDir Path copy;

  /** From a copy, as addons write their settings beside their code. */
  private void load(String name) {
    Path windower = Path.of(requireNonNull(System.getenv("WINDOWER"), "set WINDOWER"));
    Path addon = FolderTree.child(windower.resolve("addons"), name);
    Path addons = copy.resolve("addons");
    Stream.of(
            List.of("mkdir", addons),
                List.of("cp", "-r", addon, windower.resolve("addons/libs"), addons),
            List.of("cp", "-r", windower.resolve("res"), copy),
                List.of("rm", "-rf", addons.resolve(addon.getFileName() + "/data")))
        .forEach(
            words -> new Child(Map.of(), words.stream().map(String::valueOf).toList()).finish());
    lab.load(Manifest.read(addons.resolve(addon.getFileName())));
  }

  private List<String> shown(String name) {
    lab.pass(0.5);
    assertThat(lab.errors).isEmpty();
    return lab.texts(name).stream()
        .map(text -> text.strip().replaceAll(" +", " "))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private static Packet aiming(Packet packet) {
    if (packet.direction() == Direction.TO_SERVER && packet.opcode() == 0x015) {
      packet.bytes()[TARGET_INDEX] = RABBIT_INDEX;
    }
    return packet;
  }

  private void atCheckpoints(String recording, Consumer<JsonObject> check) throws IOException {
    try (Capture<Game> capture = Captures.open(Captures.recording(recording))) {
      for (Checkpoint checkpoint : Checkpoint.of(recording)) {
        lab.play(
            capture,
            checkpoint.frame(),
            recording.equals("solo") ? WindowerAddonsCheck::aiming : packet -> packet);
        check.accept(checkpoint.json());
      }
    }
  }

  private void aimAtTheRabbit() {
    try (Capture<Game> capture = Captures.open(Captures.recording("solo"))) {
      lab.play(capture, 150, WindowerAddonsCheck::aiming);
    }
  }

  private static Stream<JsonObject> list(JsonObject checkpoint, String name) {
    return checkpoint.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject);
  }

  /** The fields are pairs of a width in bits and a value, after the header. */
  private void receive(int opcode, int size, long... fields) {
    BitSet bits = BitSet.valueOf(new long[] {opcode + size / 4 * 512L});
    for (int i = 0, at = 32; i < fields.length; at += (int) fields[i], i += 2) {
      for (int bit = 0; bit < fields[i]; bit++) {
        bits.set(at + bit, (fields[i + 1] >>> bit & 1) == 1);
      }
    }
    lab.receive(
        List.of(
            new Packet(
                lab.now(),
                "ffxi",
                1,
                Direction.TO_CLIENT,
                opcode,
                Arrays.copyOf(bits.toByteArray(), size))));
  }

  private void act(
      int category, int param, int result, int message, int addedParam, int addedMessage) {
    receive(
        0x028,
        48,
        8,
        44,
        32,
        ALDWYN,
        10,
        1,
        4,
        category,
        32,
        param,
        32,
        0,
        32,
        RABBIT,
        4,
        1,
        27,
        0,
        17,
        result,
        10,
        message,
        31,
        0,
        1,
        addedMessage > 0 ? 1 : 0,
        10,
        0,
        17,
        addedParam,
        10,
        addedMessage);
  }

  @Test
  void speedChecker() {
    load("speedchecker");
    aimAtTheRabbit();
    assertThat(shown("speedchecker")).containsExactly("+0 %");
  }

  @Test
  void distance() throws IOException {
    load("distance");
    atCheckpoints(
        "solo",
        checkpoint ->
            list(checkpoint, "nearby")
                .filter(unit -> unit.get("id").getAsLong() == RABBIT)
                .forEach(
                    unit ->
                        assertThat(Double.parseDouble(shown("distance").get(0)))
                            .isCloseTo(unit.get("distance").getAsDouble(), within(0.11))));
  }

  @Test
  void zonetimer() {
    load("zonetimer");

    lab.show(world(player(1, "Ayame", 1)));
    lab.pass(65);
    assertThat(shown("zonetimer")).containsExactly("00:01:05");
    lab.show(world(player(1, "Ayame", 1).zone(101)));
    lab.pass(3.3);
    assertThat(shown("zonetimer")).containsExactly("00:00:04");
  }

  @Test
  void stopwatch() {
    load("stopwatch");
    aimAtTheRabbit();
    lab.command("sw start");
    lab.pass(12.2);
    lab.command("sw stop");
    lab.pass(5);
    assertThat(shown("stopwatch")).containsExactly("00:00:12");
  }

  @Test
  void thtracker() {
    load("thtracker");
    aimAtTheRabbit();
    act(1, 0, 10, 1, 5, 603);
    assertThat(shown("thtracker")).containsExactly("Wild Rabbit", "TH: 5");
  }

  @Test
  void targetinfo() {
    load("targetinfo");
    aimAtTheRabbit();
    assertThat(shown("targetinfo")).containsExactly("ID: " + RABBIT, "Hex ID: 006", "Speed: -20%");
  }

  @ParameterizedTest
  @ValueSource(strings = {"party", "alliance", "trusts"})
  void tparty(String recording) throws IOException {
    load("tparty");
    atCheckpoints(
        recording,
        checkpoint ->
            assertThat(shown("tparty"))
                .containsExactlyInAnyOrderElementsOf(
                    list(checkpoint, "members")
                        .filter(member -> member.has("tp"))
                        .map(member -> member.get("tp").getAsString())
                        .toList()));
  }

  @Test
  void giltracker() {
    load("giltracker");
    aimAtTheRabbit();
    assertThat(shown("giltracker")).containsExactly("0");
    receive(0x020, 44, 32, 1_234_567, 32, 0, 16, 0xFFFF);
    assertThat(shown("giltracker")).containsExactly("1,234,567");
    assertThat(lab.shapes("giltracker", Shape.Picture.class)).hasSize(1);
  }

  @Test
  void debuffed() {
    load("debuffed");
    aimAtTheRabbit();
    act(4, 23, 1, 2, 0, 0);
    lab.pass(9.5);
    assertThat(shown("debuffed")).containsExactly("Debuffed [Wild Rabbit]", "Dia: 50");
  }

  @Test
  void xivbar() throws IOException {
    load("xivbar");
    atCheckpoints(
        "solo",
        checkpoint -> {
          lab.pass(3);
          JsonObject me = list(checkpoint, "members").findFirst().orElseThrow();
          assertThat(shown("xivbar"))
              .containsExactlyElementsOf(
                  Stream.of("hp", "mp", "tp").map(field -> me.get(field).getAsString()).toList());
        });
  }
}
