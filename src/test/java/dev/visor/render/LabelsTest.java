package dev.visor.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.visor.base.Installation;
import dev.visor.scene.Point;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.scene.TextStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {
  private static final int SIDE = 160;

  /** Inter's capitals are 1490 of 2048 units high. */
  private static final float CAPITAL = 1490f / 2048;

  @ParameterizedTest
  @ValueSource(floats = {9, 13.3f, 20, 27, 54})
  void aCapitalHasItsHeightAndCrispEdgesAtEverySize(float size) {
    int[] pixels = paint("H", TextStyle.plain(TextStyle.BOLD, size, Rgba.WHITE));
    int[] rows =
        IntStream.range(0, SIDE)
            .map(
                y -> IntStream.range(0, SIDE).map(x -> pixels[y * SIDE + x] >>> 24).max().orElse(0))
            .filter(alpha -> alpha > 0)
            .toArray();
    assertThat((float) rows.length).isCloseTo(size * CAPITAL, within(1f));
    assertThat(rows[0]).as("the top row").isGreaterThan(rows[1] * 9 / 10);
    assertThat(rows[rows.length - 1]).as("the bottom row").isGreaterThan(rows[1] * 9 / 10);
  }

  @Test
  void theStrokeSurroundsTheFillWithoutEatingIt() {
    int[] plain = paint("H", TextStyle.plain(TextStyle.BOLD, 40, Rgba.WHITE));
    int[] stroked =
        paint("H", new TextStyle(TextStyle.BOLD, 40, Rgba.WHITE, new Rgba(0xFF0000FF), 6));
    assertThat(count(stroked, 0xFFFFFFFF)).isEqualTo(count(plain, 0xFFFFFFFF)).isPositive();
    assertThat(count(stroked, 0xFFFF0000)).isGreaterThan(200);
  }

  @Test
  void japaneseHasGlyphsOfItsOwnInALatinFont() {
    TextStyle style = TextStyle.plain(TextStyle.REGULAR, 40, Rgba.WHITE);
    assertThat(Fonts.metrics().width("白魔道士", style)).isCloseTo(160, within(2f));
    assertThat(paint("白", style)).isNotEqualTo(paint("黒", style));
    assertThat(paint("ケ", style)).isNotEqualTo(paint("ア", style));
  }

  @Test
  void numbersOfOneLengthAreEquallyWide() {
    TextStyle style = TextStyle.plain(TextStyle.REGULAR, 13, Rgba.WHITE);
    assertThat(Fonts.metrics().width("1111", style))
        .isEqualTo(Fonts.metrics().width("8047", style));
  }

  @Test
  void anUnknownFontIsDrawnInArialsPlace() {
    int[] unknown = paint("Hp", TextStyle.plain("No Such Face", 30, Rgba.WHITE));
    assertThat(count(unknown, 0xFFFFFFFF)).isPositive();
    assertThat(unknown).isEqualTo(paint("Hp", TextStyle.plain("Arial", 30, Rgba.WHITE)));
  }

  @Test
  void anInstalledFontIsFoundByItsOwnNameAmongBrokenFiles(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("inter-broken.ttf"), "no font");
    Path below = Files.createDirectory(folder.resolve("below"));
    Path file =
        Files.copy(Installation.fonts().resolve("Inter-SemiBold.otf"), below.resolve("X1.OTF"));
    InstalledFonts fonts = new InstalledFonts(List.of(folder));
    assertThat(fonts.find(List.of(FontNames.key("INTER semibold"))))
        .isEqualTo(new Fonts.File(file, 0));
    assertThat(fonts.find(List.of(FontNames.key("Arial")))).isNull();
  }

  private static long count(int[] pixels, int argb) {
    return Arrays.stream(pixels).filter(pixel -> pixel == argb).count();
  }

  private static int[] paint(String text, TextStyle style) {
    return Snapshots.pixels(
        new Size(SIDE, SIDE),
        List.of(
            new Shape.Label(text, style, new Point(20.3f, 20.6f), Shape.Label.Anchor.TOP_LEFT)));
  }
}
