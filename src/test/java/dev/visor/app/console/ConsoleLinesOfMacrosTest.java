package dev.visor.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Shared;
import dev.visor.command.CommandLines;
import dev.visor.command.Commands;
import dev.visor.control.RunFolder;
import dev.visor.game.ffxi.decode.fields.GameText;
import dev.visor.widget.palette.macro.Macro;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of a macro's console lines are Visor's, where Windower has a command of the same name. */
class ConsoleLinesOfMacrosTest {
  private static final int MACROS_AT = 28;
  private static final int MACRO_SIZE = 380;
  private static final int LINE_SIZE = 61;

  private final Commands commands = new Commands();

  @BeforeEach
  void register(@TempDir Path folder) {
    ConsoleLink.commands(new RunFolder(folder)).forEach(commands::add);
  }

  @ParameterizedTest
  @CsvSource({
    "send, true",
    "send 0xB5 00 00 48 69 00, true",
    "send queue count 2 CHAT_STD 00, true",
    "send name chat 00, true",
    "send POS 00 1f, true",
    "send @all /heal, false",
    "send Aveline Cure3 <laststid>, false",
    "SEND corvexa /ma Cure <me>, false",
    "gs c idle, false"
  })
  void sendIsVisorsOnlyForAPacket(String line, boolean own) {
    assertThat(commands.claims(CommandLines.split(line))).isEqualTo(own);
  }

  @Test
  void noConsoleLineOfARealMacroBookIsTakenForVisors() throws IOException {
    int macros = 0;
    for (String name : List.of("mcr.dat", "mcr140.dat")) {
      byte[] book = Files.readAllBytes(Shared.path("hotbars/game-macro-book/" + name));
      for (int at = MACROS_AT; at + 6 * LINE_SIZE <= book.length; at += MACRO_SIZE) {
        List<String> lines = new ArrayList<>();
        for (int line = 0; line < 6; line++) {
          lines.add(GameText.decode(book, at + line * LINE_SIZE, at + (line + 1) * LINE_SIZE));
        }
        lines.removeIf(line -> !line.matches("(//|/con).*"));
        macros += lines.isEmpty() ? 0 : 1;
        for (String line : lines) {
          Macro.Run run = (Macro.Run) Macro.parse(line).steps().get(0);
          assertThat(commands.claims(run.command())).as(line).isFalse();
          assertThat(run.line()).isEqualTo(line.strip());
        }
      }
    }
    assertThat(macros).isEqualTo(12);
  }
}
