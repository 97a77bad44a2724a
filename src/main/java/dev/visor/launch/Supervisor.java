package dev.visor.launch;

import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Platform;
import java.io.IOException;
import java.util.OptionalLong;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the overlay's process running and awake, or a bare standby while there is no overlay. It
 * decides when the relay's may end: never by accident while a player is connected through it.
 */
public final class Supervisor {
  public static final String STAYS_UP =
      "The overlay is closed. The relay stays up until you log out, as your connection runs through it."
          + " To open the overlay: visor ctl restart. To disconnect now: Ctrl+C, or visor ctl quit now.";

  private static final long SHORT_LIFE = 10 * Micros.SECOND;
  private static final int QUICK_RESTARTS = 5;
  private static final long SLOW_RESTART = 30 * Micros.SECOND;
  private static final long LOGOUT_POLL = Micros.SECOND / 2;

  private static final long STANDBY_RESTART = 5 * Micros.SECOND;
  private static final int ENDING_SECONDS = 5;

  private final ProcessBuilder launcher;
  private final StandbyLink standbyLink;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final IntSupplier playersConnected;
  private final BlockingQueue<Runnable> requests = new LinkedBlockingQueue<>();
  private final HeartbeatMonitor heartbeat = new HeartbeatMonitor();
  private volatile @Nullable CompanionProcess companion;
  private @Nullable ProcessBuilder standby;
  private volatile @Nullable ElevatedLauncherLink elevatedLauncher;
  private volatile boolean outlivesConsole;
  private long standbyAt = Long.MIN_VALUE;
  private boolean handedOver;
  private volatile boolean closing;
  private boolean finished;
  private long startedAt;
  private long restartAt = Micros.NEVER;
  private long lookAt;
  private boolean killedAsSilent;
  private int shortLives;

  /** The overlay ends with status 0 when the user closes it; any other end is a death. */
  public Supervisor(ProcessBuilder overlay, IntSupplier playersConnected) {
    this(overlay, playersConnected, new StandbyLink());
  }

  public Supervisor(ProcessBuilder overlay, IntSupplier playersConnected, StandbyLink standbyLink) {
    this.launcher = overlay;
    this.playersConnected = playersConnected;
    this.standbyLink = standbyLink;
  }

  /**
   * Has the relay started again if it dies: by the overlay, or by this process while there is none.
   *
   * @param savesPlayers whether a new relay carries the connections on
   */
  public void standBy(ProcessBuilder bareStandby, boolean savesPlayers) {
    standby = bareStandby;
    outlivesConsole = Platform.WINDOWS && savesPlayers;
    if (outlivesConsole) {
      CompanionProcess.keepOffTheConsole(launcher);
      CompanionProcess.keepOffTheConsole(bareStandby);
    }
  }

  /** Takes the process that started this relay as its companion. */
  public void adopt(Handover handover) {
    closing = !handover.note(Notes.OVERLAY_CLOSED).isEmpty();
    noteClosing();
    handover.standby().ifPresent(this::watch);
    if (!handover.isFromThisBuild()) {
      requests.add(this::replaceCompanion);
    }
  }

  /** Makes Ctrl+C and a closed terminal close the overlay alone. A second Ctrl+C ends all. */
  public void guardAgainstTerminal() {
    Signals.on(
        Signals.INTERRUPT,
        () ->
            requests.add(
                () -> {
                  finished = closing;
                  close();
                }));
    Signals.on(Signals.HANG_UP, this::closeOverlay);
    Runtime.getRuntime().addShutdownHook(new Thread(this::terminated));
    Signals.on(
        Signals.SUSPEND, () -> Log.info("Not suspended: that would cut the game's connection."));
  }

