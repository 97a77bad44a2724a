package dev.visor.widget.party;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Home;
import dev.visor.base.Installation;
import dev.visor.base.Log;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.scene.EffectArt;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.widget.Frame;
import dev.visor.widget.notice.Notices;
import dev.visor.widget.party.layout.LayoutCheck;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Settings;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BundledLayoutsTest {
  private static final Path ROOT = Installation.root();
  private static final Pattern PATH = Pattern.compile("<path>([^<]+)</path>");

  @TempDir Path home;

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("layouts"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void passesTheCheck(Path file) {
    assertThat(LayoutCheck.check(new Home(home), file)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("files")
  void namesOnlyImagesThatExist(Path file) throws IOException {
    assertThat(PATH.matcher(Files.readString(file)).results())
        .map(path -> ROOT.resolve(path.group(1)))
        .isNotEmpty()
        .allMatch(Files::exists);
  }

  @ParameterizedTest
  @CsvSource({"1024,768", "1280,720", "1920,1200", "3440,1440", "3840,2160"})
  void aNewPlayersListsAreInThePictureAndApart(int width, int height) {
    PartyPreview preview =
        new PartyPreview(new Home(home), Rig.CATALOG, EffectArt.NONE, Rig.METRICS);
    PixelRect picture = new PixelRect(0, 0, width, height);
    for (String layout : List.of("modern", "classic", "healer")) {
      List<PixelRect> bodies =
          preview
              .sample(PartySettings.DEFAULTS.with(Settings.LAYOUT, layout), picture.size())
              .stream()
              .map(panel -> PixelRect.covering(panel.body()))
              .toList();

      assertThat(bodies)
          .as(layout)
          .hasSize(4)
          .allMatch(body -> body.intersect(picture).equals(body));
      for (PixelRect body : bodies) {
        assertThat(bodies)
            .as(layout)
            .filteredOn(other -> !other.intersect(body).isEmpty())
            .containsExactly(body);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1024,768", "1280,720", "1920,1080", "3440,1440", "3840,2160"})
  void aMessageLeavesTheTargetsCastBarInSight(int width, int height) {
    Size picture = new Size(width, height);
    Notices notices = new Notices(Rig.METRICS);
    notices.add(new Log.Entry(0, Log.Level.WARNING, "A message"));
    Frame frame = new Frame(World.EMPTY, picture, 0, 0, null, false, false);
    float message = notices.draw(frame).panels().get(0).body().y();
    PartyPreview preview =
        new PartyPreview(new Home(home), Rig.CATALOG, EffectArt.NONE, Rig.METRICS);
    for (String layout : List.of("modern", "classic", "healer")) {
      List<Shape> target =
          preview.sample(PartySettings.DEFAULTS.with(Settings.LAYOUT, layout), picture).stream()
              .map(Panel::shapes)
              .filter(shapes -> shapes.toString().contains("Meteor"))
              .findFirst()
              .orElseThrow();
      assertThat(target)
          .as(layout)
          .filteredOn(Shape.Box.class::isInstance)
          .extracting(box -> ((Shape.Box) box).area().bottom())
          .isNotEmpty()
          .allMatch(bottom -> bottom < message, "above " + message);
    }
  }

  /** The rows are Machado, Oliveira and Fernandes's (2009) matrices for full dichromacy. */
  @ParameterizedTest
  @CsvSource({
    "protanopia, 0.152 1.053 -0.205 0.115 0.786 0.099 -0.004 -0.048 1.052",
    "deuteranopia, 0.367 0.861 -0.228 0.280 0.673 0.047 -0.012 0.043 0.969",
    "tritanopia, 1.256 -0.077 -0.179 -0.078 0.931 0.148 0.005 0.691 0.304"
  })
  void theHealersBarsGetBrighterAsHealthFallsForEveryKindOfSight(String sight, String matrix) {
    try (Rig rig = new Rig(home)) {
      rig.settings("<layout>healer</layout>");
      double last = 0;
      for (int percent : new int[] {80, 60, 40, 20}) {
        Rgba fill =
            rig
                .draw(Worlds.party(Worlds.player(1).health(Worlds.percent(percent))))
                .all(Shape.Box.class)
                .stream()
                .filter(box -> Math.abs(box.area().width() - 2.24 * percent) < 0.01)
                .findFirst()
                .orElseThrow()
                .top();
        double luminance = luminance(fill, matrix.split(" ", -1));

        assertThat((luminance + 0.05) / (last + 0.05))
            .as("%s at %d%%", sight, percent)
            .isGreaterThan(1.15);
        last = luminance;
      }
    }
  }

  private static double luminance(Rgba color, String[] matrix) {
    double[] weights = {0.2126, 0.7152, 0.0722};
    int[] channels = {color.red(), color.green(), color.blue()};
    double sum = 0;
    for (int i = 0; i < matrix.length; i++) {
      sum +=
          weights[i / 3] * Double.parseDouble(matrix[i]) * Math.pow(channels[i % 3] / 255.0, 2.2);
    }
    return sum;
  }

  @Test
  void everyJobHasAnEmblem() {
    FfxiCatalog catalog = new FfxiCatalog();

    assertThat(IntStream.rangeClosed(1, 255).mapToObj(catalog::job).filter(Objects::nonNull))
        .map(job -> ROOT.resolve("assets/jobs/" + job.code().toLowerCase(Locale.ROOT) + ".png"))
        .hasSize(24)
        .allMatch(Files::exists);
  }
}
