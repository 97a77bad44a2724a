package dev.visor.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.visor.Child;
import dev.visor.VisorCli;
import dev.visor.base.Home;
import dev.visor.capture.Capture;
import dev.visor.game.Game;
import dev.visor.game.Playback;
import dev.visor.game.dfc.Dfc;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.game.wow.Vectors;
import dev.visor.game.wow.Wow;
import dev.visor.importer.FileCheck;
import dev.visor.report.StateJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged captures are read into a state, and damaged XML is checked. */
class FilesFuzzTest {
  @TempDir Path home;

  private List<Game> games() throws IOException {
    String key = Vectors.json("captures/login-2.4.3.json").get("session_key_wire").getAsString();
    Path keyFile = Files.writeString(home.resolve("key"), key);
    return List.of(new Ffxi(), new Wow().with(Map.of("--key-file", keyFile.toString())), new Dfc());
  }

  private void fuzzCaptures(
      int rounds, List<Path> files, BiFunction<Mutator, byte[], byte[]> damage) throws IOException {
    new VisorCli(home).withTable().close();
    List<byte[]> seeds = Fuzz.read(files);
    List<Game> games = games();
    Fuzz.rounds(
        rounds,
        mutator -> {
          Path file =
              Files.write(home.resolve("damaged"), damage.apply(mutator, mutator.oneOf(seeds)));
          try (Capture<Game> capture = Capture.open(file, new Home(home), games)) {
            Playback playback = new Playback(capture);
            playback.toEnd();
            assertThat(
                    JsonParser.parseString(
                            StateJson.of(
                                playback.world(), capture.game().catalog(), playback.now()))
                        .isJsonObject())
                .isTrue();
          }
        });
  }

  @Test
  void networkCaptures() throws IOException {
    Child.requireTools("editcap");
    Path ffxi = Captures.recording("trusts");
    Path pcapng = home.resolve("trusts.pcapng");
    new Child(Map.of(), List.of("editcap", "-F", "pcapng", ffxi.toString(), pcapng.toString()))
        .finish();
    fuzzCaptures(
        300, List.of(ffxi, pcapng, Vectors.path("captures/login-2.4.3.pcap")), Mutator::bytes);
  }

  @Test
  void textLogs() throws IOException {
    fuzzCaptures(150, Fuzz.shared("ffxi/captures", ".*\\.log"), Mutator::text);
  }

  @Test
  void exports() throws IOException {
    List<Path> files =
        List.of(home.resolve("f.visor"), home.resolve("f.pcapng"), home.resolve("w.pkt"));
    games();
    try (VisorCli visor = new VisorCli(home)) {
      visor.run("export", Captures.recording("trusts"), "-o", files.get(0));
      visor.run("export", files.get(0), "-o", files.get(1));
      visor.run(
          "export",
          Vectors.path("captures/login-2.4.3.pcap"),
          "--key-file",
          home.resolve("key"),
          "-o",
          files.get(2));
    }
    fuzzCaptures(300, files, Mutator::bytes);
  }

  @Test
  void layoutsSettingsAndMacros() throws IOException {
    List<Path> files = Fuzz.shared("corpus", ".*(\\.xml|bufforder\\.lua)");
    FileCheck check = new FileCheck(new Home(home), List.of());
    Fuzz.rounds(
        400,
        mutator -> {
          Path seed = mutator.oneOf(files);
          Path file =
              Files.write(home.resolve(seed.getFileName()), mutator.text(Files.readAllBytes(seed)));
          check.check(file);
        });
  }
}
