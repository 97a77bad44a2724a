package dev.visor.widget.palette;

import dev.visor.base.VisorException;
import dev.visor.widget.palette.macro.Macro;
import dev.visor.widget.palette.macro.MacroRunner;
import dev.visor.world.Catalog;
import dev.visor.world.Catalog.ActionInfo;
import java.util.List;
import java.util.Objects;

/**
 * What can be told from an action's text.
 *
 * @param actions the spells, abilities and weapon skills that it uses
 * @param problem why it cannot run; empty if it can
 * @param ruledOut whether that is for the server's rules, and no fault of the text
 */
record MacroFacts(List<ActionInfo> actions, String problem, boolean ruledOut) {
  static MacroFacts of(String action, Catalog catalog, MacroRunner runner) {
    try {
      Macro macro = Macro.parse(action);
      String refusal = runner.whyNot(macro);
      return new MacroFacts(
          macro.chatLines().stream().map(catalog::actionOf).filter(Objects::nonNull).toList(),
          refusal,
          !refusal.isEmpty());
    } catch (VisorException e) {
      return new MacroFacts(List.of(), String.valueOf(e.getMessage()), false);
    }
  }
}
