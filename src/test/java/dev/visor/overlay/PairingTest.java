package dev.visor.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.desktop.GameWindow;
import dev.visor.overlay.Pairing.Candidate;
import dev.visor.scene.PixelRect;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PairingTest {
  private static GameWindow window(long handle, String title, long pid) {
    return new GameWindow(handle, title, pid, new PixelRect(0, 0, 800, 600), true, false, 1);
  }

  @Test
  void theProcessOutranksTheTitleAndHistory() {
    var windows = List.of(window(1, "Corvexa", 100), window(2, "Aldwyn", 200));
    var clients = List.of(new Candidate(7, 200, "Corvexa"), new Candidate(8, 100, "Aldwyn"));
    assertThat(Pairing.pair(windows, clients, Map.of(1L, 7, 2L, 8)))
        .isEqualTo(Map.of(1L, 8, 2L, 7));
  }

  @Test
  void aWindowNamedAfterItsCharacterIsRecognised() {
    var windows = List.of(window(1, "aldwyn", 0), window(2, "FINAL FANTASY XI", 0));
    var clients = List.of(new Candidate(7, 0, null), new Candidate(8, 0, "Aldwyn"));
    assertThat(Pairing.pair(windows, clients, Map.of())).isEqualTo(Map.of(1L, 8, 2L, 7));
  }

  @Test
  void withoutEvidenceALoginBelongsToTheWindowInFrontAndStaysThere() {
    var first = List.of(new Candidate(7, 0, null));
    var pairs = Pairing.pair(List.of(window(1, "FFXI", 0), window(2, "FFXI", 0)), first, Map.of());
    assertThat(pairs).isEqualTo(Map.of(2L, 7));

    var raised = List.of(window(2, "FFXI", 0), window(1, "FFXI", 0));
    assertThat(Pairing.pair(raised, first, pairs)).isEqualTo(pairs);
    assertThat(Pairing.pair(raised, List.of(first.get(0), new Candidate(8, 0, null)), pairs))
        .isEqualTo(Map.of(2L, 7, 1L, 8));
  }
}