  /** Being told to end is no death. On Windows it only means that the console was closed. */
  private void terminated() {
    if (outlivesConsole && playersConnected.getAsInt() > 0) {
      return;
    }
    finish();
    try {
      ended.await(ENDING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Returns when the relay may end. The overlay is gone by then, unless it is to start the next.
   */
  public void run() throws InterruptedException {
    try (heartbeat) {
      begin();
      while (!finished && !(closing && playersConnected.getAsInt() == 0)) {
        keepStandby();
        long wait = closing ? LOGOUT_POLL : lookAt - Micros.monotonic();
        Runnable request = requests.poll(wait, TimeUnit.MICROSECONDS);
        if (request != null) {
          request.run();
        } else if (Micros.monotonic() >= restartAt) {
          start();
        } else {
          look();
        }
      }
      if (!handedOver) {
        dismiss();
      }
    } catch (InterruptedException stopped) {
      dismiss();
      throw stopped;
    } finally {
      ended.countDown();
    }
  }

  private void begin() {
    if (standby != null) {
      standbyLink.put(Notes.SERVING, () -> "");
    }
    if (overlay() != null) {
      heartbeat.expectParent();
      startedAt = Micros.monotonic();
      lookAt = startedAt + Heartbeat.INTERVAL;
    } else if (!closing) {
      start();
    }
  }

  private @Nullable CompanionProcess overlay() {
    CompanionProcess now = companion;
    return now != null && now.draws() ? now : null;
  }

  public OptionalLong overlayPid() {
    CompanionProcess overlay = overlay();
    return overlay != null && overlay.isAlive()
        ? OptionalLong.of(overlay.pid())
        : OptionalLong.empty();
  }

  /**
   * Has {@link #run} return, so that the companion starts a relay of this build. From any thread.
   */
  public void handOverTo(Build next) {
    requests.add(
        () -> {
          standbyLink.put(Notes.NEXT_BUILD, next::text);
          handedOver = standbyLink.awaitSent(Micros.SECOND);
          finished = handedOver;
        });
  }

  /** Whether {@link #run} returned for another relay to go on. */
  public boolean hasHandedOver() {
    return handedOver;
  }

  /** How many depend on this relay. */
  public int playersConnected() {
    return playersConnected.getAsInt();
  }

  /** Whether the overlay was closed, and the relay only waits for the players to log out. */
  public boolean isClosing() {
    return closing;
  }

  /** Returns whether the relay has to stay up for its players. */
  public boolean closeOverlay() {
    requests.add(this::close);
    return playersConnected.getAsInt() > 0;
  }

  public void restartOverlay() {
    requests.add(
        () -> {
          closing = false;
          noteClosing();
          shortLives = 0;
          start();
        });
  }

  /** Replaces the overlay by one that the elevated launcher starts, as it will every later one. */
  public void restartOverlayThrough(ElevatedLauncherLink line) {
    elevatedLauncher = line;
    restartOverlay();
  }

  public boolean hasElevatedLauncher() {
    return elevatedLauncher != null;
  }

  /** Ends at once, whoever is connected. */
  public void finish() {
    requests.add(() -> finished = true);
  }

  private void replaceCompanion() {
    if (closing) {
      dismiss();
    } else {
      start();
    }
  }

  private void start() {
    dismiss();
    restartAt = Micros.NEVER;
    startedAt = Micros.monotonic();
    lookAt = startedAt + Heartbeat.INTERVAL;
    killedAsSilent = false;
    heartbeat.expect(launcher.environment());
    try {
      attach(startOverlay());
    } catch (IOException failure) {
      Log.error(
          "Cannot start the overlay: "
              + Failures.reason(failure)
              + ". The connection is not affected.");
      restartAt = startedAt + SLOW_RESTART;
    }
  }

  private void keepStandby() {
    if (companion != null || standby == null || Micros.monotonic() < standbyAt) {
      return;
    }
    standbyAt = Micros.monotonic() + STANDBY_RESTART;
    try {
      attach(CompanionProcess.start(standby, false));
    } catch (IOException failure) {
      Log.warnOnce("If the relay ends now, nothing starts it again: " + Failures.reason(failure));
    }
  }

  private void attach(CompanionProcess next) {
    standbyLink.attach(next.line());
    watch(next);
  }

  private CompanionProcess startOverlay() throws IOException {
    ElevatedLauncherLink line = elevatedLauncher;
    if (line != null) {
      try {
        return line.start(launcher.environment());
      } catch (IOException lost) {
        elevatedLauncher = null;
        line.close();
        Log.warn(
            "The overlay could not be started as administrator, and runs without those rights.");
      }
    }
    return CompanionProcess.start(launcher, true);
  }

  private void watch(CompanionProcess next) {
    companion = next;
    var unused = next.status().thenAccept(status -> requests.add(() -> ended(next, status)));
  }

  /** A frozen overlay still holds its key grabs, which on X11 stops the whole keyboard. */
  private void look() {
    // From now, so that looks which this process slept through are not made up for.
    lookAt = Micros.monotonic() + Heartbeat.INTERVAL;
    CompanionProcess overlay = overlay();
    if (overlay != null && !killedAsSilent && heartbeat.findsItSilent()) {
      killedAsSilent = true;
      overlay.kill();
      Log.info(
          "The overlay has stopped responding and is being replaced. The connection is not affected.");
    }
  }

  private void ended(CompanionProcess gone, int status) {
    if (!gone.equals(companion)) {
      return;
    }
    dismiss();
    if (!gone.draws()) {
      return;
    }
    standbyAt = Long.MIN_VALUE;
    if (status == 0) {
      close();
      return;
    }
    if (killedAsSilent) {
      // However often: finding the silence takes seconds, so this cannot spin.
      start();
      return;
    }
    shortLives = Micros.monotonic() - startedAt < SHORT_LIFE ? shortLives + 1 : 0;
    if (shortLives <= QUICK_RESTARTS) {
      Log.info(
          "The overlay ended"
              + (status < 0 ? "" : " with status " + status)
              + " and is being restarted. The connection is not affected.");
      start();
    } else {
      Log.warnOnce(
          "The overlay keeps failing, and will be tried twice a minute. The connection is not affected. Run visor doctor.");
      restartAt = Micros.monotonic() + SLOW_RESTART;
    }
  }

  private void close() {
    if (overlay() != null) {
      dismiss();
    }
    closing = true;
    noteClosing();
    restartAt = Micros.NEVER;
    if (!finished && playersConnected.getAsInt() > 0) {
      keepStandby();
      Log.info(STAYS_UP);
    }
  }

  private void noteClosing() {
    String closed = closing ? "yes" : "";
    standbyLink.put(Notes.OVERLAY_CLOSED, () -> closed);
  }

  private void dismiss() {
    CompanionProcess leaving = companion;
    companion = null;
    standbyLink.dismiss();
    if (leaving != null) {
      leaving.awaitEnd();
    }
  }
}
