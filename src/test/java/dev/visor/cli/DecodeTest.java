package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.VisorCli;
import dev.visor.game.ffxi.Captures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code visor decode} and {@code visor packets}. */
class DecodeTest {
  @TempDir Path home;

  @Test
  void theOutsideCheckMatchesEveryValue() {
    Child.requireTools("python3");
    List<String> command = List.of("python3", Shared.path("acceptance/check-decode").toString());
    try (Child check = new Child(Map.of(), command)) {
      assertThat(check.finish()).anyMatch(line -> line.matches("(\\d{4,}) of \\1 values match"));
    }
  }

  @Test
  void tablesComeInTheOrderAskedForAndShowUnknownAsUnknown() {
    try (VisorCli visor = new VisorCli(home)) {
      assertThat(visor.run("decode", Captures.recording("party"), "--frames", "560,222"))
          .containsSubsequence("Frame 560", "Frame 222")
          .containsPattern("Fennimorewright +THF71 +\\? +\\? +\\? +\\? +in Eastern Adoulin\n")
          .containsPattern("Brunhelga +PLD74/WAR37 +713 +57% +336 100% +0 +3.0 +leader\n");
      assertThat(visor.refusal("decode", Captures.recording("party"), "--player", "Nobody"))
          .contains("No client plays Nobody");
    }
  }

  @Test
  void packetsAsJson() {
    Path log = Shared.path("ffxi/captures/retail-2022-leujaoam-excerpt.log");
    try (VisorCli visor = new VisorCli(home)) {
      List<String> lines = visor.run("packets", log, "--json").lines().toList();
      assertThat(lines).hasSize(42);
      JsonObject second = JsonParser.parseString(lines.get(1)).getAsJsonObject();
      assertThat(lines.get(1))
          .startsWith(
              "{\"frame\":2,\"t\":4.0,\"connection\":1,\"direction\":\"S>C\",\"opcode\":10,");
      assertThat(second.getAsJsonObject("fields").get("name").getAsString()).isEqualTo("Tacocat");
    }
  }
}
