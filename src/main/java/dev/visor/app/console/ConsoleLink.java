package dev.visor.app.console;

import com.google.gson.Gson;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.console.Recorder;
import dev.visor.console.Scrollback;
import dev.visor.console.Verb;
import dev.visor.control.ControlClient;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packet console, as a terminal or the overlay reaches it. */
public final class ConsoleLink {
  private static final Pattern CHARACTER =
      Pattern.compile("(?i)@.+|(?!(queue|count|incoming|outgoing|name)$)[a-z]+");

  private final RunFolder folder;
  private final String origin = UUID.randomUUID().toString();
  private long next;

  /** A mirror begins with what the console has shown before, and any other link from now. */
  public ConsoleLink(RunFolder folder, boolean withPast) {
    this.folder = folder;
    next = withPast ? 0 : -1;
  }

  /** For the overlay's registry. */
  public static List<Command> commands(RunFolder folder) {
    return Arrays.stream(Verb.values())
        .map(
            verb ->
                Command.of(
                        verb.word(),
                        verb.summary(),
                        words -> ask(folder, join(List.of(verb.word()), words)))
                    .claiming(words -> verb != Verb.SEND || !namesCharacter(words)))
        .toList();
  }

  /** Windower's {@code send} begins with a character or a group, and Visor's with a packet. */
  private static boolean namesCharacter(List<String> words) {
    return words.size() > 1
        && CHARACTER.matcher(words.get(0)).matches()
        && !words.stream().skip(1).allMatch(word -> word.matches("(0[xX])?\\p{XDigit}{1,2}"));
  }

  /** The running Visor has another working folder than the one in which a file was named. */
  public static List<String> withWholePaths(List<String> words) {
    if (words.isEmpty() || !Verb.named(words.get(0)).equals(Optional.of(Verb.RECORD))) {
      return words;
    }
    return join(
        words.subList(0, 1),
        words.stream()
            .skip(1)
            .map(word -> Recorder.isFile(word) ? new File(word).getAbsolutePath() : word)
            .toList());
  }

  /** Runs one of the packet console's commands, explains one, or hands the words to the others. */
  public String run(List<String> words, Function<List<String>, String> others) {
    if (words.size() == 2 && words.get(0).equalsIgnoreCase("help")) {
      return Verb.named(words.get(1))
          .map(Verb::help)
          .orElseGet(() -> new OverlayHelp(others).about(words.get(1)));
    }
    return words.isEmpty() || Verb.named(words.get(0)).isEmpty()
        ? others.apply(words)
        : ask(folder, join(List.of(PacketTools.RUN, origin), words));
  }

  /** What has been shown since the last call, less this link's own commands. For one thread. */
  public List<Scrollback.Entry> news(long patienceMillis) {
    Scrollback.Page page =
        new Gson()
            .fromJson(
                ask(
                    folder,
                    List.of(PacketTools.READ, Long.toString(next), Long.toString(patienceMillis))),
                Scrollback.Page.class);
    next = page.next();
    return page.entries().stream().filter(entry -> !entry.origin().equals(origin)).toList();
  }

  List<String> completions() {
    return ask(folder, List.of(PacketTools.COMPLETE)).lines().toList();
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static String ask(RunFolder folder, List<String> words) {
    Reply reply =
        ControlClient.ask(folder.relay(), words)
            .orElseThrow(
                () ->
                    new VisorException(
                        "Visor is not running. Start it with visor run, demo or replay."));
    if (reply.status() != Reply.Status.DONE) {
      throw new VisorException(reply.text());
    }
    return reply.text();
  }
}
