package dev.visor.firstrun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.VisorCli;
import dev.visor.render.TestJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoaderLauncherTest {
  @TempDir Path folder;

  /** Launches the loader as the start window does, and waits to be interrupted. */
  static final class Launcher {
    public static void main(String[] arguments) throws InterruptedException {
      LoaderLauncher.launch(Path.of(arguments[0]), List.of());
      new CountDownLatch(1).await();
    }
  }

  /** A terminal sends both to all of its foreground's processes. */
  @ParameterizedTest
  @ValueSource(strings = {"INT", "HUP"})
  void theLoaderOutlivesVisorsTerminal(String signal) throws IOException {
    Path loader =
        Files.writeString(folder.resolve("loader"), "#!/bin/sh\necho $$ >pid\nexec sleep 60\n");
    Files.setPosixFilePermissions(loader, PosixFilePermissions.fromString("rwx------"));
    List<String> command = new ArrayList<>(List.of("setsid", "env", "--default-signal"));
    command.addAll(TestJvm.command(Launcher.class, loader.toString()));
    try (Child window = new Child(Map.of(), command)) {
      Await.until("the loader", () -> folder.resolve("pid").toFile().length() > 0);
      ProcessHandle game =
          ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")).strip()))
              .orElseThrow();
      new Child(Map.of(), List.of("kill", "-" + signal, "--", "-" + window.pid())).finish();
      assertThat(window.exitStatus()).isNotZero();
      assertThat(VisorCli.isRunning(game)).isTrue();
      game.destroyForcibly();
    }
  }

  @Test
  void aLoaderThatCannotRunIsNamed() throws IOException {
    Path loader = Files.createFile(folder.resolve("loader"));
    assertThatThrownBy(() -> LoaderLauncher.launch(loader, List.of()))
        .hasMessageContaining("Cannot launch loader");
  }
}
