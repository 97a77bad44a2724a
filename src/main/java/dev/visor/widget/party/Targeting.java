package dev.visor.widget.party;

import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.input.GameChat;
import dev.visor.input.TypingPace;
import dev.visor.widget.WidgetHost;
import org.jspecify.annotations.Nullable;

/** {@code xp target NAME}, which is also what a click on a member runs. */
final class Targeting {
  static final String VERB = "target";

  private record Request(GameChat chat, String line, TypingPace pace) {}

  private final WidgetHost host;
  private volatile boolean closed;

  // Clicks come faster than lines are typed. Only the latest one is still wanted.
  private @Nullable Request waiting;
  private boolean sending;

  Targeting(WidgetHost host) {
    this.host = host;
  }

  void run(String name, TypingPace pace) {
    if (name.isBlank()) {
      throw new VisorException("Name whom to target, as in: xp target Aveline");
    }
    String line = host.catalog().targetCommand(name);
    if (line == null) {
      throw new VisorException(Problem.quote(name) + " is not a name that the game can target.");
    }
    GameChat chat = host.chat();
    chat.check(line);
    enqueue(new Request(chat, line, pace));
  }

  void close() {
    closed = true;
  }

  private synchronized void enqueue(Request request) {
    waiting = request;
    if (!sending) {
      sending = true;
      Threads.daemon("target", this::sendAll);
    }
  }

  private synchronized @Nullable Request next() {
    Request request = closed ? null : waiting;
    waiting = null;
    sending = request != null;
    return request;
  }

  private void sendAll() {
    for (Request request = next(); request != null; request = next()) {
      try {
        request.chat.send(request.line, request.pace, () -> closed);
      } catch (VisorException stopped) {
        Log.warn(String.valueOf(stopped.getMessage()));
      } catch (RuntimeException fault) {
        Log.fault("Targeting failed", fault);
      }
    }
  }
}
