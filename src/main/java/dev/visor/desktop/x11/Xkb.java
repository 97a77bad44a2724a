package dev.visor.desktop.x11;

/** The keyboard extension: locks, repeats and news of layout changes. */
final class Xkb {
  static final String NAME = "XKEYBOARD";

  private static final int USE_EXTENSION = 0;
  private static final int SELECT_EVENTS = 1;
  private static final int LATCH_LOCK_STATE = 5;
  private static final int PER_CLIENT_FLAGS = 21;
  private static final int CORE_KEYBOARD = 0x100;
  private static final int NEW_KEYBOARD_AND_MAP_EVENTS = 0x3;
  private static final int WHOLE_MAP = 0xFF;
  private static final int LATCH_LOCK_SIZE = 16;

  /** Repeats come without releases between them, and grabbed keys carry the layout group. */
  private static final int CLIENT_FLAGS = 0x1 | 0x2 | 0x8;

  private final Connection connection;
  private final XServer.Extension extension;

  Xkb(XServer server) {
    connection = server.connection;
    extension = server.extension(NAME).orElseThrow();
    connection.ask(extension.request(USE_EXTENSION).int16(1, 0));
    connection.ask(
        extension
            .request(PER_CLIENT_FLAGS)
            .int16(CORE_KEYBOARD, 0)
            .int32(CLIENT_FLAGS, CLIENT_FLAGS, 0, 0, 0));
    connection.send(
        extension
            .request(SELECT_EVENTS)
            .int16(
                CORE_KEYBOARD,
                NEW_KEYBOARD_AND_MAP_EVENTS,
                0,
                NEW_KEYBOARD_AND_MAP_EVENTS,
                WHOLE_MAP,
                WHOLE_MAP));
  }

  boolean isLayoutChange(Event event) {
    return event.type() == extension.firstEvent();
  }

  void setCapsLock(boolean on) {
    connection.send(
        extension
            .request(LATCH_LOCK_STATE)
            .int16(CORE_KEYBOARD)
            .int8(KeyCodes.CAPS_LOCK, on ? KeyCodes.CAPS_LOCK : 0)
            .padTo(LATCH_LOCK_SIZE));
  }
}
