package dev.visor.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SafeTextTest {
  @Test
  void escapesAndLineBreaksCannotActOnATerminal() {
    assertThat(SafeText.line("a\u001b[2Jb\r\nc\u009b" + (char) 0x202E))
        .isEqualTo("a\uFFFD[2Jb  c\uFFFD\uFFFD");
  }

  @Test
  void ordinaryTextOfAnyScriptStays() {
    assertThat(SafeText.line("Zoë ケアル 100%")).isEqualTo("Zoë ケアル 100%");
  }
}
