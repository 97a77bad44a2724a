package dev.visor.ui;

import dev.visor.base.VisorException;

/** Makes a page's changes, and keeps why the last one was refused. */
public final class Outcome {
  private final Runnable afterEach;
  private String refusal = "";

  /** Takes what is to follow every attempt, such as a new drawing of the overlay. */
  public Outcome(Runnable afterEach) {
    this.afterEach = afterEach;
  }

  /** Says whether the change was made. */
  public boolean attempt(Runnable change) {
    try {
      change.run();
      refusal = "";
      return true;
    } catch (VisorException refused) {
      refusal = String.valueOf(refused.getMessage());
      return false;
    } finally {
      afterEach.run();
    }
  }

  /** For a save whose refusal is shown elsewhere. */
  void changed() {
    afterEach.run();
  }

  public void forget() {
    refusal = "";
  }

  /** Says whether there was a refusal to draw. */
  public boolean draw(Ui ui) {
    if (!refusal.isEmpty()) {
      ui.error(refusal);
    }
    return !refusal.isEmpty();
  }
}
