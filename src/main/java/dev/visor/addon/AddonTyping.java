package dev.visor.addon;

import dev.visor.widget.WidgetHost;
import dev.visor.widget.palette.macro.Macro;
import dev.visor.widget.palette.macro.MacroRunner;
import org.jspecify.annotations.Nullable;

/** Types the lines that one window's addons send to the game. Drawing thread only. */
final class AddonTyping {
  private final WidgetHost host;
  private @Nullable MacroRunner runner;
  private boolean chatLineOpen;
  private long sendings;

  AddonTyping(WidgetHost host) {
    this.host = host;
  }

  void chatLineOpen(boolean open) {
    chatLineOpen = open;
    if (runner != null) {
      runner.chatLineOpen(open);
    }
  }

  void send(String addon, Macro lines) {
    runner = runner == null ? new MacroRunner(host) : runner;
    runner.chatLineOpen(chatLineOpen);
    // Each has its own id, as an addon may well mean the same line twice.
    runner.start(
        new MacroRunner.Request(
            addon + "#" + ++sendings, addon, lines, host.queue().pace(), false));
  }

  void stop() {
    if (runner != null) {
      runner.stopBecause("it was interrupted.");
    }
  }
}
