package dev.visor.addon.host;

import dev.visor.base.Failures;
import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import party.iroiro.luajava.Lua;
import party.iroiro.luajava.lua51.Lua51;

/** Compiles an addon's files without running any. */
public final class SyntaxCheck {
  private static final Pattern PLACE = Pattern.compile("(?s)file:(?:(\\d{1,9}):)? (.*)");

  private SyntaxCheck() {}

  public static List<Problem> of(List<Path> files, boolean windower) {
    List<Problem> problems = new ArrayList<>();
    Compiler compiler = new Compiler();
    try (Lua lua = new Lua51()) {
      for (Path file : files) {
        try {
          if (!compiler.pushUntrusted(
              lua, Compiler.sourceOf(AddonFiles.contentOf(file), windower), "=file", windower)) {
            problems.add(located(file, Compiler.textAt(lua, -1)));
          }
          lua.pop(1);
        } catch (IOException failure) {
          problems.add(new Problem(file, 0, "cannot be read: " + Failures.reason(failure)));
        } catch (VisorException refused) {
          problems.add(new Problem(file, 0, String.valueOf(refused.getMessage())));
        }
      }
    }
    return problems;
  }

  private static Problem located(Path file, String message) {
    Matcher place = PLACE.matcher(message);
    return place.matches()
        ? new Problem(
            file, place.group(1) == null ? 0 : Integer.parseInt(place.group(1)), place.group(2))
        : new Problem(file, 0, message);
  }
}
