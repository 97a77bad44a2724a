package dev.visor.widget.palette.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.VisorException;
import dev.visor.widget.palette.macro.Macro.Chat;
import dev.visor.widget.palette.macro.Macro.Run;
import dev.visor.widget.palette.macro.Macro.Wait;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MacroParserTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/a\n/wait 1.5\n/b",
        "/a\r\nwait 1.5\r\n\r\n\t/b\r\n",
        "/a; wait 1.5; input /b",
        "/a;WAIT 1,5;/b;",
        "/a <wait 1.5>\n/b",
        "/a\n<wait 1.5>\n/b",
        "input /a; pause 1.5s; input /b",
        "//input /a; wait 1.5; input /b",
        "/con input /a;\nwait 1.5;\ninput /b"
      })
  void readsEverySpellingOfASequence(String action) {
    assertThat(Macro.parse(action).steps())
        .containsExactly(new Chat("/a"), new Wait(1_500_000), new Chat("/b"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"//xp setup", "/con xp setup", "/console xp setup", "// xp  setup"})
  void handsConsoleCommandsToVisor(String action) {
    assertThat(Macro.parse(action).steps()).containsExactly(new Run(List.of("xp", "setup")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/ma \"Cure III\" <t>",
        "/p See you ;)",
        "/echo \"one; two\"",
        "/p Please wait 5 minutes",
        "/conquest",
        "/p 100% ## http://example.org",
        "/ma ケアル <me>"
      })
  void leavesChatAsItIs(String line) {
    assertThat(Macro.parse(line).steps()).containsExactly(new Chat(line));
  }

  @Test
  void aBackslashKeepsASemicolon() {
    assertThat(Macro.parse("/p one\\; two").chatLines()).containsExactly("/p one; two");
  }

  @Test
  void aWrappedLineIsOneLine() {
    assertThat(Macro.parse("/p Pulling now,\n   wait for me").chatLines())
        .containsExactly("/p Pulling now, wait for me");
  }

  @Test
  void aBareWaitIsOneSecond() {
    assertThat(Macro.parse("/wait").steps()).containsExactly(new Wait(1_000_000));
  }

  @ParameterizedTest
  @CsvSource({
    "hello, is not a command",
    "/wait soon, needs seconds",
    "/wait -1, needs seconds",
    "/wait 400; wait 400, at most 600 seconds",
    "//sm run 1 1, cannot start a macro",
    "/con SuperMacro RUN 1 1, cannot start a macro"
  })
  void saysWhatIsWrong(String action, String cause) {
    assertThatThrownBy(() -> Macro.parse(action))
        .isInstanceOf(VisorException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void hasLimits() {
    assertThat(Macro.parse("/a\n".repeat(100)).steps()).hasSize(100);
    assertThatThrownBy(() -> Macro.parse("/a\n".repeat(101))).hasMessageContaining("100 steps");
    assertThatThrownBy(() -> Macro.parse("/" + "a".repeat(20_000))).hasMessageContaining("16384");
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "/", "//", "/con ", "input ", "wait", "/wait ", "<wait ", ">", ";", "\\", "\"", " ",
            "\n", "\r", "\t", "1", ".", "a", "sm", "/p ", "é", "\u001B", "\u2028", "'")
        .list()
        .ofMaxSize(12)
        .map(parts -> "/" + String.join("", parts));
  }

  @Property(seed = "4", tries = 2000)
  void anythingIsRefusedOrGivesSingleCommands(@ForAll("scraps") String action) {
    Macro macro;
    try {
      macro = Macro.parse(action);
    } catch (VisorException refused) {
      assertThat(refused.getMessage()).hasLineCount(1);
      return;
    }
    assertThat(macro.chatLines()).allMatch(line -> line.matches("/(?!/)\\P{Cc}*"));
  }

  @Provide
  Arbitrary<List<Macro.Step>> steps() {
    Arbitrary<String> word = Arbitraries.strings().alpha().ofMinLength(1).ofMaxLength(8);
    return Arbitraries.<Macro.Step>oneOf(
            word.map(name -> new Chat("/ma \"" + name + "; II\" <t>")),
            word.map(name -> new Run(List.of("xp", name))),
            Arbitraries.integers().between(0, 40).map(quarters -> new Wait(quarters * 250_000L)))
        .list()
        .ofMaxSize(20);
  }

  @Property(seed = "4")
  void stepsComeBackAsWritten(@ForAll("steps") List<Macro.Step> steps, @ForAll boolean oneLine) {
    String action =
        String.join(oneLine ? "; " : "\n", steps.stream().map(MacroParserTest::spell).toList());
    assertThat(Macro.parse(action).steps()).isEqualTo(steps);
  }

  private static String spell(Macro.Step step) {
    if (step instanceof Wait wait) {
      return "wait " + wait.micros() / 1e6;
    }
    return step instanceof Run run ? "//" + String.join(" ", run.command()) : ((Chat) step).line();
  }
}
