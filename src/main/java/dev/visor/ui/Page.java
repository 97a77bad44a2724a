package dev.visor.ui;

/** One page of the settings window. It runs on the overlay's drawing thread. */
public interface Page {
  String title();

  /** This page, greyed out under the reason unless that is empty. */
  default Page greyedOutFor(String reason) {
    return reason.isEmpty() ? this : new GreyedPage(this, reason);
  }

  /** One Font Awesome character for the side bar. */
  default String icon() {
    return Icons.GEAR;
  }

  /**
   * Whether the page knows that the player is back in the game, which ends the typing in any page.
   * Going to another program, such as an editor, does not.
   */
  default boolean seesGameInFront() {
    return false;
  }

  /**
   * Draws with {@code imgui.ImGui} and the helpers, inside a scrolling area below the title. It is
   * called only when something may have changed: see {@link Ui#redrawIn}.
   */
  void draw(Ui ui);
}
