package dev.visor.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.VisorException;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CommandsTest {
  private final Commands commands =
      new Commands()
          .add(new Command(List.of("xp", "xivparty"), "Party", words -> String.join("|", words)));

  @Test
  void slashesCaseAndAliasesNameTheSameCommand() {
    for (String name : List.of("xp", "/xp", "//xp", "//XP", "XivParty")) {
      assertThat(commands.run(CommandLines.split(name + "  layout \"My Own\"")))
          .isEqualTo("layout|My Own");
    }
  }

  @Test
  void refusalsSayWhatIsWrong() {
    assertThatThrownBy(() -> commands.run(List.of("px")))
        .isInstanceOf(VisorException.class)
        .hasMessageContaining("\"px\"");
    assertThatThrownBy(() -> CommandLines.split("xp \"open")).hasMessageContaining("not closed");
  }

  @Property(seed = "11")
  void quotedWordsComeBackWhole(@ForAll @Size(max = 6) List<String> texts) {
    List<String> words = texts.stream().map(text -> text.replace("\"", "")).toList();
    assertThat(
            CommandLines.split(
                words.stream().map(word -> '"' + word + '"').collect(Collectors.joining(" "))))
        .isEqualTo(words);
  }
}
