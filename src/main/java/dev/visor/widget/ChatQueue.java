package dev.visor.widget;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.input.GameChat;
import dev.visor.input.InputEvent;
import dev.visor.input.TypingPace;
import dev.visor.world.World;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one queue of a game window. Macros, clicks on rows and addons run one after the other, so
 * that nothing lands between two lines of a macro. Its thread lives only while there is work.
 */
public final class ChatQueue {
  /** How many jobs of one owner may wait behind the running one. */
  public static final int MAX_WAITING = 4;

  private static final long SECOND_PRESS_WITHIN = 5 * Micros.SECOND;

  /** Runs on the queue's thread. */
  public interface Work {
    void run(Turn turn) throws InterruptedException;
  }

  /**
   * What one press or click does.
   *
   * @param ticket equal for two presses of the same thing
   * @param name for messages
   * @param sends whether it has any line for the game
   */
  public record Job(Object owner, Object ticket, String name, boolean sends, Work work) {}

  /** A job in the queue, and its way to the game. */
  public final class Turn {
    private final Job job;
    private volatile boolean cancelled;
    private volatile String reason = "";
    private boolean yields;

    private Turn(Job job) {
      this.job = job;
    }

    public boolean isCancelled() {
      return cancelled;
    }

    /** Empty unless it was stopped without the player's asking. */
    public String reason() {
      return reason;
    }

    /** Returns false if the job was stopped. */
    public boolean send(String line, TypingPace pace) {
      try {
        requireClosed(job);
        chat.get().send(line, pace, () -> cancelled);
        return true;
      } catch (VisorException e) {
        if (cancelled) {
          return false;
        }
        throw e;
      }
    }

    /** Returns false if the job was stopped, or has to make way. */
    public boolean pause(long micros) throws InterruptedException {
      long end = Micros.monotonic() + micros;
      synchronized (ChatQueue.this) {
        for (long left = micros; left > 0; left = end - Micros.monotonic()) {
          if (cancelled || yields) {
            return false;
          }
          TimeUnit.MICROSECONDS.timedWait(ChatQueue.this, left);
        }
      }
      return true;
    }

    /** Waits for work on the drawing thread, unless the job is stopped first. */
    public void onDrawingThread(Runnable work) throws InterruptedException {
      AtomicBoolean done = new AtomicBoolean();
      drawingThread.execute(
          () -> {
            try {
              if (!cancelled) {
                work.run();
              }
            } finally {
              synchronized (ChatQueue.this) {
                done.set(true);
                ChatQueue.this.notifyAll();
              }
            }
          });
      synchronized (ChatQueue.this) {
        while (!done.get() && !cancelled) {
          ChatQueue.this.wait();
        }
      }
    }
  }

  private record Refusal(Object ticket, long at) {}

  private final Supplier<GameChat> chat;
  private final Executor drawingThread;

  /** The running job, then those that wait. Guarded by this. */
  private final Deque<Turn> turns = new ArrayDeque<>();

  private World world = World.EMPTY;
  private volatile boolean chatLineOpen;
  private volatile @Nullable Refusal refused;
  private Supplier<TypingPace> pace = () -> TypingPace.DEFAULT;

  public ChatQueue(Supplier<GameChat> chat, Executor drawingThread) {
    this.chat = chat;
    this.drawingThread = drawingThread;
  }

  /** How fast the player wants Visor to type. Drawing thread only. */
  public TypingPace pace() {
    return pace.get();
  }

  public void typeAt(Supplier<TypingPace> playersPace) {
    pace = playersPace;
  }

  /** What a bridge has told. */
  public void chatLineOpen(boolean open) {
    chatLineOpen = open;
  }

  /** Stops everything when the player zones or logs out, and heeds what a bridge has told. */
  public void follow(World next) {
    if (next.phase() != world.phase()
        || next.phaseSince() != world.phaseSince()
        || !Objects.equals(next.zone(), world.zone())
        || !Objects.equals(next.selfId(), world.selfId())) {
      stop(next.phase() == World.Phase.LOGGED_OUT ? "you logged out." : "you changed zones.");
    }
    world = next;
    chatLineOpen = next.chatLineOpen();
  }

  /** Stops everything when the game is no longer in front. */
  public void follow(InputEvent event) {
    if (event instanceof InputEvent.FocusLost) {
      stop("the game lost focus.");
    }
  }

  /**
   * Adds nothing, and returns false, if the same is running or waiting. Throws a {@code
   * VisorException} if the chat line is open, unless that is a guess and this is the second press.
   */
  public synchronized boolean add(Job job) {
    List<Job> own = jobsOf(job.owner());
    if (own.stream().anyMatch(other -> other.ticket().equals(job.ticket()))) {
      return false;
    }
    if (own.size() > MAX_WAITING) {
      throw new VisorException(MAX_WAITING + " macros are waiting already. Esc stops them.");
    }
    Refusal before = refused;
    if (before != null
        && before.ticket().equals(job.ticket())
        && Micros.monotonic() - before.at() < SECOND_PRESS_WITHIN) {
      refused = null;
      chat.get().overrule();
    }
    requireClosed(job);
    Turn turn = new Turn(job);
    turns.add(turn);
    if (turns.size() == 1) {
      Threads.daemon("chat", () -> work(turn));
    }
    return true;
  }

  private void requireClosed(Job job) {
    if (chatLineOpen) {
      throw new VisorException("The game's chat line is open. Close it first.");
    }
    if (job.sends() && chat.get().seemsOpen()) {
      refused = new Refusal(job.ticket(), Micros.monotonic());
      throw new VisorException(
          "The chat line seems to be open. Press again to erase it and go ahead.");
    }
  }

  /** Drops the last job if it is this owner's and has not begun: nothing can count on it yet. */
  public synchronized void withdrawLast(Object owner) {
    if (turns.size() > 1 && turns.getLast().job.owner().equals(owner)) {
      turns.removeLast();
    }
  }

  /** Has the jobs before the last one end at their next wait, as the game's own macros do. */
  public synchronized void interruptWaits() {
    turns.stream().limit(Math.max(0, turns.size() - 1)).forEach(turn -> turn.yields = true);
    notifyAll();
  }

  /** Stops everything, in mid-line if need be. The reason is empty if the player asked for it. */
  public void stop(String reason) {
    stop(job -> true, reason);
  }

  public synchronized void stop(Predicate<Job> which, String reason) {
    for (Turn turn : turns) {
      if (!turn.cancelled && which.test(turn.job)) {
        turn.reason = reason;
        turn.cancelled = true;
      }
    }
    notifyAll();
  }

  /** The running job first, without those that were stopped. */
  public synchronized List<Job> jobs() {
    return turns.stream().filter(turn -> !turn.cancelled).map(turn -> turn.job).toList();
  }

  public List<Job> jobsOf(Object owner) {
    return jobs().stream().filter(job -> job.owner().equals(owner)).toList();
  }

  private void work(Turn first) {
    for (Turn turn = first; turn != null; turn = next()) {
      try {
        turn.job.work().run(turn);
      } catch (InterruptedException e) {
        stop("");
      } catch (RuntimeException e) {
        String reason = e instanceof VisorException ? e.getMessage() : e.toString();
        Log.warn(turn.job.name() + " stopped: " + reason);
        // What was pressed after it counted on it.
        stop("");
      }
    }
  }

  private @Nullable Turn next() {
    Turn next;
    synchronized (this) {
      turns.remove();
      next = turns.peek();
    }
    drawingThread.execute(() -> {});
    return next;
  }
}
