package dev.visor.app.console;

import com.google.gson.Gson;
import dev.visor.base.Home;
import dev.visor.console.PacketConsole;
import dev.visor.console.Recorder;
import dev.visor.console.Verb;
import dev.visor.control.Reply;
import dev.visor.feed.FeedServer;
import dev.visor.game.Game;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The console and the recorder of the process that has the feed. Unused, they cost nothing. */
public final class PacketTools implements AutoCloseable {
  /** Between Visor's own processes only: an origin, then a command. */
  static final String RUN = "internal:console";

  /** The number to read from, and the milliseconds to wait. */
  static final String READ = "internal:console-read";

  static final String COMPLETE = "internal:console-words";
  public static final String GAME = "internal:game";

  private final Game game;
  private final Home home;
  private final FeedServer feed;
  private final LongSupplier clock;
  private final Consumer<Optional<Recorder.Target>> recordings;
  private @Nullable Recorder recorder;
  private @Nullable PacketConsole console;

  /** The clock is the feed's. */
  public PacketTools(Game game, Home home, FeedServer feed, LongSupplier clock) {
    this(game, home, feed, clock, target -> {});
  }

  /** The consumer watches the recorder. */
  public PacketTools(
      Game game,
      Home home,
      FeedServer feed,
      LongSupplier clock,
      Consumer<Optional<Recorder.Target>> recordings) {
    this.recordings = recordings;
    this.game = game;
    this.home = home;
    this.feed = feed;
    this.clock = clock;
  }

  public synchronized Recorder recorder() {
    if (recorder == null) {
      recorder = new Recorder(game, home, feed::tap, clock);
      recorder.watch(recordings);
    }
    return recorder;
  }

  public synchronized PacketConsole console() {
    if (console == null) {
      console = new PacketConsole(game, home, feed.tap(), recorder(), clock);
    }
    return console;
  }

  public Reply answer(List<String> words) {
    return switch (words.isEmpty() ? "" : words.get(0)) {
      case "" -> Reply.ELSEWHERE;
      case RUN -> run(words.get(1), words.subList(2, words.size()));
      case READ -> read(Long.parseLong(words.get(1)), Long.parseLong(words.get(2)));
      case GAME -> Reply.done(game.id());
      case COMPLETE -> Reply.done(String.join("\n", console().completions()));
      default -> run("", words);
    };
  }

  private Reply run(String origin, List<String> words) {
    return Verb.named(words.get(0))
        .map(verb -> Reply.done(console().run(origin, verb, words.subList(1, words.size()))))
        .orElse(Reply.ELSEWHERE);
  }

  private Reply read(long from, long patience) {
    try {
      return Reply.done(new Gson().toJson(console().scrollback().read(from, patience)));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return Reply.refused("Visor is ending.");
    }
  }

  @Override
  public synchronized void close() {
    if (recorder != null) {
      recorder.close();
    }
    if (console != null) {
      console.close();
    }
  }
}
