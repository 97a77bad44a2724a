package dev.visor.desktop.x11;

import dev.visor.base.VisorException;
import dev.visor.desktop.Keyboard;
import dev.visor.desktop.KeyboardLayout;
import dev.visor.desktop.Mailbox;
import dev.visor.desktop.Stroke;
import java.util.BitSet;
import java.util.function.LongPredicate;

/** Types through XTEST. Visor's own grabs stay in place, and pass the typed keys on. */
final class X11Keyboard implements Keyboard {
  private final XServer server;
  private final Mailbox mailbox;
  private final PlayerKeys player;
  private final FakeKeys fakes;
  private final Xkb xkb;
  private final KeyRescue rescue;
  private final LongPredicate getsKeys;

  /** The player's keys that were released for the line. */
  private final BitSet lifted = new BitSet();

  /** Modifiers that were pressed again after a line, and must go up when the player's do. */
  private final BitSet restored = new BitSet();

  private final BitSet pressed = new BitSet();
  private boolean capsLockWasOn;
  private int altGrKey = KeyCodes.LEVEL_THREE_KEY;

  X11Keyboard(
      XServer server,
      Mailbox mailbox,
      PlayerKeys player,
      FakeKeys fakes,
      Xkb xkb,
      KeyRescue rescue,
      LongPredicate getsKeys) {
    this.server = server;
    this.mailbox = mailbox;
    this.player = player;
    this.fakes = fakes;
    this.xkb = xkb;
    this.rescue = rescue;
    this.getsKeys = getsKeys;
  }

  @Override
  public KeyboardLayout layout(long window) {
    return mailbox.call(this::readLayout);
  }

  @Override
  public boolean press(long window, Stroke stroke) {
    return mailbox.call(() -> pressNow(window, stroke));
  }

  @Override
  public void release(Stroke stroke) {
    mailbox.run(
        () -> {
          send(keycode(stroke), false);
          ((BitSet) pressed.clone()).stream().forEach(modifier -> send(modifier, false));
          settle();
        });
  }

  @Override
  public void restore() {
    mailbox.run(
        () -> {
          lifted.stream()
              .filter(player::isHeldForGame)
              .forEach(
                  modifier -> {
                    restored.set(modifier);
                    fakes.send(modifier, true);
                  });
          lifted.clear();
          if (capsLockWasOn) {
            xkb.setCapsLock(true);
            capsLockWasOn = false;
          }
          settle();
        });
  }

  /** Called on the event thread after each key event. */
  void followPlayer() {
    for (int modifier : restored.stream().filter(keycode -> !player.isHeld(keycode)).toArray()) {
      send(modifier, false);
      settle();
    }
  }

  private KeyboardLayout readLayout() {
    if (!fakes.isAvailable()) {
      throw new VisorException(
          "The X server has no XTEST extension, so Visor cannot type. Turn it on, or use the bridge.");
    }
    int group = Keymap.groupOnly(server.keyState());
    try (Keymap keymap = new Keymap(server.connection, Keymap.XTEST_KEYBOARD)) {
      altGrKey = keymap.altGrKey(group);
      return new KeyboardLayout(
          stroke ->
              keymap.symbol(
                  keycode(stroke),
                  group
                      | (stroke.shift() ? KeyCodes.SHIFT : 0)
                      | (stroke.altGr() ? KeyCodes.ALT_GR : 0)));
    }
  }

  private boolean pressNow(long window, Stroke stroke) {
    BitSet down = fakes.keysDown();
    boolean capsLock = (server.keyState() & KeyCodes.CAPS_LOCK) != 0;
    BitSet keys = new BitSet();
    keys.set(keycode(stroke));
    keys.set(KeyCodes.LEFT_SHIFT_KEY, stroke.shift());
    keys.set(altGrKey, stroke.altGr());
    rescue.guard(keys);
    // Asked last, so that nothing slow comes between the answer and the keys.
    if (!getsKeys.test(window)) {
      return false;
    }
    lifted.or(down);
    down.stream().forEach(keycode -> send(keycode, false));
    if (capsLock) {
      capsLockWasOn |= !player.takesCapsLockWhileOff();
      xkb.setCapsLock(false);
    }
    keys.stream()
        .filter(modifier -> modifier != keycode(stroke))
        .forEach(modifier -> send(modifier, true));
    send(keycode(stroke), true);
    server.connection.flush();
    return true;
  }

  private void send(int keycode, boolean down) {
    pressed.set(keycode, down);
    restored.clear(keycode);
    fakes.send(keycode, down);
  }

  /** Once the server has the releases, only the restored modifiers are left to rescue. */
  private void settle() {
    server.sync();
    rescue.guard(restored);
  }

  private static int keycode(Stroke stroke) {
    return KeyCodes.keycode(stroke.key()).orElseThrow();
  }
}
