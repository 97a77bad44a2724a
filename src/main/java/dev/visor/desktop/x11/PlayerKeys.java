package dev.visor.desktop.x11;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.desktop.GameWindow;
import dev.visor.desktop.KeyRouter;
import dev.visor.desktop.KeyboardLayout.Symbol;
import dev.visor.input.Key;
import dev.visor.input.KeyPlan;
import dev.visor.input.Modifier;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the player's keys to the router. Each real press or release comes first as a raw event,
 * wherever it is bound, and then again if it was grabbed. Repeats have no raw event.
 */
final class PlayerKeys {
  static final String EXTENSION = "XInputExtension";

  private static final int XI_SELECT_EVENTS = 46;
  private static final int XI_QUERY_VERSION = 47;
  private static final int ALL_MASTER_DEVICES = 1;
  private static final int RAW_KEY_PRESS = 13;
  private static final int RAW_KEY_RELEASE = 14;
  private static final int TO_INFERIOR = 2;
  private static final int FIRST_POINTER_DETAIL = 5;

  private final XServer server;
  private final KeyRouter router;
  private final FakeKeys fakes;
  private final Xkb xkb;
  private final KeyGrabs grabs;
  private final XServer.Extension input;

  /** Keys under the player's fingers, whatever programs have been told. */
  private final BitSet held = new BitSet();

  /** Real presses that the router has not heard of. */
  private final BitSet unrouted = new BitSet();

  /** Keys whose last press was Visor's own. */
  private final BitSet typed = new BitSet();

  /** Keys whose last press the game did not get. */
  private final BitSet kept = new BitSet();

  private Set<Integer> windows = Set.of();
  private long focused = KeyRouter.NO_WINDOW;
  private boolean grabbedByOther;
  private boolean capsLockBefore;
  private @Nullable Keymap keymap;

  PlayerKeys(XServer server, KeyRouter router, FakeKeys fakes, Xkb xkb) {
    this.server = server;
    this.router = router;
    this.fakes = fakes;
    this.xkb = xkb;
    grabs = new KeyGrabs(server.connection);
    input = server.extension(EXTENSION).orElseThrow();
    // From version 2.1 on, raw events come even during another program's grab.
    server.connection.ask(input.request(XI_QUERY_VERSION).int16(2, 2));
    server.connection.send(
        input
            .request(XI_SELECT_EVENTS)
            .int32(server.root)
            .int16(1, 0, ALL_MASTER_DEVICES, 1)
            .int32(1 << RAW_KEY_PRESS | 1 << RAW_KEY_RELEASE));
  }

  void plan(KeyPlan plan) {
    router.plan(plan);
    grabs.update(windows, router);
  }

  void follow(List<GameWindow> games) {
    windows = games.stream().map(game -> (int) game.handle()).collect(Collectors.toSet());
    long now =
        games.stream()
            .filter(GameWindow::focused)
            .mapToLong(GameWindow::handle)
            .findFirst()
            .orElse(KeyRouter.NO_WINDOW);
    if (now != focused && focused != KeyRouter.NO_WINDOW) {
      // Until the server has this, keys meant for the other window are lost.
      grabs.letGo();
      server.sync();
    }
    focused = now;
    router.focus(now);
    grabs.update(windows, router);
  }

  /** Whether a screen locker, a menu or a task switcher gets the keys in spite of the focus. */
  boolean isGrabbedByOther() {
    return grabbedByOther;
  }

  boolean isHeld(int keycode) {
    return held.get(keycode);
  }

  /** Whether the player holds a modifier that the game knows of. */
  boolean isHeldForGame(int keycode) {
    return held.get(keycode)
        && KeyCodes.key(keycode)
            .filter(key -> Modifier.of(key).isPresent() && !router.takenKeys().contains(key))
            .isPresent();
  }

  /** Whether Caps Lock only seems to be on, because it is held as one of Visor's keys. */
  boolean takesCapsLockWhileOff() {
    return !capsLockBefore && router.takenKeys().contains(Key.CAPS_LOCK);
  }

  boolean isKeyEvent(Event event) {
    return event.type() == Event.KEY_PRESS || event.type() == Event.KEY_RELEASE || isRaw(event);
  }

  void notice(Event event) {
    if (isRaw(event)) {
      onRaw(event.rawKeycode(), event.genericType() == RAW_KEY_PRESS);
    } else if (isKeyEvent(event)) {
      onGrabbed(event);
    } else if (event.type() == Event.FOCUS_IN || event.type() == Event.FOCUS_OUT) {
      onFocus(event);
    } else if (xkb.isLayoutChange(event)) {
      forgetKeymap();
    }
  }

  void letGo() {
    grabs.letGo();
  }

  void forgetKeymap() {
    if (keymap != null) {
      keymap.close();
      keymap = null;
    }
  }

