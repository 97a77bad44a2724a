package dev.visor.desktop.win32;

import com.sun.jna.Memory;
import dev.visor.base.VisorException;
import dev.visor.desktop.Keyboard;
import dev.visor.desktop.KeyboardLayout;
import dev.visor.desktop.Stroke;
import dev.visor.input.Key;
import dev.visor.input.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Types through SendInput, with both scan code and virtual key: games read one or the other. */
final class Win32Keyboard implements Keyboard {
  private static final int INPUT_SIZE = 40;
  private static final int KEYBOARD_INPUT = 1;
  private static final int VIRTUAL_KEY_AT = 8;
  private static final int SCAN_CODE_AT = 10;
  private static final int FLAGS_AT = 12;
  private static final int MARK_AT = 24;
  private static final int EXTENDED = 0x1;
  private static final int RELEASED = 0x2;

  /** Means nothing, but keeps a lone Alt or Win from opening a menu. */
  private static final int UNASSIGNED_KEY = 0xE8;

  private record Edge(int virtualKey, Key key, boolean down) {}

  private final KeyHook player;
  private final Set<Key> lifted = new HashSet<>();
  private long layout;

  Win32Keyboard(KeyHook player) {
    this.player = player;
  }

  @Override
  public KeyboardLayout layout(long window) {
    if (Obstacles.outranksVisor(WindowTracker.processOf(window))) {
      throw new VisorException(Obstacles.explain(Obstacles.ELEVATED));
    }
    long active = VirtualKeys.layoutOf(window);
    boolean capsLock = player.isCapsLockOn();
    return new KeyboardLayout(stroke -> VirtualKeys.symbol(stroke, active, capsLock));
  }

  @Override
  public boolean press(long window, Stroke stroke) {
    player.setTyping(true);
    layout = VirtualKeys.layoutOf(window);
    Set<Key> down = new HashSet<>(player.heldForGame());
    down.addAll(VirtualKeys.MODIFIERS.keySet());
    down.removeIf(key -> !VirtualKeys.isDown(VirtualKeys.of(key, layout)));
    List<Edge> edges = new ArrayList<>(menuGuard(down));
    down.forEach(key -> edges.add(edge(key, false)));
    levelKeys(stroke).forEach(key -> edges.add(edge(key, true)));
    edges.add(edge(stroke.key(), true));
    // Asked last, so that nothing slow comes between the answer and the keys.
    if (User.GetForegroundWindow() != window || !send(edges)) {
      return false;
    }
    lifted.addAll(down);
    return true;
  }

  @Override
  public void release(Stroke stroke) {
    List<Edge> edges = new ArrayList<>(List.of(edge(stroke.key(), false)));
    levelKeys(stroke).forEach(key -> edges.add(edge(key, false)));
    send(edges);
  }

  @Override
  public void restore() {
    lifted.retainAll(player.heldForGame());
    lifted.retainAll(VirtualKeys.MODIFIERS.keySet());
    List<Edge> edges = new ArrayList<>();
    lifted.forEach(key -> edges.add(edge(key, true)));
    edges.addAll(menuGuard(lifted));
    send(edges);
    // The player may have let go just before the presses arrived.
    lifted.removeAll(player.heldForGame());
    send(lifted.stream().map(key -> edge(key, false)).toList());
    lifted.clear();
    player.setTyping(false);
  }

  private static List<Key> levelKeys(Stroke stroke) {
    List<Key> keys = new ArrayList<>();
    if (stroke.shift()) {
      keys.add(VirtualKeys.LEFT_SHIFT);
    }
    if (stroke.altGr()) {
      keys.addAll(List.of(VirtualKeys.LEFT_CTRL, VirtualKeys.RIGHT_ALT));
    }
    return keys;
  }

  private static List<Edge> menuGuard(Set<Key> keys) {
    boolean opensMenu =
        keys.stream()
            .flatMap(key -> Modifier.of(key).stream())
            .anyMatch(modifier -> modifier == Modifier.ALT || modifier == Modifier.WIN);
    Key nowhere = new Key(0);
    return opensMenu
        ? List.of(new Edge(UNASSIGNED_KEY, nowhere, true), new Edge(UNASSIGNED_KEY, nowhere, false))
        : List.of();
  }

  private Edge edge(Key key, boolean down) {
    return new Edge(VirtualKeys.of(key, layout), key, down);
  }

  /** No key of the player's can come between the edges of one call. */
  private static boolean send(List<Edge> edges) {
    if (edges.isEmpty()) {
      return true;
    }
    try (Memory inputs = new Memory((long) INPUT_SIZE * edges.size())) {
      inputs.clear();
      long at = 0;
      for (Edge edge : edges) {
        inputs.setInt(at, KEYBOARD_INPUT);
        inputs.setShort(at + VIRTUAL_KEY_AT, (short) edge.virtualKey());
        inputs.setShort(at + SCAN_CODE_AT, (short) VirtualKeys.scanCode(edge.key()));
        inputs.setInt(
            at + FLAGS_AT,
            (VirtualKeys.isExtended(edge.key()) ? EXTENDED : 0) | (edge.down() ? 0 : RELEASED));
        inputs.setLong(at + MARK_AT, KeyHook.OWN_MARK);
        at += INPUT_SIZE;
      }
      return User.SendInput(edges.size(), inputs, INPUT_SIZE) == edges.size();
    }
  }
}
