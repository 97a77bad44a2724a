package dev.visor.widget;

import dev.visor.command.Command;
import dev.visor.input.Click;
import dev.visor.input.InputEvent;
import dev.visor.input.KeyPlan;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.UnitRow;
import dev.visor.widget.kit.Theme;
import dev.visor.world.Step;
import dev.visor.world.World;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What runs and draws a feature, or a few that belong together, over one game window. Every method
 * is called on the drawing thread, and a fault in one costs only this widget. Most features need no
 * more than {@link PanelWidget}.
 */
public interface Widget extends AutoCloseable {
  /** Called whenever the world, the size, a file or an input may have changed the picture. */
  Drawing draw(Frame frame);

  /**
   * Those that it draws, the main one first. While all are off, its panels are dropped and it gets
   * no keys or clicks.
   */
  default List<Feature> features() {
    return List.of();
  }

  /** Parts of its feature that come and go, each with a switch of its own. */
  default List<Feature> parts() {
    return List.of();
  }

  /** The look for all widgets, from the one that has the layout. Asked before every drawing. */
  default @Nullable Theme theme(World world) {
    return null;
  }

  /** Where its last drawing shows members, for later widgets to draw beside: {@link Frame#rows}. */
  default List<RowArea> rowAreas() {
    return List.of();
  }

  /** Its panel with sample contents, at 0,0, for the settings page that the host makes. */
  default @Nullable Panel preview(Theme theme) {
    return null;
  }

  /**
   * The user is moving or scaling a panel that has no claim in {@link WidgetHost#places}. Save the
   * placement once it is {@code done}.
   */
  default void place(String panelId, Placement placement, boolean done) {}

  /** Whether it needs the world after every packet, and not only when a frame is drawn. */
  default boolean followsSteps() {
    return false;
  }

  /** Called for each live packet while {@link #followsSteps} holds. A drawing follows. */
  default void follow(Step step) {}

  /** Asked once. */
  default List<Command> commands() {
    return List.of();
  }

  /** Those that come and go, asked for at every use. Any other command of the name wins. */
  default List<Command> changingCommands() {
    return List.of();
  }

  /** Asked after every drawing. */
  default KeyPlan keys() {
    return KeyPlan.NONE;
  }

  /** Keys of any widget's plan, gamepad buttons and the loss of focus. A drawing follows. */
  default void input(InputEvent event) {}

  /** The clicks that it wants on any unit's row. Asked after every drawing. */
  default Set<Click> rowClicks() {
    return Set.of();
  }

  /** A click of any widget's. A drawing follows. */
  default void rowClicked(Click click, UnitRow row) {}

  /** Whether the gamepad should be read. Polling it costs time, so it is off unless asked for. */
  default boolean wantsGamepad() {
    return false;
  }

  /**
   * Called a few times a second. Looks whether the widget's files changed, and says whether a
   * drawing is needed. Must be cheap when nothing did.
   */
  default boolean reloadChangedFiles() {
    return false;
  }

  @Override
  default void close() {}
}
