package dev.visor.desktop.x11;

import java.util.Optional;

/** A role on the screen that one program at a time can hold, such as compositor or tray. */
final class Selection {
  private static final int GET_SELECTION_OWNER = 23;
  private static final int OWNER_AT = 8;
  private static final int XFIXES_QUERY_VERSION = 0;
  private static final int XFIXES_SELECT_SELECTION_INPUT = 2;
  private static final int EVERY_CHANGE_OF_OWNER = 7;

  private final XServer server;
  private final int atom;
  private final Optional<XServer.Extension> fixes;

  /** The name lacks the screen's number. A connection can follow one selection. */
  Selection(XServer server, String name) {
    this.server = server;
    atom = server.atom(name + server.connection.screen());
    fixes = server.extension("XFIXES");
    fixes.ifPresent(
        extension -> {
          server.connection.ask(extension.request(XFIXES_QUERY_VERSION).int32(1, 0));
          server.connection.send(
              extension
                  .request(XFIXES_SELECT_SELECTION_INPUT)
                  .int32(server.root, atom, EVERY_CHANGE_OF_OWNER));
        });
  }

  /** The holder's window, or none. */
  int owner() {
    return server.number(new Request(GET_SELECTION_OWNER).int32(atom), OWNER_AT);
  }

  boolean changed(Event event) {
    return fixes.isPresent() && event.type() == fixes.get().firstEvent();
  }
}
