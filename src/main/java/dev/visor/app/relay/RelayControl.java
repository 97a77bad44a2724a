package dev.visor.app.relay;

import com.google.gson.JsonObject;
import dev.visor.base.Installation;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.command.Commands;
import dev.visor.control.RelayRequests;
import dev.visor.control.Reply;
import dev.visor.game.Game;
import dev.visor.input.GameChat;
import dev.visor.input.TypingPace;
import dev.visor.launch.Build;
import dev.visor.launch.Supervisor;
import dev.visor.relay.Relay;
import dev.visor.rules.ServerRules;
import java.util.List;
import java.util.OptionalLong;

/** The commands that the relay's process answers itself, so that they work without an overlay. */
public final class RelayControl {

  private final Game game;
  private final String source;
  private final Relay relay;
  private final Supervisor supervisor;
  private final RelayProcess process;
  private final Commands commands;

  public RelayControl(
      Game game, String source, Relay relay, Supervisor supervisor, RelayProcess process) {
    this.process = process;
    this.game = game;
    this.source = source;
    this.relay = relay;
    this.supervisor = supervisor;
    commands =
        new Commands()
            .add(Command.of(RelayRequests.STATUS, "", unused -> status().toString()))
            .add(Command.of(RelayRequests.RESTART, "", this::restart))
            .add(
                Command.of(
                    RelayRequests.HAND_OVER,
                    "",
                    words -> handOver(Build.parse(String.join("", words)))))
            .add(Command.of("quit", "", this::quit))
            .add(Command.of(RelayRequests.CHECK_CHAT, "", words -> chat(words, false)))
            .add(Command.of(RelayRequests.SEND_CHAT, "", words -> chat(words, true)));
  }

  public Reply answer(List<String> command) {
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
    status.addProperty("administrator", process.administratorRestart().isDone());
    status.addProperty(
        "rules", process.rules().equals(ServerRules.NONE) ? null : process.rules().name());
    status.addProperty("players", relay.playersConnected());
    JsonObject counters = new JsonObject();
    relay.counters().forEach(counters::addProperty);
    status.add("counters", counters);
    return status;
  }

  /** Whether these are the words after {@code restart} that mean the relay. */
  static boolean namesRelay(List<String> words) {
    return words.size() == 1 && words.get(0).equalsIgnoreCase(RelayRequests.RELAY);
  }

  private String handOver(Build next) {
    process.handOver(next, supervisor);
    return "";
  }

  private String restart(List<String> words) {
    if (namesRelay(words)) {
      return handOver(Build.current());
    }
    if (words.size() == 1 && words.get(0).equalsIgnoreCase(RelayRequests.ADMIN)) {
      return process.administratorRestart().begin();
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
