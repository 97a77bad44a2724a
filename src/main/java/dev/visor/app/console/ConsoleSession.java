package dev.visor.app.console;

import dev.visor.base.SafeText;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.command.CommandLines;
import dev.visor.console.Scrollback;
import dev.visor.console.Verb;
import dev.visor.control.ControlClient;
import dev.visor.control.RelayRequests;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code visor console} does, with a terminal or without. */
public final class ConsoleSession {
  private static final int PATIENCE_MILLIS = 10_000;

  /** Lets entries gather, so that a busy log does not cost a connection for each. */
  private static final int PAUSE_MILLIS = 50;

  /** For the standby to notice that the relay has died. */
  private static final int RESTART_MILLIS = 300;

  private final RunFolder folder;
  private final ConsoleLink link;

  /** Throws a {@code VisorException} if no Visor is running. */
  public ConsoleSession(RunFolder folder) {
    this.folder = folder;
    link = new ConsoleLink(folder, false);
    link.news(0);
  }

  public static boolean leaves(String line) {
    return line.strip().equalsIgnoreCase("exit");
  }

  public static String safe(String text) {
    return text.lines().map(SafeText::line).collect(Collectors.joining("\n"));
  }

  /** The reply, safe to print. An empty line and one that begins with # do nothing. */
  public String run(String line) {
    String bare = line.replaceAll("[\\uFEFF\\u200B\\x1A]", "").replace('\u00A0', ' ').strip();
    return bare.isEmpty() || bare.startsWith("#")
        ? ""
        : safe(link.run(ConsoleLink.withWholePaths(CommandLines.split(bare)), this::elsewhere));
  }

  private String elsewhere(List<String> words) {
    if (words.equals(List.of("help"))) {
      return help();
    }
    Reply reply =
        folder
            .ask(words)
            .orElseThrow(() -> new VisorException("Visor has ended. Leave with: exit"));
    if (reply.status() != Reply.Status.DONE) {
      throw new VisorException(reply.text());
    }
    return reply.text();
  }

  private String help() {
    Stream<String> own =
        Arrays.stream(Verb.values())
            .map(verb -> String.format("%-10s %s", verb.word(), verb.summary()));
    return Stream.of(
            own,
            Stream.of("exit       Leave the console. Visor goes on", ""),
            overlayHelp(),
            Stream.of("", "More about one: help COMMAND"))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n"));
  }

  /** Nothing while the overlay is closed. */
  private Stream<String> overlayHelp() {
    return folder.ask(List.of("help")).filter(reply -> reply.status() == Reply.Status.DONE).stream()
        .flatMap(reply -> reply.text().lines())
        .filter(line -> Verb.named(firstWord(line)).isEmpty());
  }

  private static String firstWord(String line) {
    return line.split(" ", 2)[0];
  }

  /** What may come after these words, for a word that begins as given. */
  List<String> completions(List<String> before, String begun) {
    if (before.isEmpty() || before.equals(List.of("help"))) {
      return Stream.of(
              Arrays.stream(Verb.values()).map(Verb::word),
              overlayHelp().map(ConsoleSession::firstWord),
              Stream.of("exit", "help"))
          .flatMap(words -> words)
          .distinct()
          .toList();
    }
    Optional<Verb> verb = Verb.named(before.get(0));
    if (verb.isEmpty()) {
      return before.size() == 1
          ? new OverlayHelp(this::elsewhere).firstArguments(before.get(0))
          : List.of();
    }
    boolean variable = begun.startsWith("$");
    List<String> words = new ArrayList<>(verb.get().keywords());
    if (variable || (verb.get().takesPacket() && !begun.isEmpty())) {
      link.completions().stream()
          .filter(word -> word.startsWith("$") == variable)
          .forEach(words::add);
    }
    return words;
  }

  /** Hands on what the console shows, until Visor ends or the thread is interrupted. */
  public Thread mirror(Consumer<Scrollback.Entry> shown) {
    return Threads.daemon(
        "mirror",
        () -> {
          try {
            while (showNews(shown)) {
              Thread.sleep(PAUSE_MILLIS);
            }
            shown.accept(new Scrollback.Entry(Scrollback.Style.ERROR, "", "Visor has ended."));
          } catch (InterruptedException unread) {
            Thread.currentThread().interrupt();
          }
        });
  }

  /** Returns false once Visor has ended. */
  private boolean showNews(Consumer<Scrollback.Entry> shown) throws InterruptedException {
    try {
      link.news(PATIENCE_MILLIS).forEach(shown);
      return true;
    } catch (VisorException cutOff) {
      Thread.sleep(RESTART_MILLIS);
      folder.awaitRestart();
      if (ControlClient.ask(folder.relay(), List.of(RelayRequests.STATUS)).isEmpty()) {
        return false;
      }
      shown.accept(
          new Scrollback.Entry(
              Scrollback.Style.ERROR,
              "",
              "A new relay has taken over, without the console's rules."));
      return true;
    }
  }
}
