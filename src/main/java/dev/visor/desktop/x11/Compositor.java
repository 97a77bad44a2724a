package dev.visor.desktop.x11;

import java.util.Optional;

/** Whether something blends windows with what lies beneath them. */
final class Compositor {
  private static final int GET_SELECTION_OWNER = 23;
  private static final int OWNER_AT = 8;
  private static final int XFIXES_QUERY_VERSION = 0;
  private static final int XFIXES_SELECT_SELECTION_INPUT = 2;
  private static final int EVERY_CHANGE_OF_OWNER = 7;

  private final XServer server;
  private final int selection;
  private final Optional<XServer.Extension> fixes;
  private volatile boolean running;

  Compositor(XServer server) {
    this.server = server;
    selection = server.atom("_NET_WM_CM_S" + server.connection.screen());
    fixes = server.extension("XFIXES");
    fixes.ifPresent(
        extension -> {
          server.connection.ask(extension.request(XFIXES_QUERY_VERSION).int32(1, 0));
          server.connection.send(
              extension
                  .request(XFIXES_SELECT_SELECTION_INPUT)
                  .int32(server.root, selection, EVERY_CHANGE_OF_OWNER));
        });
    look();
  }

  boolean isRunning() {
    return running;
  }

  /** Returns whether a compositor has started or stopped. */
  boolean notice(Event event) {
    boolean before = running;
    if (fixes.isPresent() && event.type() == fixes.get().firstEvent()) {
      look();
    }
    return running != before;
  }

  private void look() {
    running =
        server.extension("XWAYLAND").isPresent()
            || server.number(new Request(GET_SELECTION_OWNER).int32(selection), OWNER_AT)
                != XServer.NONE;
  }
}
