package dev.visor.desktop.x11;

/** Whether something blends windows with what lies beneath them. */
final class Compositor {
  private final XServer server;
  private final Selection selection;
  private volatile boolean running;

  Compositor(XServer server) {
    this.server = server;
    selection = new Selection(server, "_NET_WM_CM_S");
    look();
  }

  boolean isRunning() {
    return running;
  }

  /** Returns whether a compositor has started or stopped. */
  boolean notice(Event event) {
    boolean before = running;
    if (selection.changed(event)) {
      look();
    }
    return running != before;
  }

  private void look() {
    running = server.extension("XWAYLAND").isPresent() || selection.owner() != XServer.NONE;
  }
}
