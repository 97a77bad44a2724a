package dev.visor.widget.palette.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.config.Problem;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import dev.visor.input.Key;
import dev.visor.input.TypingPace;
import dev.visor.scene.Rgba;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SettingValuesTest {
  private static SettingValues read(String global) {
    String text = "<settings><global>" + global + "</global></settings>";
    return new SettingValues(Values.of(XmlDocument.parse(Path.of("settings.xml"), text), null));
  }

  @Test
  void theDefaultsAreSound() {
    assertThat(read("").problems()).isEmpty();
    assertThat(read("").settings().keys().hold()).isEqualTo(Key.LEFT_WIN);
    assertThat(read("").settings().pace()).isEqualTo(TypingPace.DEFAULT);
  }

  @Test
  void aBadValueCostsOnlyItself() {
    SettingValues values =
        read("<buttonCount>many</buttonCount>\n<spacingX>9</spacingX>\n<holdKey>Enter</holdKey>");
    assertThat(values.settings().grid().columns()).isEqualTo(10);
    assertThat(values.settings().grid().gapX()).isEqualTo(9);
    assertThat(values.settings().keys().hold()).isEqualTo(Key.LEFT_WIN);
    assertThat(values.problems()).map(Problem::line).containsExactlyInAnyOrder(1, 3);
  }

  @Test
  void oneKeyHasOneJob() {
    PaletteSettings.Keys keys = read("<holdKey>Backtick</holdKey>").settings().keys();
    assertThat(keys.hold()).isEqualTo(Key.BACKTICK);
    assertThat(keys.modify()).isNull();
  }

  @Test
  void labelsAreBlackOnlyWhereThatCanBeMeant() {
    String black =
        "<buttonTextRed>0</buttonTextRed><buttonTextGreen>0</buttonTextGreen>"
            + "<buttonTextBlue>0</buttonTextBlue><buttonTextAlpha>255</buttonTextAlpha>";
    String yellow = "<buttonColorRed>255</buttonColorRed><buttonColorGreen>255</buttonColorGreen>";
    assertThat(read(black).color(ColorSetting.TEXT)).isEqualTo(Rgba.WHITE);
    assertThat(read(black + yellow).color(ColorSetting.TEXT)).isEqualTo(Rgba.of(0, 0, 0, 255));
  }

  @Provide
  Arbitrary<String> leaves() {
    return Arbitraries.of(SettingsStore.defaults().keySet())
        .flatMap(
            key ->
                Arbitraries.of(
                        "",
                        "0",
                        "-5",
                        "0.4",
                        "1,5",
                        "1e99",
                        "NaN",
                        "ff",
                        "auto",
                        "TRUE",
                        "none",
                        "F9",
                        "99999999999",
                        "<a/>")
                    .map(value -> "<" + key + ">" + value + "</" + key + ">"))
        .list()
        .ofMaxSize(30)
        .map(leaves -> String.join("\n", leaves));
  }

  @Property(seed = "4")
  void anyValuesGiveSettingsThatCanBeDrawn(@ForAll("leaves") String leaves) {
    PaletteSettings settings = read(leaves).settings();
    assertThat(settings.grid().columns()).isBetween(1, Bar.MAX_BUTTONS);
    assertThat(settings.grid().width()).isBetween(1f, 500f);
    assertThat(settings.labels().limit1()).isBetween(1, 255);
    assertThat(settings.colors().text().alpha()).isPositive();
    assertThat(settings.pace().press()).isBetween(0, 1000);
  }
}
