package dev.visor.app.relay;

import dev.visor.console.Recorder;
import dev.visor.launch.Handover;
import dev.visor.launch.StandbyLink;
import dev.visor.rules.ServerRules;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one relay's process tells the next: how it was started, its players, and its recording. */
public final class RelayNotes {
  private static final String ARGUMENTS = "arguments";
  private static final String PLAYERS = "players";
  private static final String RECORDING = "recording";
  private static final String RULES = "rules";
  private static final String RESTARTS = "restarts";
  private static final String ON_PURPOSE = "on-purpose";

  /** In no argument and no path. */
  private static final String SEPARATOR = "\0";

  private final StandbyLink standbyLink = new StandbyLink();
  private final @Nullable Handover handover;
  private volatile boolean savesPlayers;

  /** The handover is null for the first relay. */
  RelayNotes(@Nullable Handover handover) {
    this.handover = handover;
    if (handover != null) {
      handover.connect(standbyLink);
    }
  }

  StandbyLink standbyLink() {
    return standbyLink;
  }

  private String left(String name) {
    return handover == null ? "" : handover.note(name);
  }

  public static List<String> arguments(Handover handover) {
    return List.of(handover.note(ARGUMENTS).split(SEPARATOR, -1));
  }

  /** As they were at the start. Their file may have changed since, or be gone. */
  public static ServerRules rules(Handover handover) {
    return ServerRules.parse(handover.note(RULES));
  }

  void noteRules(ServerRules rules) {
    standbyLink.put(RULES, rules::text);
  }

  /** Once this relay serves. */
  void noteStart(List<String> arguments) {
    standbyLink.put(ARGUMENTS, () -> String.join(SEPARATOR, arguments));
    standbyLink.put(RESTARTS, () -> Integer.toString(restarts()));
    standbyLink.put(ON_PURPOSE, () -> "");
  }

  /** How many relays came before this one. */
  int restarts() {
    return left(RESTARTS).isEmpty() ? 0 : Integer.parseInt(left(RESTARTS)) + 1;
  }

  void noteHandingOver() {
    standbyLink.put(ON_PURPOSE, () -> "yes");
  }

  boolean wasHandedOver() {
    return !left(ON_PURPOSE).isEmpty();
  }

  void noteRecording(Optional<Recorder.Target> target) {
    standbyLink.put(
        RECORDING, () -> target.map(to -> to.withChat() + SEPARATOR + to.file()).orElse(""));
  }

  Optional<Recorder.Target> recording() {
    String[] parts = left(RECORDING).split(SEPARATOR, -1);
    return parts.length < 2
        ? Optional.empty()
        : Optional.of(new Recorder.Target(Path.of(parts[1]), Boolean.parseBoolean(parts[0])));
  }

  /** What the last relay kept of its players, if anything. */
  @Nullable String players() {
    return left(PLAYERS).isEmpty() ? null : left(PLAYERS);
  }

  void notePlayers(Supplier<String> state) {
    savesPlayers = true;
    standbyLink.put(PLAYERS, state);
  }

  /** Whether the next relay would carry the connections on. */
  boolean savesPlayers() {
    return savesPlayers;
  }
}
