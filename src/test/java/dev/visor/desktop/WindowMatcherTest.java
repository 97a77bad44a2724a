package dev.visor.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.desktop.WindowMatcher.Candidate;
import dev.visor.game.WindowNames;
import dev.visor.game.ffxi.Ffxi;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowMatcherTest {
  private static final WindowNames NAMES = new Ffxi().windowNames();
  private static final WindowQuery GAME = WindowQuery.ofGame(NAMES.classes(), NAMES.titles());

  private static Candidate window(String title, String windowClass, long pid) {
    return new Candidate(title.hashCode(), title, List.of(windowClass), pid);
  }

  @ParameterizedTest
  @CsvSource({
    "FINAL FANTASY XIV, FFXIVGAME, false",
    "FINAL FANTASY XIV, steam_app_39210, false",
    "FINAL FANTASY XI - Mozilla Firefox, MozillaWindowClass, false",
    "FINAL FANTASY XI, CabinetWClass, false",
    "FINAL FANTASY XI, explorer.exe, false",
    "Aldwyn, discord, false",
    "Half-Life, steam_app_70, false",
    "FINAL FANTASY XI, FFXiClass, true",
    "Someone, FFXiClass, true",
    "Someone, Horizon-Loader.exe, true",
    "FINAL FANTASY XI, steam_app_230330, true",
    "Aldwyn, steam_app_230330, true",
    "Aldwyn, steam_app_default, true",
    "FINAL FANTASY XI, wingsloader.exe, true"
  })
  void aTitleAloneIsNoGame(String title, String windowClass, boolean isGame) {
    WindowQuery query = GAME.withLogins(Set.of(7L), List.of("Aldwyn"));
    assertThat(WindowMatcher.select(query, List.of(window(title, windowClass, 1))))
        .hasSize(isGame ? 1 : 0);
  }

  @Test
  void theProcessThatHoldsTheConnectionIsTheGameButNotItsConsole() {
    Candidate game = window("Anything", "unheard-of", 7);
    Candidate second = window("FINAL FANTASY XI", "FFXiClass", 8);
    List<Candidate> open =
        List.of(
            window("loader", "ConsoleWindowClass", 7), game, window("Error", "#32770", 7), second);
    assertThat(WindowMatcher.select(GAME, open)).containsExactly(second);
    assertThat(WindowMatcher.select(GAME.withLogins(Set.of(7L), List.of()), open))
        .containsExactly(game, second);
  }

  @Test
  void ofOneProcessOnlyTheLikeliestWindowCounts() {
    Candidate game = window("Aldwyn", "FFXiClass", 7);
    assertThat(
            WindowMatcher.select(
                GAME.withLogins(Set.of(7L), List.of()), List.of(game, window("Map", "Plugin", 7))))
        .containsExactly(game);
  }

  @Test
  void aTitleThatTheUserGaveStandsAlone() {
    Candidate notepad = window("Untitled - Notepad", "Notepad", 1);
    WindowQuery query = WindowQuery.titled("notepad").withLogins(Set.of(7L), List.of("Aldwyn"));
    assertThat(WindowMatcher.select(query, List.of(notepad, window("Aldwyn", "FFXiClass", 7))))
        .containsExactly(notepad);
  }
}
