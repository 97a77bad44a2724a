package dev.visor.widget.party;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Home;
import dev.visor.base.Installation;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.widget.party.layout.LayoutCheck;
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

  @Test
  void everyJobHasAnEmblem() {
    FfxiCatalog catalog = new FfxiCatalog();

    assertThat(IntStream.rangeClosed(1, 255).mapToObj(catalog::job).filter(Objects::nonNull))
        .map(job -> ROOT.resolve("assets/jobs/" + job.code().toLowerCase(Locale.ROOT) + ".png"))
        .hasSize(24)
        .allMatch(Files::exists);
  }
}
