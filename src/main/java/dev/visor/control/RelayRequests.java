package dev.visor.control;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The words in which Visor's other processes ask the relay's for something. */
public final class RelayRequests {
  public static final String STATUS = "status";
  public static final String RESTART = "restart";

  /** After {@link #RESTART}, as is the next. */
  public static final String RELAY = "relay";

  public static final String ADMIN = "admin";

  /** Between Visor's own processes only, as are the next. Takes the build to hand over to. */
  public static final String HAND_OVER = "internal:hand-over";

  public static final String CHECK_CHAT = "internal:check-chat";
  public static final String SEND_CHAT = "internal:send-chat";

  private RelayRequests() {}

  /** What the process behind the endpoint's file says to {@code status}, if it answers that. */
  public static Optional<JsonObject> statusAt(Path endpoint) {
    return ControlClient.ask(endpoint, List.of(STATUS))
        .filter(reply -> reply.status() == Reply.Status.DONE)
        .map(reply -> JsonParser.parseString(reply.text()).getAsJsonObject());
  }
}
