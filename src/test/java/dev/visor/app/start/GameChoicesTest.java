package dev.visor.app.start;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Home;
import dev.visor.firstrun.GameChoice;
import dev.visor.firstrun.Profile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameChoicesTest {
  @TempDir Path folder;

  private List<GameChoice> choices() {
    return GameChoices.all(new Home(folder), UnaryOperator.identity());
  }

  @Test
  void theLoaderIsToldTheRelaysAddressAndOnlyThePortsThatItKnows() {
    Map<String, String> options =
        Map.of("--listen", "127.0.0.3", "--viewport", "7", "--authport", "5", "--searchport", "9");
    Profile profile = new Profile("", "ffxi", false, "example.org", "", options);
    assertThat(choices().get(0).loader().arguments().apply(profile))
        .containsExactly("--server", "127.0.0.3", "--authport", "5", "--viewport", "7");
  }

  @Test
  void aGameIsOfferedOnlyWhatItHas() {
    GameChoice ffxi = choices().get(0);
    assertThat(ffxi.download().isMissing().getAsBoolean()).isTrue();
    assertThat(ffxi.addons().hosts()).containsExactly("Windower", "Ashita");
    assertThat(choices().get(1))
        .extracting(GameChoice::id, GameChoice::download, GameChoice::loader, GameChoice::addons)
        .containsExactly("wow", null, null, null);
  }
}
