package dev.visor.widget.party.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.config.ConfigException;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.world.Effect;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuffOrderTest {
  private static final String LUA =
      """
      --[[ {id=1}
      ]]
      local order = L{
          {id=40,en="Protect -- {id=2}",ja="表"},
          -- {id=3,en="poison"},
          --[==[ ]] {id=4} ]==]
          { en='it\\'s', id = 33 },
      }
      for entry in order:it() do ranks[entry.id] = 1 end
      """;

  private static List<Integer> shown(PartySettings settings, int... ids) {
    List<Effect> effects = IntStream.of(ids).mapToObj(id -> new Effect(id, null)).toList();
    return settings.visibleEffects(effects, new FfxiCatalog()).stream().map(Effect::id).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-31j"})
  void followsTheFileAndPutsOthersLast(String charset, @TempDir Path folder) throws IOException {
    BuffOrder order =
        BuffOrder.read(Files.writeString(folder.resolve("o.lua"), LUA, Charset.forName(charset)));
    PartySettings settings = PartySettings.DEFAULTS.withOrder(order);
    assertThat(shown(settings, 4, 3, 33, 2, 1, 40)).containsExactly(40, 33, 1, 2, 3, 4);
    assertThat(shown(settings.with(Settings.CUSTOM_ORDER, false), 40, 3, 33))
        .containsExactly(3, 33, 40);
  }

  @Test
  void withoutAFileDebuffsComeFirst() {
    int dia = 134;
    int protect = 40;
    assertThat(shown(PartySettings.DEFAULTS, 5000, protect, dia))
        .containsExactly(dia, protect, 5000);
  }

  @Test
  void filters() {
    PartySettings listed = PartySettings.DEFAULTS.with(Settings.FILTERS, new BuffIds(Set.of(40)));
    assertThat(shown(listed, 33, 40)).containsExactly(33);
    assertThat(shown(listed.with(Settings.FILTER_MODE, FilterMode.WHITELIST), 33, 40))
        .containsExactly(40);
    assertThat(shown(PartySettings.DEFAULTS.with(Settings.FILTER_MODE, FilterMode.WHITELIST), 33))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      L{~{id=1},~{id=x},~}        | :3: a buff's id should be a number
      L{~{id=1,en="a},~{id=2},~}  | :2: this entry is not closed
      L{~{id=1},~{id=2},          | :3: the list is not closed
      L{~{id=1},~--[[ x~}         | :3: this comment or string never ends
      return 1                    | :1: no buff is listed
      """)
  void namesLineAndCause(String lua, String message, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("o.lua"), lua.replace("~", "\r\n"));
    assertThatThrownBy(() -> BuffOrder.read(file)).hasMessageContaining(message);
  }

  @Property(seed = "33", tries = 300)
  void aDamagedFileIsReadOrRefusedWithALine(
      @ForAll @IntRange(max = 200) int at, @ForAll @IntRange(max = 127) int character)
      throws IOException {
    StringBuilder damaged = new StringBuilder(LUA);
    damaged.setCharAt(at % LUA.length(), (char) character);
    Path file = Files.writeString(Files.createTempFile("order", ".lua"), damaged);
    try {
      assertThat(BuffOrder.read(file).ranks()).isNotEmpty();
    } catch (ConfigException refused) {
      assertThat(refused.problem().line()).isBetween(1, 10);
    } finally {
      Files.delete(file);
    }
  }
}
