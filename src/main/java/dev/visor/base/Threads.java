package dev.visor.base;

/** Starts background work. */
public final class Threads {
  private Threads() {}

  /** Starts a named thread that does not keep the process alive. */
  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, "visor-" + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
