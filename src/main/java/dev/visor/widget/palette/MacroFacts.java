package dev.visor.widget.palette;

import dev.visor.base.VisorException;
import dev.visor.widget.palette.macro.Macro;
import dev.visor.world.Catalog;
import dev.visor.world.Catalog.ActionInfo;
import java.util.List;
import java.util.Objects;

/**
 * What can be told from an action's text.
 *
 * @param actions the spells, abilities and weapon skills that it uses
 * @param problem why it cannot run; empty if it can
 */
record MacroFacts(List<ActionInfo> actions, String problem) {
  static MacroFacts of(String action, Catalog catalog) {
    try {
      return new MacroFacts(
          Macro.parse(action).chatLines().stream()
              .map(catalog::actionOf)
              .filter(Objects::nonNull)
              .toList(),
          "");
    } catch (VisorException e) {
      return new MacroFacts(List.of(), String.valueOf(e.getMessage()));
    }
  }
}
