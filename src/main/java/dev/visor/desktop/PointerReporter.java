package dev.visor.desktop;

import dev.visor.input.InputEvent;
import dev.visor.scene.Point;
import java.util.function.Consumer;

/** Reports a surface's mouse events so that every press gets its release, and drags never leave. */
public final class PointerReporter {
  private final Consumer<InputEvent> listener;
  private Point last = new Point(0, 0);
  private boolean inside;
  private boolean dragging;

  public PointerReporter(Consumer<InputEvent> listener) {
    this.listener = listener;
  }

  public boolean isDragging() {
    return dragging;
  }

  public void moved(Point at, boolean ctrl) {
    last = at;
    inside = true;
    listener.accept(new InputEvent.PointerMoved(at, ctrl));
  }

  public void button(Point at, boolean down) {
    last = at;
    if (down != dragging) {
      dragging = down;
      listener.accept(new InputEvent.PointerButton(at, down));
    }
  }

  public void wheel(Point at, float notches) {
    listener.accept(new InputEvent.Wheel(at, notches));
  }

  public void left() {
    if (inside && !dragging) {
      inside = false;
      listener.accept(new InputEvent.PointerLeft());
    }
  }

  /** The surface was hidden or robbed of the mouse, so no release will come. */
  public void interrupted() {
    button(last, false);
    left();
  }
}
