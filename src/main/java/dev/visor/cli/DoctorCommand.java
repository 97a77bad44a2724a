package dev.visor.cli;

import dev.visor.app.Desktops;
import dev.visor.app.Games;
import dev.visor.base.Failures;
import dev.visor.base.Finding;
import dev.visor.base.Home;
import dev.visor.base.Installation;
import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.control.ControlClient;
import dev.visor.control.RelayRequests;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import dev.visor.desktop.Desktop;
import dev.visor.game.Game;
import dev.visor.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "doctor",
    description = "Check the display, the game's window, ports, files and rights.",
    modelTransformer = GameOptions.RelayOptions.class,
    footer = {
      "",
      "Exits with 1 if anything failed.",
      "",
      "Examples:",
      "  visor doctor",
      "  visor doctor --server ffxi.example.org   also tries the server"
    })
final class DoctorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--game",
      paramLabel = "GAME",
      defaultValue = Games.DEFAULT_ID,
      completionCandidates = GameOptions.Ids.class,
      description = "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  private String gameId;

  @Option(
      names = "--server",
      paramLabel = "HOST",
      description = "Also see whether this server answers.")
  private @Nullable String server;

  @Option(
      names = "--listen",
      paramLabel = "ADDR",
      defaultValue = "127.0.0.1",
      description = "As for run.")
  private String listen;

  @Option(names = "--window", paramLabel = "TITLE", description = "As for run.")
  private @Nullable String window;

  @Override
  public Integer call() {
    Home home = Home.locate();
    Game game = GameOptions.chosen(gameId, spec);
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Finding.ok(
            "Visor",
            Installation.version()
                + " on Java "
                + Runtime.version()
                + ", "
                + System.getProperty("os.name")));
    findings.add(rights(home));
    findings.addAll(display(game));
    findings.addAll(game.diagnoseFiles(home));
    if (ControlClient.ask(new RunFolder(home.run()).relay(), List.of(RelayRequests.STATUS))
        .filter(reply -> !reply.equals(Reply.ELSEWHERE))
        .isPresent()) {
      findings.add(Finding.ok("ports", "not tried, as a Visor is running. See: visor ctl status"));
    } else {
      findings.addAll(game.diagnoseRoute(listen, server));
    }
    findings.forEach(DoctorCommand::print);
    return findings.stream().anyMatch(finding -> finding.verdict() == Finding.Verdict.FAILURE)
        ? 1
        : 0;
  }

  private static Finding rights(Home home) {
    try {
      Files.createDirectories(home.root());
      Files.delete(Files.createTempFile(home.root(), "doctor", null));
      return Finding.ok("your files", home.root().toString());
    } catch (IOException failure) {
      return Finding.failure(
          "your files",
          "cannot write to " + home.root() + ": " + Failures.reason(failure),
          "Set VISOR_HOME to a folder that you can write to.");
    }
  }

  private List<Finding> display(Game game) {
    List<Finding> findings = new ArrayList<>();
    try (Desktop desktop = Desktops.open();
        Renderer renderer = Renderer.open()) {
      findings.addAll(desktop.diagnose(Desktops.query(game, window)));
      findings.add(
          renderer.usesOpenGl()
              ? Finding.ok("OpenGL", "works")
              : Finding.warning(
                  "OpenGL",
                  "is not in use, so the processor draws the overlay",
                  "The settings window needs it: install or update the graphics driver."));
    } catch (VisorException none) {
      findings.add(Finding.failure("display", String.valueOf(none.getMessage()), ""));
    }
    return findings;
  }

  private static void print(Finding finding) {
    String mark =
        switch (finding.verdict()) {
          case OK -> "ok";
          case WARNING -> "note";
          case FAILURE -> "FAIL";
        };
    System.out.println(
        SafeText.line(String.format("%-5s %s: %s", mark, finding.subject(), finding.detail())));
    if (!finding.cure().isEmpty()) {
      System.out.println("      " + SafeText.line(finding.cure()));
    }
  }
}
