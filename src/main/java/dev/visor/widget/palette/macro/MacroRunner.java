package dev.visor.widget.palette.macro;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.input.TypingPace;
import dev.visor.rules.ServerRules;
import dev.visor.widget.ChatQueue;
import dev.visor.widget.WidgetHost;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one owner's macros through the window's queue. Its methods are for the drawing thread. */
public final class MacroRunner {
  /** How many presses may wait behind the running macro. */
  public static final int MAX_QUEUED = ChatQueue.MAX_WAITING;

  /**
   * One press of a button.
   *
   * @param id tells the caller which button is running
   * @param name for messages
   * @param interrupts whether earlier macros end at their next wait, as the game's own do
   */
  public record Request(String id, String name, Macro macro, TypingPace pace, boolean interrupts) {}

  /** Hears of each macro and line on the drawing thread. */
  public interface Listener {
    void began(Request request);

    void sending(Request request, String line);

    /** Follows each {@link #sending}. */
    void ended(boolean sent);
  }

  private final WidgetHost host;
  private final ChatQueue queue;
  private final @Nullable Listener listener;
  private boolean insideCommand;

  public MacroRunner(WidgetHost host) {
    this(host, host.queue(), null);
  }

  public MacroRunner(WidgetHost host, ChatQueue queue, @Nullable Listener listener) {
    this.host = host;
    this.queue = queue;
    this.listener = listener;
  }

  /**
   * Does nothing if the same request is running or waiting. Throws a {@code VisorException}, with
   * nothing sent, if the macro could not run whole.
   */
  public void start(Request request) {
    if (insideCommand) {
      throw new VisorException("A macro cannot start a macro.");
    }
    requireAllowed(request.macro());
    Macro macro = request.macro().handingOver(host::isOwnCommand);
    macro.chatLines().forEach(host.chat()::check);
    ChatQueue.Job job =
        new ChatQueue.Job(
            this,
            request,
            request.name(),
            !macro.chatLines().isEmpty(),
            turn -> run(turn, request, macro.steps()));
    if (queue.add(job) && request.interrupts()) {
      queue.interruptWaits();
    }
  }

  /** Why the server's rules keep the macro from running; empty if they do not. */
  public String whyNot(Macro macro) {
    ServerRules rules = host.rules();
    if (!rules.allow(ServerRules.Rule.TYPING)
        && !macro.handingOver(host::isOwnCommand).chatLines().isEmpty()) {
      return rules.whyNot(ServerRules.Rule.TYPING);
    }
    if (!rules.allow(ServerRules.Rule.CLICK_CASTING) && macro.pointsAtUnit()) {
      return rules.whyNot(ServerRules.Rule.CLICK_CASTING);
    }
    // The game's own macros can wait at the end of each line.
    return rules.whyNotMacroOf(
        (int) macro.steps().stream().filter(step -> !(step instanceof Macro.Wait)).count());
  }

  /** Throws a {@code VisorException} that says {@link #whyNot}. */
  public void requireAllowed(Macro macro) {
    String refusal = whyNot(macro);
    if (!refusal.isEmpty()) {
      throw new VisorException(refusal);
    }
  }

  /** Stops the running macro, in mid-line if need be, and forgets those that wait. */
  public void stop() {
    stopBecause("");
  }

  /** The same when the player did not ask for it, and so is told why. */
  public void stopBecause(String reason) {
    queue.stop(job -> job.owner().equals(this), reason);
  }

  public void chatLineOpen(boolean open) {
    queue.chatLineOpen(open);
  }

  /** The one that runs, or is the next to. */
  public @Nullable Request running() {
    return queue.jobsOf(this).stream().map(job -> (Request) job.ticket()).findFirst().orElse(null);
  }

  private void run(ChatQueue.Turn turn, Request request, List<Macro.Step> steps)
      throws InterruptedException {
    tell(hearer -> hearer.began(request));
    int done = 0;
    while (done < steps.size() && !turn.isCancelled() && perform(turn, request, steps.get(done))) {
      done++;
    }
    boolean unfinished = steps.stream().skip(done).anyMatch(step -> !(step instanceof Macro.Wait));
    if (unfinished && !turn.reason().isEmpty()) {
      Log.warn(request.name() + " stopped: " + turn.reason());
    }
  }

  /** False if the macro ends here. */
  private boolean perform(ChatQueue.Turn turn, Request request, Macro.Step step)
      throws InterruptedException {
    if (step instanceof Macro.Chat chat) {
      tell(hearer -> hearer.sending(request, chat.line()));
      AtomicBoolean sent = new AtomicBoolean();
      try {
        sent.set(turn.send(chat.line(), request.pace()));
      } finally {
        tell(hearer -> hearer.ended(sent.get()));
      }
      return sent.get();
    }
    if (step instanceof Macro.Wait wait) {
      return turn.pause(wait.micros());
    }
    turn.onDrawingThread(() -> runCommand(request, ((Macro.Run) step).command()));
    return true;
  }

  private void tell(Consumer<Listener> news) {
    Listener hearer = listener;
    if (hearer != null) {
      host.drawingThread().execute(() -> news.accept(hearer));
    }
  }

  private void runCommand(Request request, List<String> command) {
    insideCommand = true;
    try {
      host.run(command).lines().forEach(Log::info);
    } catch (VisorException e) {
      // As in Windower's console, the macro goes on.
      Log.warn(request.name() + ": " + e.getMessage());
    } finally {
      insideCommand = false;
    }
  }
}