  private boolean isRaw(Event event) {
    return event.type() == Event.GENERIC && event.detail() == input.opcode();
  }

  private void onFocus(Event event) {
    if (event.focusMode() == Event.MODE_UNGRAB) {
      grabs.ended();
    }
    if (event.window() != server.root && event.detail() < FIRST_POINTER_DETAIL) {
      // Visor's own grabs take the focus from the game and hand it straight back.
      if (event.type() == Event.FOCUS_OUT && event.focusMode() == Event.MODE_GRAB) {
        grabbedByOther |= event.detail() != TO_INFERIOR;
      } else if (event.focusMode() == Event.MODE_UNGRAB
          || (event.type() == Event.FOCUS_IN
              && event.focusMode() != Event.MODE_WHILE_GRABBED
              && windows.contains(event.window()))) {
        grabbedByOther = false;
      }
    }
  }

  private void onRaw(int keycode, boolean down) {
    boolean own = fakes.claim(keycode, down);
    if (down) {
      typed.set(keycode, own);
      kept.clear(keycode);
    }
    if (!own) {
      held.set(keycode, down);
      KeyCodes.key(keycode)
          .ifPresent(
              key -> {
                if (down) {
                  onPress(key, keycode);
                } else {
                  onRelease(key, keycode);
                }
              });
    }
  }

  private void onPress(Key key, int keycode) {
    unrouted.set(keycode);
    if (focused != KeyRouter.NO_WINDOW
        && !grabbedByOther
        && router.plan().watched().contains(key)) {
      KeyRouter.Press press = press(key, keycode, server.keyState());
      if (!router.wouldTake(press)) {
        route(press, keycode);
      }
    }
  }

  private void onRelease(Key key, int keycode) {
    if (unrouted.get(keycode)
        && grabbedByOther
        && focused != KeyRouter.NO_WINDOW
        && key.equals(router.plan().holdKey())) {
      Log.warnOnce(
          "The desktop keeps the hold key "
              + key
              + " for itself. Free it in the desktop's keyboard settings, or choose another hold key.");
    }
    unrouted.clear(keycode);
    if (router.release(key)) {
      undoCapsLock(key);
      grabs.update(windows, router);
    }
  }

  private void onGrabbed(Event event) {
    int keycode = event.detail();
    if (event.type() == Event.KEY_PRESS) {
      kept.set(keycode, !typed.get(keycode) && takes(event));
      // Before the keyboard moves on, so that the very next key meets the new grabs.
      grabs.update(windows, router);
    }
    if (kept.get(keycode)) {
      grabs.keep(event);
    } else {
      grabs.passOn();
      liftHoldKey();
    }
  }

  private boolean takes(Event event) {
    int keycode = event.detail();
    Optional<KeyRouter.Press> press =
        KeyCodes.key(keycode).map(key -> press(key, keycode, event.state()));
    if (press.isEmpty() || !unrouted.get(keycode)) {
      return press.map(router::repeat).orElse(false);
    }
    boolean taken = route(press.get(), keycode);
    if (taken && press.get().key().equals(Key.CAPS_LOCK)) {
      capsLockBefore = (event.state() & KeyCodes.CAPS_LOCK) != 0;
      undoCapsLock(Key.CAPS_LOCK);
    }
    return taken;
  }

  private boolean route(KeyRouter.Press press, int keycode) {
    unrouted.clear(keycode);
    return router.press(press, TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
  }

  /**
   * Passing a key on ends the grab that the hold key began. Were it still down for other programs,
   * the window manager would take Super+Left for its own shortcut.
   */
  private void liftHoldKey() {
    Key hold = router.plan().holdKey();
    if (hold != null && router.isHolding()) {
      KeyCodes.keycode(hold)
          .filter(fakes.keysDown()::get)
          .ifPresent(keycode -> fakes.send(keycode, false));
    }
  }

  /** The server toggles the lock even when the key is grabbed. */
  private void undoCapsLock(Key key) {
    if (key.equals(Key.CAPS_LOCK)) {
      xkb.setCapsLock(capsLockBefore);
    }
  }

  private KeyRouter.Press press(Key key, int keycode, int state) {
    return new KeyRouter.Press(
        key, KeyCodes.modifiers(state), (state & KeyCodes.ALT_GR) != 0, () -> text(keycode, state));
  }

  private String text(int keycode, int state) {
    try {
      if (keymap == null) {
        keymap = new Keymap(server.connection, Keymap.PLAYERS_KEYBOARD);
      }
      Symbol symbol = keymap.symbol(keycode, state);
      return symbol.character() == 0 ? "" : Character.toString(symbol.character());
    } catch (VisorException e) {
      Log.warnOnce(String.valueOf(e.getMessage()));
      return "";
    }
  }
}
