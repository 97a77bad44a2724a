package dev.visor.app.inspector;

import dev.visor.base.Failures;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.filter.Filter;
import dev.visor.launch.ChildJvm;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens the live inspector in a process of its own, where it costs the overlay no frame. */
public final class InspectorLauncher {
  private @Nullable Process inspector;

  public Command command(boolean hasDisplay) {
    return Command.of(
        "inspect",
        "Open the packet inspector: inspect [FILTER]",
        words -> open(hasDisplay, String.join(" ", words)));
  }

  private String open(boolean hasDisplay, String filter) {
    Filter.parse(filter);
    if (!hasDisplay) {
      throw new VisorException("The overlay has no display. Try in a terminal: visor inspect");
    }
    if (inspector != null && inspector.isAlive()) {
      return "The inspector is open already.";
    }
    try {
      inspector = ChildJvm.of(LiveInspector.class, List.of(ChildJvm.encode(filter))).start();
      return "";
    } catch (IOException failure) {
      throw new VisorException(
          "Cannot start the inspector: " + Failures.reason(failure) + ". Try: visor inspect",
          failure);
    }
  }
}
