package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.Wine;
import dev.visor.app.relay.RelayRestartTest;
import dev.visor.game.ffxi.demo.LongPlay;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code mvn package} makes, and a fresh clone, each far from the checkout. */
class PackagesIT {
  private static final String AWKWARD = "Mes jeux préférés ヴァナ";

  private static final String ALLIANCE = "ffxi/recordings/alliance.pcap";

  @TempDir Path folder;

  private static Path archive(String ending) throws IOException {
    try (Stream<Path> built = Files.list(Path.of("target"))) {
      return built
          .filter(file -> file.toString().endsWith(ending))
          .findFirst()
          .orElseThrow()
          .toAbsolutePath();
    }
  }

  private static void tool(Object... command) {
    try (Child child = new Child(Map.of(), Arrays.stream(command).map(String::valueOf).toList())) {
      child.finish();
    }
  }

  private static List<String> contents(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }

  private static Path onlyFolderIn(Path parent) throws IOException {
    try (Stream<Path> folders = Files.list(parent)) {
      return folders.findFirst().orElseThrow();
    }
  }

  /** Needs no outside data, but also decodes a real server's traffic where there is some. */
  private void playsAndDecodes(VisorCli visor, TestDisplay display, Function<Path, String> naming)
      throws IOException {
    String recording = naming.apply(folder.resolve("demo.visor"));
    playsTheDemo(visor, display, recording);
    showsAnAlliance(visor.run("decode", recording, "--json"));
    if (Shared.isPresent()) {
      String capture = naming.apply(Shared.path(ALLIANCE));
      showsAnAlliance(visor.withTable().run("decode", capture, "--json", "--frames", 251));
    }
  }

  private static void showsAnAlliance(String state) {
    String json = state.substring(state.indexOf('{'));
    assertThat(JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("members"))
        .hasSize(18);
  }

  private static void playsTheDemo(VisorCli visor, TestDisplay display, String recording) {
    Child demo = visor.start("demo", "--record", recording);
    visor.awaitMembers(18);
    Await.until(
        () -> "frames to be drawn; the demo printed " + demo.lines(),
        () -> {
          // On a desktop with no tray, Wine opens one of its own, which takes the focus.
          display.start("wmctrl", "-a", "Visor demo").exitStatus();
          return visor.ctl("windows").matches(".*\"frames\":\\d\\d+.*");
        });
    assertThat(visor.ctl("lua", "load", "timers")).isEqualTo("Loaded timers.");
    visor.ctl("quit");
    assertThat(demo.exitStatus()).isZero();
    assertThat(demo.lines())
        .noneMatch(line -> line.contains("warning") || line.contains("processor"));
  }

  @Test
  void theLinuxPackageRunsReadOnlyWithNoOtherJava() throws IOException {
    Path place = Files.createDirectory(folder.resolve(AWKWARD));
    tool("tar", "-xzf", archive("-linux-x64.tar.gz"), "-C", place);
    tool("chmod", "-R", "a-w", place);
    // Root may write anyway, so the files are also compared.
    List<String> before = contents(place);
    List<String> launcher =
        List.of(
            "env",
            "JAVA_HOME=/nowhere",
            "LC_ALL=C",
            onlyFolderIn(place).resolve("visor").toString());
    try (TestDisplay display = TestDisplay.managed();
        VisorCli visor = new VisorCli(launcher, folder.resolve("home é")).on(display)) {
      playsAndDecodes(visor, display, Path::toString);
      assertThat(contents(place)).isEqualTo(before);
    } finally {
      tool("chmod", "-R", "u+w", place);
    }
  }

  @Test
  void theWindowsPackageFindsJavaAndRunsReadOnly() throws IOException {
    Path place = Files.createDirectory(folder.resolve(AWKWARD));
    tool("unzip", "-q", archive("-windows-x64.zip"), "-d", place);
    tool("chmod", "-R", "a-w", place);
    List<String> before = contents(place);
    try (TestDisplay display = TestDisplay.managed();
        Wine wine = new Wine(display)) {
      Path script = onlyFolderIn(place).resolve("visor.cmd");
      Child lost =
          wine.start(
              Map.of("JAVA_HOME", "C:\\nowhere"),
              List.of("cmd", "/c", Wine.path(script), "--version"));
      assertThat(lost.exitStatus()).isNotZero();
      assertThat(lost.lines()).anyMatch(line -> line.contains("adoptium.net"));

      Path home = folder.resolve("home é");
      try (VisorCli visor = new VisorCli(wine.launcher(script, home), home).on(display)) {
        playsAndDecodes(visor, display, Wine::path);
      }
      assertThat(contents(place)).isEqualTo(before);
    } finally {
      tool("chmod", "-R", "u+w", place);
    }
  }

  @Test
  void aFreshCloneBuildsItselfAndRunsAndCanBeUpdatedInPlay() throws IOException {
    Shared.require(Files.exists(Path.of(".git")), "needs a git checkout");
    Path clone = folder.resolve(AWKWARD);
    tool("git", "clone", "--quiet", Path.of("").toAbsolutePath().toUri(), clone);
    try (TestDisplay display = TestDisplay.managed();
        VisorCli visor =
            new VisorCli(List.of(clone.resolve("visor").toString()), folder.resolve("home"))
                .on(display)) {
      playsAndDecodes(visor, display, Path::toString);
      if (Shared.isPresent()) {
        updatesInPlay(visor, clone);
      }
    }
  }

  private static void updatesInPlay(VisorCli visor, Path clone) throws IOException {
    try (LongPlay play = new LongPlay()) {
      Child run = play.start(visor, "--headless");
      play.logIn();
      long overlay = visor.pidOf("overlay");
      Path source = clone.resolve("src/main/java/dev/visor/app/overlay/OverlayCommands.java");
      Files.writeString(
          source, Files.readString(source).replace("Print the party", "Updated: the party"));
      tool("rm", "-r", clone.resolve("target"));

      assertThat(visor.run("ctl", "status")).contains("building", "\"relay_pid\":" + run.pid());
      play.playUntil(World.Phase.ZONING);
      play.awaitSameParties(visor);
      RelayRestartTest.killRelay(visor, run.pid());
      visor.ctl("restart");
      VisorCli.awaitEnd(overlay);
      assertThat(visor.ctl("help")).contains("Print the party");

      assertThat(visor.run("ctl", "restart", "relay")).contains("has taken over");
      play.playUntil(World.Phase.ZONING);
      play.awaitSameParties(visor);
      Await.until("the new overlay", () -> visor.ctl("help").contains("Updated: the party"));
    }
  }
}
