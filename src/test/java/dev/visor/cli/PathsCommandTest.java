package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Shared;
import dev.visor.VisorCli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathsCommandTest {
  @TempDir Path home;

  private List<String> points(String file) throws IOException {
    return Files.readAllLines(home.resolve("out").resolve(file)).stream()
        .map(line -> line.replaceAll("--.*| ", ""))
        .toList();
  }

  /** The values are those of the captures' README. */
  @Test
  void retailWalksKeepTheirEndsAndNobodyGoesToTheOrigin() throws IOException {
    try (VisorCli visor = new VisorCli(home)) {
      visor.run(
          "paths",
          Shared.path("ffxi/captures/retail-2022-leujaoam-excerpt.log"),
          "-o",
          home.resolve("out"),
          "--set",
          "logRot=true",
          "--id",
          17059874,
          "--id",
          17059876);
      assertThat(points("Tacocat/Leujaoam Sanctum/Unknown/17059874.log"))
          .containsExactly(
              "{", "-58.565,-0.039,-110.948,199,", "-57.973,-0.022,-107.824,199,", "},");
      assertThat(points("Tacocat/Leujaoam Sanctum/Unknown/17059876.log"))
          .noneMatch(line -> line.startsWith("0.000"));
      assertThat(home.resolve("out/Tacocat/Leujaoam Sanctum/Tacocat.log")).doesNotExist();
      visor.run(
          "paths",
          Shared.path("ffxi/captures/2019-outgoing-0x015.log"),
          "-o",
          home.resolve("out"),
          "--set",
          "all=true",
          "--set",
          "pauseLegs=false");
      assertThat(points("Unknown/Unknown/Unknown.log"))
          .hasSize(2470 + 2)
          .startsWith("{", "59.847,0.686,-32.074,")
          .endsWith("0.955,-40.643,469.863,", "},");
    }
  }

  @Test
  void everyNpcOfARealServerIsLoggedWhereTheServerHadIt() throws IOException {
    JsonObject expected =
        JsonParser.parseString(Files.readString(Shared.path("ffxi/recordings/solo.expected.json")))
            .getAsJsonObject();
    try (VisorCli visor = new VisorCli(home).withTable()) {
      visor.run(
          "paths",
          Shared.path("ffxi/recordings/solo.pcap"),
          "-o",
          home.resolve("out"),
          "--svg",
          home.resolve("p.svg"));
    }
    Set<String> places = new HashSet<>();
    for (JsonElement checkpoint : expected.getAsJsonArray("checkpoints")) {
      for (JsonElement nearby : checkpoint.getAsJsonObject().getAsJsonArray("nearby")) {
        JsonObject npc = nearby.getAsJsonObject();
        JsonObject at = npc.getAsJsonObject("position");
        String place =
            String.format(
                Locale.ROOT,
                "%.3f,%.3f,%.3f,",
                at.get("x").getAsDouble(),
                at.get("y").getAsDouble(),
                at.get("z").getAsDouble());
        try (Stream<Path> files = Files.walk(home.resolve("out"))) {
          assertThat(
                  points(
                      files
                          .filter(file -> file.endsWith(npc.get("id") + ".log"))
                          .findFirst()
                          .orElseThrow()
                          .toString()))
              .contains(place);
        }
        places.add(place);
      }
    }
    assertThat(places).hasSizeGreaterThan(2);
    assertThat(home.resolve("p.svg")).content().contains("West Ronfaure", "<polyline");
  }

  @Test
  void aReplayHasPathlogAndTheConsole() throws IOException {
    Files.createDirectories(home.resolve("pathlog/data"));
    Files.writeString(
        home.resolve("pathlog/data/settings.xml"),
        "<settings><global><logPath>true</logPath><mode>list</mode></global></settings>");
    try (VisorCli visor = new VisorCli(home).withTable()) {
      visor.start(
          "replay",
          Shared.path("ffxi/recordings/solo.pcap"),
          "--headless",
          "--from",
          20,
          "--speed",
          0);
      visor.awaitMembers(1);
      assertThat(visor.ctl("echo", "$playern")).isEqualTo("Aldwyn");
      assertThat(visor.ctl("//pl", "point", "here")).contains("Aldwyn.log");
      assertThat(home.resolve("pathlog/data/pathlogs/Aldwyn/West Ronfaure/Aldwyn.log"))
          .content()
          .endsWith("-- here\n");
    }
  }
}
