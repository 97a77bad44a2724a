package dev.visor.desktop.win32;

import com.sun.jna.Memory;
import dev.visor.base.Futures;
import dev.visor.base.Threads;
import dev.visor.desktop.Mailbox;
import java.util.concurrent.CompletableFuture;

/** A thread that sleeps until Windows has a message for it, or its mailbox has work. */
final class MessageLoop {
  private static final int WM_TIMER = 0x113;
  private static final int WM_WORK = 0x8000;
  private static final int MESSAGE_SIZE = 48;
  private static final long PER_MONITOR_DPI_V2 = -4;

  final Mailbox mailbox = new Mailbox(this::ring);

  /** Messages to a window, unlike those to a thread, arrive even while a menu is open. */
  private final CompletableFuture<Window> doorbell = new CompletableFuture<>();

  private Runnable onTimer = () -> {};

  MessageLoop(String name) {
    Threads.daemon(name, this::serve);
    Futures.await(doorbell);
  }

  /** Replaces the timer. Call it on the loop's thread. */
  void every(int millis, Runnable work) {
    onTimer = work;
    User.SetTimer(doorbell.join().handle, 1, millis, 0);
  }

  /** Windows destroys the thread's windows and hooks when it ends. */
  void quit() {
    mailbox.run(() -> User.PostQuitMessage(0));
  }

  private void ring() {
    User.PostMessageW(doorbell.join().handle, WM_WORK, 0, 0);
  }

  private void serve() {
    mailbox.claim();
    try (Memory message = new Memory(MESSAGE_SIZE)) {
      // Coordinates are then physical pixels on every monitor, whichever launcher started Java.
      User.SetThreadDpiAwarenessContext(PER_MONITOR_DPI_V2);
      doorbell.complete(new Window(0, (kind, first, second) -> notice(kind)));
      while (User.GetMessageW(message, 0, 0, 0) > 0) {
        User.DispatchMessageW(message);
      }
    } catch (RuntimeException | LinkageError e) {
      doorbell.completeExceptionally(e);
    } finally {
      mailbox.close();
    }
  }

  private void notice(int message) {
    if (message == WM_WORK) {
      mailbox.runNext();
    } else if (message == WM_TIMER) {
      onTimer.run();
    }
  }
}
