package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import dev.visor.VisorCli;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class HelpTest {
  @TempDir Path home;

  @Test
  void everyCommandsHelpHasAnExample() {
    CommandLine visor = Main.commandLine();
    assertThat(visor.getUsageMessage()).contains("Example");
    visor
        .getSubcommands()
        .forEach(
            (name, command) -> {
              if (!command.getCommandSpec().helpCommand()) {
                assertThat(command.getUsageMessage())
                    .as(name)
                    .containsPattern("(?s)Example.*visor " + name);
              }
            });
  }

  @Test
  void theVersionIsTheBuilds() {
    try (VisorCli visor = new VisorCli(home)) {
      assertThat(visor.run("--version")).matches("Visor \\d+\\.\\d+\\.\\d+");
    }
  }

  @Test
  void bashCompletesCommandsOptionsAndGames() {
    String script =
        """
        source <(./visor completion bash)
        try() {
          COMP_WORDS=(visor "$@") COMP_CWORD=$# COMP_LINE="visor $*"
          _complete_visor 2>/dev/null
          echo "${COMPREPLY[*]}"
        }
        try repl; try run --serv; try run --game ff
        """;
    try (Child bash = new Child(Map.of(), List.of("bash", "-c", script))) {
      assertThat(bash.finish()).containsExactly("replay", "--server", "ffxi");
    }
  }
}
