package dev.visor.widget.palette;

import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.scene.UnitRow;
import dev.visor.widget.PointedRow;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.palette.files.PaletteSettings;
import dev.visor.widget.palette.macro.Macro;
import dev.visor.widget.palette.macro.MacroRunner;
import dev.visor.world.World;
import org.jspecify.annotations.Nullable;

/** Turns a press into a macro in the window's queue, aimed at whom the mouse means. */
final class Launcher {
  /** What SuperMacro runs for a button without an action. */
  private static final String NO_ACTION = "/echo No command set";

  private static final String OWN_TARGET = "<t>";

  private final WidgetHost host;
  private final MacroRunner runner;
  private boolean warm;

  Launcher(WidgetHost host, MacroRunner runner) {
    this.host = host;
    this.runner = runner;
  }

  /**
   * Throws a {@code VisorException} if it is plain already that the macro cannot run.
   *
   * @param clicked the row whose click fired it
   */
  void start(Choice choice, @Nullable UnitRow clicked, World world, PaletteSettings settings) {
    try {
      if (world.phase() != World.Phase.PLAYING) {
        throw new VisorException("Wait until you are in a zone.");
      }
      Macro macro = Macro.parse(choice.action().isBlank() ? NO_ACTION : choice.action());
      // Before the aiming, which leaves no trace of the pointer.
      runner.requireAllowed(macro);
      runner.start(
          new MacroRunner.Request(
              choice.id(),
              choice.name(),
              aimed(macro, clicked),
              settings.pace(),
              settings.interruptWaits()));
    } catch (VisorException refused) {
      throw new VisorException(choice.name() + " was not run. " + refused.getMessage(), refused);
    }
  }

  /** Loads once what a line needs, which would else make the first cure late. Sends nothing. */
  void warmUp(Choice sample) {
    if (!warm) {
      warm = true;
      Threads.daemon(
          "warm-up",
          () -> {
            try {
              MacroFacts.of(sample.action(), host.catalog(), runner);
              host.chat().warmUp();
            } catch (VisorException cannotType) {
              // The first press will say why.
            }
          });
    }
  }

  private Macro aimed(Macro macro, @Nullable UnitRow clicked) {
    if (clicked != null) {
      return macro.aimedAt(nameOf(clicked));
    }
    PointedRow pointed = macro.pointsAtUnit() ? host.pointedRow() : null;
    return macro.pointing(pointed == null ? OWN_TARGET : nameOf(pointed.row()));
  }

  /** Falling back on the target would cure the wrong one. */
  private String nameOf(UnitRow row) {
    String name = host.catalog().nameInCommand(row.name());
    if (name == null) {
      throw new VisorException(
          Problem.quote(row.name()) + " is not a name that the game can target.");
    }
    return name;
  }
}
