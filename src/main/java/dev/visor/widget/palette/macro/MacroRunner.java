package dev.visor.widget.palette.macro;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.input.GameChat;
import dev.visor.input.TypingPace;
import dev.visor.widget.WidgetHost;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs macros one after the other, on a thread that lives only while there is one to run. Its
 * methods are for the drawing thread.
 */
public final class MacroRunner {
  /** How many presses may wait behind the running macro. */
  public static final int MAX_QUEUED = 4;

  /**
   * One press of a button.
   *
   * @param id tells the caller which button is running
   * @param name for messages
   * @param interrupts whether earlier macros end at their next wait, as the game's own do
   */
  public record Request(String id, String name, Macro macro, TypingPace pace, boolean interrupts) {}

  private static final class Job {
    final Request request;
    final GameChat chat;
    volatile boolean cancelled;
    volatile String reason = "";
    boolean yields;
    boolean commandPending;

    Job(Request request, GameChat chat) {
      this.request = request;
      this.chat = chat;
    }
  }

  private final WidgetHost host;

  /** The running job, then those that wait. Guarded by this. */
  private final Deque<Job> jobs = new ArrayDeque<>();

  private volatile boolean chatLineOpen;
  private boolean insideCommand;

  public MacroRunner(WidgetHost host) {
    this.host = host;
  }

  /** Throws a {@code VisorException}, with nothing sent, if the macro could not run whole. */
  public void start(Request request) {
    if (insideCommand) {
      throw new VisorException("A macro cannot start a macro.");
    }
    if (chatLineOpen) {
      throw new VisorException("The game's chat line is open. Close it first.");
    }
    GameChat chat = host.chat();
    request.macro().chatLines().forEach(chat::check);
    enqueue(new Job(request, chat));
  }

  private synchronized void enqueue(Job job) {
    if (jobs.stream().filter(other -> !other.cancelled).count() > MAX_QUEUED) {
      throw new VisorException(MAX_QUEUED + " macros are waiting already. Esc stops them.");
    }
    jobs.forEach(earlier -> earlier.yields |= job.request.interrupts());
    jobs.add(job);
    notifyAll();
    if (jobs.size() == 1) {
      Threads.daemon("macro", () -> work(job));
    }
  }

  /** Stops the running macro, in mid-line if need be, and forgets those that wait. */
  public void stop() {
    stopBecause("");
  }

  /** The same when the player did not ask for it, and so is told why. */
  public synchronized void stopBecause(String reason) {
    for (Job job : jobs) {
      if (!job.cancelled) {
        job.reason = reason;
        job.cancelled = true;
      }
    }
    notifyAll();
  }

  public void chatLineOpen(boolean open) {
    chatLineOpen = open;
  }

  public synchronized @Nullable Request running() {
    return jobs.stream().filter(job -> !job.cancelled).map(j -> j.request).findFirst().orElse(null);
  }

  private void work(Job first) {
    for (Job job = first; job != null; job = next()) {
      try {
        run(job);
      } catch (InterruptedException e) {
        stop();
      } catch (RuntimeException e) {
        String reason = e instanceof VisorException ? e.getMessage() : e.toString();
        Log.warn(job.request.name() + " stopped: " + reason);
        // What was pressed after it counted on it, and may meet a half-typed line.
        stop();
      }
    }
  }

  private @Nullable Job next() {
    Job next;
    synchronized (this) {
      jobs.remove();
      next = jobs.peek();
    }
    host.drawingThread().execute(() -> {});
    return next;
  }

  private void run(Job job) throws InterruptedException {
    List<Macro.Step> steps = job.request.macro().steps();
    int done = 0;
    while (done < steps.size() && !job.cancelled && perform(job, steps.get(done))) {
      done++;
    }
    boolean unfinished = steps.stream().skip(done).anyMatch(step -> !(step instanceof Macro.Wait));
    if (unfinished && !job.reason.isEmpty()) {
      Log.warn(job.request.name() + " stopped: " + job.reason);
    }
  }

  /** False if the macro ends here. */
  private boolean perform(Job job, Macro.Step step) throws InterruptedException {
    if (step instanceof Macro.Chat chat) {
      return send(job, chat.line());
    }
    if (step instanceof Macro.Wait wait) {
      return pause(job, wait.micros());
    }
    runCommand(job, ((Macro.Run) step).command());
    return true;
  }

  private boolean send(Job job, String line) {
    if (chatLineOpen) {
      throw new VisorException("The game's chat line is open.");
    }
    try {
      job.chat.send(line, job.request.pace(), () -> job.cancelled);
      return true;
    } catch (VisorException e) {
      if (job.cancelled) {
        return false;
      }
      throw e;
    }
  }

  private synchronized boolean pause(Job job, long micros) throws InterruptedException {
    long end = Micros.monotonic() + micros;
    for (long left = micros; left > 0; left = end - Micros.monotonic()) {
      if (job.cancelled || job.yields) {
        return false;
      }
      TimeUnit.MICROSECONDS.timedWait(this, left);
    }
    return true;
  }

  private void runCommand(Job job, List<String> command) throws InterruptedException {
    commandPending(job, true);
    host.drawingThread().execute(() -> runOnDrawingThread(job, command));
    synchronized (this) {
      while (job.commandPending && !job.cancelled) {
        wait();
      }
    }
  }

  private void runOnDrawingThread(Job job, List<String> command) {
    insideCommand = true;
    try {
      String reply = job.cancelled ? "" : host.run(command);
      reply.lines().forEach(Log::info);
    } catch (VisorException e) {
      // As in Windower's console, the macro goes on: many call addons that Visor does not have.
      Log.warn(job.request.name() + ": " + e.getMessage());
    } finally {
      insideCommand = false;
      commandPending(job, false);
    }
  }

  private synchronized void commandPending(Job job, boolean pending) {
    job.commandPending = pending;
    notifyAll();
  }
}
