package dev.visor.cli;

import dev.visor.app.console.ConsoleSession;
import dev.visor.app.console.ConsoleTerminal;
import dev.visor.app.console.ScriptLines;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.control.RunFolder;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "console",
    description = "Watch and edit the running Visor's packets, with WoWScout's commands.",
    footer = {
      "",
      "Tab completes, Up brings back earlier lines, help explains, and exit or Ctrl+D",
      "leaves. Without a terminal, commands are read from standard input.",
      "",
      "Examples:",
      "  visor console",
      "  visor console < rules.txt",
      "  echo log outgoing on | visor console --follow > packets.log"
    })
final class ConsoleCommand implements Callable<Integer> {
  @Option(names = "--follow", description = "Go on printing the log after the last command.")
  private boolean follow;

  @Override
  @SuppressWarnings("SystemConsoleNull") // null on Java 17 unless input and output are a terminal
  public Integer call() throws IOException, InterruptedException {
    Home home = Home.locate();
    ConsoleSession session = new ConsoleSession(new RunFolder(home.run()));
    if (System.console() != null) {
      return ConsoleTerminal.run(session, home);
    }
    Thread mirror =
        session.mirror(
            entry -> {
              System.out.println(ConsoleSession.safe(entry.text()));
              if (System.out.checkError()) {
                Thread.currentThread().interrupt();
              }
            });
    int failures = runScript(session);
    if (follow) {
      mirror.join();
    }
    return failures == 0 ? 0 : 1;
  }

  private static int runScript(ConsoleSession session) throws IOException {
    ScriptLines lines = new ScriptLines(System.in);
    int failures = 0;
    int number = 1;
    for (String line = lines.next();
        line != null && !ConsoleSession.leaves(line);
        line = lines.next(), number++) {
      try {
        session.run(line).lines().forEach(System.out::println);
      } catch (VisorException refusal) {
        Log.error("line " + number + ": " + refusal.getMessage());
        failures++;
      }
    }
    return failures;
  }
}
