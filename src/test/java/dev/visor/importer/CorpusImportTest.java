package dev.visor.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.visor.Shared;
import dev.visor.base.Home;
import dev.visor.config.Pair;
import dev.visor.config.Problem;
import dev.visor.config.XmlDocument;
import dev.visor.scene.Size;
import dev.visor.widget.party.layout.LegacyLayout;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.PartySettingsStore;
import dev.visor.widget.party.settings.Setting;
import dev.visor.widget.party.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Real players' files. The expected values are read by the JDK's XML parser, not by Visor's. */
class CorpusImportTest {
  @TempDir Path folder;

  private Home home() {
    return new Home(folder.resolve("home"));
  }

  private static Path player(String name) {
    return Shared.path("corpus/third-party/" + name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"v2-bottom-anchored", "v2-filters", "v2-settings-only", "v2-unknown-keys"})
  void everyValueOfEveryCharacterIsInForce(String name) throws Exception {
    Files.createDirectories(folder.resolve("home/xivparty/layouts"));
    Files.copy(
        Shared.path("corpus/xivparty/layouts/xiv.xml"),
        folder.resolve("home/xivparty/layouts/xiv.xml"));
    ImportReport report = Importer.run(player(name), home(), null);

    Path original = player(name).resolve("data/settings.xml");
    assertThat(report.failures()).isEmpty();
    assertThat(report.problems()).noneMatch(Problem::isError);
    assertThat(folder.resolve("home/xivparty/data/settings.xml")).hasSameBinaryContentAs(original);
    sections(original)
        .forEach(
            (character, values) -> {
              PartySettings settings = new PartySettingsStore(home()).settings(character, null);
              List<Setting<?>> stated =
                  Settings.ALL.stream().filter(key -> values.containsKey(key.key())).toList();
              assertThat(stated).hasSize(29);
              stated.forEach(
                  key ->
                      assertThat(text(settings, key))
                          .as("%s of %s", key, character)
                          .isEqualTo(values.get(key.key())));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1-1080p", "v1-four-characters"})
  void oldSettingsKeepTheirPlaceAndOldLayoutsAreConverted(String name) throws Exception {
    ImportReport report = Importer.run(player(name), home(), new Size(2560, 1200));

    assertThat(report.failures()).isEmpty();
    assertThat(report.problems()).noneMatch(Problem::isError);
    assertThat(report.notes())
        .anyMatch(note -> note.contains("auto no longer exists and became 1080p"));
    sections(player(name).resolve("data/settings.xml"))
        .forEach(
            (character, values) -> {
              PartySettings settings = new PartySettingsStore(home()).settings(character, null);
              Pair position = settings.get(PartyPanel.PARTY.position());
              assertThat(position.x() * 2560)
                  .isCloseTo(Double.parseDouble(values.get("posX")), within(0.01));
              // The anchor moves from the background's edge to the rows'.
              assertThat(position.y() * 1200)
                  .isCloseTo(Double.parseDouble(values.get("posY")), within(30.0));
              assertThat(text(settings, PartyPanel.PARTY.alignBottom()))
                  .isEqualTo(values.get("alignBottom"));
              assertThat(text(settings, PartyPanel.PARTY.itemSpacing()))
                  .isEqualTo(values.get("itemSpacing"));
              for (Setting<?> key :
                  List.of(
                      Settings.HIDE_SOLO,
                      Settings.RANGE_NEAR,
                      Settings.RANGE_FAR,
                      Settings.FILTER_MODE,
                      Settings.CUSTOM_ORDER)) {
                assertThat(text(settings, key)).isEqualTo(values.get(key.key()));
              }
            });
    assertThat(FolderWalk.files(folder.resolve("home/xivparty/layouts"), problem -> {}))
        .isNotEmpty()
        .noneMatch(layout -> LegacyLayout.isLegacy(XmlDocument.read(layout)));
  }

  @Test
  void superMacrosBrokenExamplesAreCopiedWithoutBlameAndNamedByTheCheck() {
    Path source = Shared.path("corpus/supermacro");
    ImportReport report = Importer.run(source, home(), null);

    for (String file :
        List.of(
            "data/settings.xml",
            "data/bars/default.xml",
            "data/bars/example.xml",
            "data/profiles/example.xml")) {
      assertThat(folder.resolve("home/supermacro").resolve(file))
          .hasSameBinaryContentAs(source.resolve(file));
    }
    assertThat(report.problems()).isEmpty();
    assertThat(new FileCheck(home(), List.of()).check(home().root()).problems())
        .anyMatch(problem -> problem.line() == 3 && problem.file().endsWith("bars/example.xml"))
        .noneMatch(problem -> problem.isError() && problem.file().endsWith("settings.xml"));
  }

  @Test
  void xivPartysOwnLayoutsPassTheCheck() {
    FileCheck.Result result =
        new FileCheck(home(), List.of()).check(Shared.path("corpus/xivparty"));

    assertThat(result.files()).isEqualTo(8);
    assertThat(result.problems()).noneMatch(Problem::isError);
  }

  private static <T> String text(PartySettings settings, Setting<T> key) {
    return key.format(settings.get(key));
  }

  /** Each section's leaves, over those of the first, which is the global one. */
  private static Map<String, Map<String, String>> sections(Path file) throws Exception {
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    Map<String, Map<String, String>> sections = new HashMap<>();
    for (Node node = root.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element section) {
        Map<String, String> values = new HashMap<>(sections.getOrDefault("global", Map.of()));
        collect(section, "", values);
        sections.put(section.getTagName(), values);
      }
    }
    return sections;
  }

  private static void collect(Element parent, String prefix, Map<String, String> values) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        values.put(prefix + child.getTagName(), child.getTextContent());
        collect(child, prefix + child.getTagName() + "/", values);
      }
    }
  }
}
