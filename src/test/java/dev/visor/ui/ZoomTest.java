package dev.visor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.visor.scene.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoomTest {
  @ParameterizedTest
  @CsvSource({
    "0, 1, 1920, 1040, 1",
    "0, 1, 2560, 1400, 1",
    "0, 1, 3840, 2120, 2",
    "0, 1, 1080, 1880, 1",
    "0, 2, 3840, 2080, 1",
    "0, 1, 0, 0, 1",
    "1.5, 1, 1920, 1040, 1.5",
    "0.75, 2, 3840, 2080, 0.75",
    "4, 1, 1280, 680, 1.43"
  })
  void followsTheMonitorUnlessChosen(
      double chosen, float density, int width, int height, float zoom) {
    assertThat(Zoom.of(chosen, density, new Size(1040, 680), new Size(width, height)))
        .isCloseTo(zoom, within(0.01f));
  }
}
