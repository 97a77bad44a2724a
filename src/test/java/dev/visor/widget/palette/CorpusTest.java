package dev.visor.widget.palette;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Shared;
import dev.visor.config.Problem;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.widget.palette.files.MacroCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files that come with SuperMacro. */
class CorpusTest {
  private static final List<String> FILES =
      List.of("settings.xml", "bars/default.xml", "bars/example.xml");

  private static Path original(String name) {
    return Shared.path("corpus/supermacro/data").resolve(name);
  }

  private static Rig install(Path home) throws IOException {
    Rig rig = new Rig(home);
    for (String name : FILES) {
      rig.write(name, Files.readString(original(name)));
    }
    rig.write("profiles/Ayame_WHM.xml", Files.readString(original("profiles/example.xml")));
    return rig.logIn();
  }

  @Test
  void theyLoadRunAndStayUnchanged(@TempDir Path home) throws IOException {
    try (Rig rig = install(home)) {
      rig.down("Win").tap("Enter", "Up", "Enter", "Backtick", "Enter");
      assertThat(rig.finish())
          .containsExactly(
              "/echo This is the default macro. Edit data/bars/default.xml",
              "/echo test",
              "/echo m.test");
      assertThat(rig.texts()).contains("anotherexample.xml is not in the bars folder");
      for (String name : FILES) {
        assertThat(rig.data(name)).hasSameBinaryContentAs(original(name));
      }
    }
  }

  @Test
  void theyAreDrawnWhereAndAsSuperMacroDrawsThem(@TempDir Path home) throws IOException {
    try (Rig rig = install(home)) {
      List<Shape.Box> boxes =
          rig.down("Win").shapes().stream()
              .filter(Shape.Box.class::isInstance)
              .map(Shape.Box.class::cast)
              .toList();
      Map.of(
              new Rect(450, 650, 60, 45), Rgba.of(100, 0, 0, 255),
              new Rect(515, 650, 60, 45), Rgba.of(0, 0, 0, 255),
              new Rect(450, 600, 60, 45), Rgba.of(0, 0, 0, 255))
          .forEach(
              (area, color) ->
                  assertThat(boxes).anyMatch(b -> b.area().equals(area) && b.top().equals(color)));
      assertThat(rig.label("Please").style().color()).isEqualTo(Rgba.WHITE);
    }
  }

  @Test
  void theCheckFindsOnlyTheSamplesSlips() {
    assertThat(MacroCheck.settings(original("settings.xml"))).isEmpty();
    assertThat(MacroCheck.bar(original("bars/default.xml"))).isEmpty();
    assertThat(MacroCheck.bar(original("bars/example.xml")))
        .noneMatch(Problem::isError)
        .map(Problem::line)
        .containsExactly(2, 3, 4);
    assertThat(MacroCheck.profile(original("profiles/example.xml")))
        .noneMatch(Problem::isError)
        .map(Problem::line)
        .containsExactly(4, 5);
  }
}
