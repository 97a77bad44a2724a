package dev.visor.app.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void progressIsShownOnceForEachPercent() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Iterator<Double> shares = List.of(0.25, 0.251, 0.5).iterator();
    try (Progress progress =
        new Progress("Reading a", shares::next, new PrintStream(out, true, UTF_8), false)) {
      IntStream.range(0, 3).forEach(unused -> progress.show());
    }
    assertThat(out.toString(UTF_8).lines()).containsExactly("Reading a: 25%", "Reading a: 50%");
  }
}
