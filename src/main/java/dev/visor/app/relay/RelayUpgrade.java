package dev.visor.app.relay;

import com.google.gson.JsonObject;
import dev.visor.base.Micros;
import dev.visor.control.ControlClient;
import dev.visor.control.RelayRequests;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import dev.visor.launch.Build;
import java.util.List;
import java.util.Optional;

/** {@code visor ctl restart relay}: has a relay of this command's own build take over. */
public final class RelayUpgrade {
  private static final long PATIENCE = 60 * Micros.SECOND;
  private static final int POLL_MILLIS = 20;

  private RelayUpgrade() {}

  public static boolean isAskedBy(List<String> command) {
    return !command.isEmpty()
        && command.get(0).equalsIgnoreCase(RelayRequests.RESTART)
        && RelayControl.namesRelay(command.subList(1, command.size()));
  }

  /** Returns once the new relay forwards. Empty if no Visor is running. */
  public static Optional<Reply> run(RunFolder folder) throws InterruptedException {
    folder.awaitRestart();
    Optional<JsonObject> before =
        RelayRequests.statusAt(folder.relay()).filter(status -> status.has("build"));
    if (before.isEmpty()) {
      return folder
          .ask(List.of(RelayRequests.STATUS))
          .map(
              unused ->
                  Reply.refused(
                      "This Visor has no relay that can hand over. End it, and start it again."));
    }
    Optional<Reply> reply =
        ControlClient.ask(folder.relay(), List.of(RelayRequests.HAND_OVER, Build.current().text()));
    if (reply.isPresent() && reply.get().status() != Reply.Status.DONE) {
      return reply;
    }
    for (long end = Micros.monotonic() + PATIENCE;
        Micros.monotonic() < end;
        Thread.sleep(POLL_MILLIS)) {
      Optional<JsonObject> now = RelayRequests.statusAt(folder.relay());
      if (now.isPresent() && !now.get().get("relay_pid").equals(before.get().get("relay_pid"))) {
        return Optional.of(outcome(now.get()));
      }
    }
    return Optional.of(
        Reply.refused("No new relay has taken over. See the logs in Visor's folder."));
  }

  private static Reply outcome(JsonObject status) {
    return status.get("build").getAsString().equals(Build.current().root())
        ? Reply.done(
            "A new relay has taken over. It runs in the background; to end it: visor ctl quit")
        : Reply.refused(
            "This build could not take over, so the earlier one goes on. See the logs in Visor's folder.");
  }
}
