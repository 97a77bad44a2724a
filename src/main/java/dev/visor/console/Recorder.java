package dev.visor.console;

import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.feed.Tap;
import dev.visor.game.Game;
import dev.visor.packet.Direction;
import dev.visor.protocol.Protocol;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Starts and stops recordings, one at a time. */
public final class Recorder implements AutoCloseable {
  /** What is being recorded to. */
  public record Target(Path file, boolean withChat) {}

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT);

  private final Game game;
  private final Home home;
  private final Supplier<Tap> feed;
  private final LongSupplier clock;
  private @Nullable ActiveRecording recording;
  private volatile Consumer<Optional<Target>> watcher = target -> {};

  /** The clock is the feed's. */
  public Recorder(Game game, Home home, Supplier<Tap> feed, LongSupplier clock) {
    this.game = game;
    this.home = home;
    this.feed = feed;
    this.clock = clock;
  }

  /** The watcher hears of each start, stop and failure, but not of {@link #close}. */
  public void watch(Consumer<Optional<Target>> chosen) {
    watcher = chosen;
  }

  /**
   * Goes on with what another process was recording. A failure is logged.
   *
   * @param sameConnections whether the feed goes on with that process's connections
   */
  public synchronized void resume(Target target, boolean sameConnections) {
    recording = prepare(target);
    recording.resume(clock.getAsLong(), sameConnections);
  }

  private ActiveRecording prepare(Target target) {
    watcher.accept(Optional.of(target));
    return new ActiveRecording(target, game, feed.get(), () -> watcher.accept(Optional.empty()));
  }

  /** Whether a word after {@code record} names a file. */
  public static boolean isFile(String word) {
    return !word.matches("(?i)start|on|stop|off|status|chat|");
  }

  /** Throws a {@code VisorException} if the file cannot be had. Returns what to tell the user. */
  public synchronized String start(Path file, boolean withChat) {
    if (recording != null && recording.isRunning()) {
      throw new VisorException(recording.status() + " To end that first: record stop");
    }
    String ending = file.toString().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
    if (game.captureFormats().stream().anyMatch(format -> format.export(ending) != null)) {
      throw new VisorException(
          "Recordings are in Visor's own format. Record to NAME.visor, then: visor export NAME.visor -o NAME."
              + ending);
    }
    ActiveRecording started = prepare(new Target(file.toAbsolutePath(), withChat));
    started.start(clock.getAsLong());
    recording = started;
    return "Recording to "
        + file.toAbsolutePath()
        + (!knowsChat()
            ? ", with everything: Visor cannot tell this game's chat or passwords."
            : withChat ? ", with chat." : ", without chat.");
  }

  private boolean knowsChat() {
    Protocol protocol = game.protocol();
    return IntStream.rangeClosed(0, Protocol.LAST_OPCODE)
        .anyMatch(
            opcode ->
                protocol.name(Direction.TO_CLIENT, opcode) != null
                    && protocol.isPrivateChat(Direction.TO_CLIENT, opcode));
  }

  synchronized String command(Arguments words) {
    if (words.isEmpty() || words.skip("status")) {
      words.end();
      return recording == null
          ? "Nothing is being recorded. To begin: record FILE"
          : recording.status();
    }
    if (words.skip("stop", "off")) {
      words.end();
      watcher.accept(Optional.empty());
      close();
      return recording == null ? "Nothing is being recorded." : recording.status();
    }
    words.skip("start", "on");
    boolean withChat = words.skip("chat");
    String name = words.isEmpty() ? null : words.next();
    withChat |= words.skip("chat");
    words.end();
    try {
      return start(
          name != null
              ? Path.of(name)
              : home.folder("recordings")
                  .resolve(
                      game.id()
                          + "-"
                          + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()))
                          + ".visor"),
          withChat);
    } catch (InvalidPathException bad) {
      throw new VisorException("That is no name for a file: " + bad.getReason() + ".", bad);
    }
  }

  @Override
  public synchronized void close() {
    if (recording != null) {
      recording.stop();
    }
  }
}
