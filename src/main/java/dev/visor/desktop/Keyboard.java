package dev.visor.desktop;

/** A platform's means of pressing keys, for the {@link Typist}. */
public interface Keyboard {
  /** The window's present layout. Throws a {@code VisorException} if no key can be sent to it. */
  KeyboardLayout layout(long window);

  /**
   * Lifts whatever the player holds, so that it cannot change the text, and presses the stroke.
   * Returns false, having done neither, unless the keys would go to this window.
   */
  boolean press(long window, Stroke stroke);

  void release(Stroke stroke);

  /** Ends a line: puts back the modifiers that the player still holds. */
  void restore();
}
