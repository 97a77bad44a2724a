package dev.visor.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.base.Installation;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.command.Commands;
import dev.visor.control.ControlClient;
import dev.visor.control.Reply;
import dev.visor.game.Game;
import dev.visor.input.GameChat;
import dev.visor.input.TypingPace;
import dev.visor.launch.Build;
import dev.visor.launch.Supervisor;
import dev.visor.relay.Relay;
import dev.visor.rules.ServerRules;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The commands that the relay's process answers itself, so that they work without an overlay. */
final class RelayControl {
  static final String STATUS = "status";
  static final String RESTART = "restart";

  static final String RELAY = "relay";

  /** Between Visor's own processes only, as are the next. Takes the build to hand over to. */
  static final String HAND_OVER = "internal:hand-over";

  static final String CHECK_CHAT = "internal:check-chat";

  static final String SEND_CHAT = "internal:send-chat";

  private final Game game;
  private final String source;
  private final Relay relay;
  private final Supervisor supervisor;
  private final RelayProcess process;
  private final Commands commands;

  RelayControl(Game game, String source, Relay relay, Supervisor supervisor, RelayProcess process) {
    this.process = process;
    this.game = game;
    this.source = source;
    this.relay = relay;
    this.supervisor = supervisor;
    commands =
        new Commands()
            .add(Command.of(STATUS, "", unused -> status().toString()))
            .add(Command.of(RESTART, "", this::restart))
            .add(Command.of(HAND_OVER, "", words -> handOver(Build.parse(String.join("", words)))))
            .add(Command.of("quit", "", this::quit))
            .add(Command.of(CHECK_CHAT, "", words -> chat(words, false)))
            .add(Command.of(SEND_CHAT, "", words -> chat(words, true)));
  }

  Reply answer(List<String> command) {
    return command.isEmpty() || commands.find(command.get(0)).isEmpty()
        ? Reply.ELSEWHERE
        : Reply.done(commands.run(command));
  }

  private JsonObject status() {
    JsonObject status = new JsonObject();
    OptionalLong overlay = supervisor.overlayPid();
    status.addProperty("game", game.id());
    status.addProperty("source", source);
    status.addProperty("listen", process.listen());
    status.addProperty("relay_pid", ProcessHandle.current().pid());
    status.addProperty("overlay_pid", overlay.isPresent() ? overlay.getAsLong() : null);
    status.addProperty("relay_restarts", process.restarts());
    status.addProperty("build", Installation.root().toString());
    status.addProperty("administrator", process.promotion().isDone());
    status.addProperty(
        "rules", process.rules().equals(ServerRules.NONE) ? null : process.rules().name());
    status.addProperty("players", relay.playersConnected());
    JsonObject counters = new JsonObject();
    relay.counters().forEach(counters::addProperty);
    status.add("counters", counters);
    return status;
  }

  /** What the process behind the endpoint's file says to {@code status}, if it answers that. */
  static Optional<JsonObject> statusAt(Path endpoint) {
    return ControlClient.ask(endpoint, List.of(STATUS))
        .filter(reply -> reply.status() == Reply.Status.DONE)
        .map(reply -> JsonParser.parseString(reply.text()).getAsJsonObject());
  }

  /** Whether these are the words after {@code restart} that mean the relay. */
  static boolean namesRelay(List<String> words) {
    return words.size() == 1 && words.get(0).equalsIgnoreCase(RELAY);
  }

  private String handOver(Build next) {
    process.handOver(next, supervisor);
    return "";
  }

  private String restart(List<String> words) {
    if (namesRelay(words)) {
      return handOver(Build.current());
    }
    if (words.size() == 1 && words.get(0).equalsIgnoreCase(Promotion.WORD)) {
      return process.promotion().begin();
    }
    supervisor.restartOverlay();
    return "";
  }

  private String quit(List<String> words) {
    if (words.equals(List.of("now"))) {
      supervisor.finish();
      return "";
    }
    if (!words.isEmpty()) {
      throw new VisorException("Usage: quit [now]");
    }
    return supervisor.closeOverlay() ? Supervisor.STAYS_UP : "";
  }

  private String chat(List<String> words, boolean send) {
    GameChat chat = relay.chat(Integer.parseInt(words.get(0)));
    if (send) {
      chat.send(words.get(1), TypingPace.DEFAULT, () -> false);
    } else {
      chat.check(words.get(1));
    }
    return "";
  }
}
