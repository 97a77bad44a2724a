package dev.visor.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapitalsTest {
  @ParameterizedTest
  @CsvSource({"'', ''", "in the UI, In the UI", "élan, Élan", "3 lines, 3 lines", "𐐨x, 𐐀x"})
  void onlyTheFirstLetterChanges(String text, String expected) {
    assertThat(Capitals.first(text)).isEqualTo(expected);
  }
}
