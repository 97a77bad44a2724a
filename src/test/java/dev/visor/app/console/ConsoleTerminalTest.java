package dev.visor.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import dev.visor.VisorCli;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console in a real terminal, on the demo's stand-in server. */
class ConsoleTerminalTest {
  private static final String UP = "\033[A";

  @Test
  void completesRemembersHelpsAndEdits(@TempDir Path home) {
    Child.requireTools("script");
    try (VisorCli visor = new VisorCli(home)) {
      visor.start("demo", "--game", "wow", "--edit", "--headless");
      visor.awaitMembers(40);
      try (Child terminal =
          new Child(
              Map.of("VISOR_HOME", home.toString(), "TERM", "xterm"),
              List.of(
                  "script", "-qec", "stty cols 120 rows 40; exec ./visor console", "/dev/null"))) {
        await(terminal, "Visor's packet console");
        terminal.tell("whitel\tcmsg_messagec\t");
        await(terminal, "Whitelisting packet CMSG_MESSAGECHAT (0x95)...");
        terminal.tell(UP);
        await(terminal, "Whitelisting packet CMSG_MESSAGECHAT (0x95)...");
        terminal.tell("pl tablep\t");
        await(terminal, "Table each point = TRUE");
        terminal.tell("help pl");
        await(terminal, "pl start (st)");
        terminal.tell("log outgoing");
        await(terminal, "logging enabled");
        terminal.tell("send 0x95 01 00 00 00 07 00 00 00 48 69 00");
        await(terminal, "[3] PutString: Hi");
        terminal.tell("exit");
        assertThat(terminal.exitStatus()).isZero();
      }
      assertThat(home.resolve("console.history")).content().contains("help pl");
    }
  }

  private static void await(Child terminal, String text) {
    terminal.await(text, line -> line.contains(text));
  }
}
