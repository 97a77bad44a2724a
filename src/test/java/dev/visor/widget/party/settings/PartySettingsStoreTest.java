package dev.visor.widget.party.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.Home;
import dev.visor.config.Pair;
import dev.visor.config.Problem;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartySettingsStoreTest {
  private static final Scope ANNA = new Scope("Anna", "WHM");
  private static final Scope BERT = new Scope("Bert", "WHM");
  private static final Size FULL_HD = new Size(1920, 1080);

  @TempDir Path home;

  private Path write(String name, String sections) throws IOException {
    Path file = home.resolve("xivparty").resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    return Files.writeString(file, "<settings>\n" + sections + "\n</settings>\n");
  }

  private PartySettingsStore open() {
    return new PartySettingsStore(new Home(home));
  }

  @Test
  void aNewPlayerGetsTheDefaultsAndNoFiles() {
    PartySettings settings = open().settings(ANNA);
    assertThat(settings.get(Settings.LAYOUT)).isEqualTo("modern");
    assertThat(settings.origin(PartyPanel.PARTY, FULL_HD)).isEqualTo(new Point(30, 517));
    assertThat(settings.scale(PartyPanel.PARTY, FULL_HD)).isEqualTo(new Pair(0.75, 0.75));
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void anImportFallsBackToXiv() throws IOException {
    write("data/settings.xml", "<global/><anna><layout>gone</layout></anna>");
    PartySettingsStore store = open();
    assertThat(store.settings(ANNA).get(Settings.LAYOUT)).isEqualTo("modern");
    write("layouts/XIV.xml", "<global/>");
    assertThat(store.reloadIfChanged()).isTrue();
    assertThat(store.settings(ANNA).get(Settings.LAYOUT)).isEqualTo("xiv");
    assertThat(store.settings(BERT).get(Settings.LAYOUT)).isEqualTo("xiv");
  }

  @Test
  void twoClientsDoNotUndoEachOther() throws IOException {
    Path file = write("data/settings.xml", "<global><!-- mine --><odd>1</odd></global>");
    PartySettingsStore first = open();
    PartySettingsStore second = open();
    first.set(ANNA, Settings.HIDE_SOLO, true);
    second.set(BERT, Settings.RANGE_NEAR, 10.0);
    second.set(ANNA, Settings.HIDE_ALLIANCE, true);
    assertThat(Files.readString(file))
        .isEqualToIgnoringWhitespace(
            """
        <settings><global><!-- mine --><odd>1</odd></global>
        <anna><hideSolo>true</hideSolo><hideAlliance>true</hideAlliance></anna>
        <bert><rangeIndicator>10</rangeIndicator></bert></settings>""");
  }

  @Test
  void aJobFileReplacesItsKeysOutright() throws IOException {
    write(
        "data/settings.xml",
        "<global><rangeIndicator>5</rangeIndicator><rangeIndicatorFar>9</rangeIndicatorFar><hideSolo>true</hideSolo></global>");
    write(
        "data/WHM.xml",
        "<global><rangeIndicator>7</rangeIndicator></global><anna><jobEnabled>true</jobEnabled></anna>");
    PartySettingsStore store = open();
    assertThat(store.settings(ANNA).get(Settings.RANGE_NEAR)).isEqualTo(7);
    assertThat(store.settings(ANNA).get(Settings.RANGE_FAR)).isZero();
    assertThat(store.settings(ANNA).get(Settings.HIDE_SOLO)).isTrue();
    assertThat(store.settings(BERT).get(Settings.RANGE_NEAR)).isEqualTo(5);
    assertThat(store.settings("Anna", "BLM").get(Settings.RANGE_NEAR)).isEqualTo(5);
  }

  @Test
  void aBadValueKeepsItsLastGoodOneAndCostsNoOther() throws IOException {
    write("data/settings.xml", "<global><hideSolo>true</hideSolo></global>");
    PartySettingsStore store = open();
    store.settings(ANNA);
    write(
        "data/settings.xml",
        "<global><hideSolo>ture</hideSolo><rangeIndicator>4</rangeIndicator></global>");
    assertThat(store.reloadIfChanged()).isTrue();
    assertThat(store.settings(ANNA).get(Settings.HIDE_SOLO)).isTrue();
    assertThat(store.settings(ANNA).get(Settings.RANGE_NEAR)).isEqualTo(4);
    assertThat(store.problems()).extracting(Problem::line).containsExactly(2);
  }

  @Test
  void aBrokenFileIsNeverOverwritten() throws IOException {
    Path file = write("data/settings.xml", "<global><hideSolo>true</global>");
    String broken = Files.readString(file);
    assertThatThrownBy(() -> open().set(ANNA, Settings.HIDE_SOLO, true))
        .hasMessageContaining("settings.xml:2");
    assertThatThrownBy(() -> open().setForEveryone(Settings.HIDE_SOLO, true))
        .hasMessageContaining("settings.xml:2");
    assertThat(file).hasContent(broken);
  }

  @Test
  void aValueForEveryoneTakesOnlyThatKeyFromEachCharacter() throws IOException {
    write(
        "data/settings.xml",
        "<global/><anna><hideSolo>false</hideSolo><hideAlliance>true</hideAlliance></anna>");
    PartySettingsStore store = open();
    store.setForEveryone(Settings.HIDE_SOLO, true);
    assertThat(store.settings(ANNA).get(Settings.HIDE_SOLO)).isTrue();
    assertThat(store.settings(ANNA).get(Settings.HIDE_ALLIANCE)).isTrue();
  }

  @Test
  void aDraggedListComesBackAtItsPixelAndItsScaleStaysAutomatic() {
    open()
        .change(
            ANNA,
            settings ->
                settings.placed(
                    PartyPanel.PARTY, new Placement(new Point(333, 777), 0.75f), FULL_HD));
    PartySettings saved = open().settings(ANNA);
    assertThat(saved.origin(PartyPanel.PARTY, FULL_HD)).isEqualTo(new Point(333, 777));
    assertThat(saved.get(PartyPanel.PARTY.scale())).isEqualTo(new Pair(0, 0));
    assertThat(
            saved
                .placed(PartyPanel.PARTY, new Placement(new Point(0, 0), 0.8f), FULL_HD)
                .get(PartyPanel.PARTY.scale()))
        .isEqualTo(new Pair(0.8, 0.8));
  }

  @Test
  void aCharactersNameCannotReachIntoAnotherSection() {
    assertThatThrownBy(() -> open().set(new Scope("global/party", null), Settings.HIDE_SOLO, true))
        .hasMessageContaining("cannot be the name");
  }
}
