package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.ui.Theme;
import dev.visor.ui.WindowUser;
import dev.visor.ui.inspector.InspectorWindow;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectorDisplayTest {
  @Test
  void filtersComparesAndReportsAMistake(@TempDir Path home) throws IOException {
    try (TestDisplay display = TestDisplay.managed();
        VisorCli visor = new VisorCli(home).withTable().on(display)) {
      Child inspect =
          visor.start("inspect", Shared.path("ffxi/recordings/party.pcap"), "-f", "0x0DF");
      try (WindowUser user = new WindowUser(display, InspectorWindow.TITLE)) {
        user.awaitColor(Theme.GOOD);
        // Every listed packet is incoming, so only a difference can bring the warning colour.
        user.click(60, 416).click(500, 260).awaitColor(Theme.WARNING);
        user.click(500, 24).type(" (").awaitColor(Theme.DANGER);
      }
      assertThat(inspect.finish()).isEmpty();
    }
  }
}
