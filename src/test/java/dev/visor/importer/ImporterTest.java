package dev.visor.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Shared;
import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.config.Pair;
import dev.visor.scene.Size;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettingsStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImporterTest {
  private static final String THEIRS = "Windower4/addons/XivParty/data/settings.xml";
  private static final String OURS = "home/xivparty/data/settings.xml";

  @TempDir Path folder;

  private static String range(int yalms) {
    return "<settings><global><rangeIndicator>" + yalms + "</rangeIndicator></global></settings>";
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
  }

  private Home home() {
    return new Home(folder.resolve("home"));
  }

  private ImportReport run() {
    return Importer.run(folder.resolve("Windower4"), home(), null);
  }

  @Test
  void copiesThePlayersFilesAndNoCode() throws IOException {
    write("Windower4/Addons/XIVPARTY/Data/Settings.XML", range(5));
    write("Windower4/Addons/XIVPARTY/xivparty.lua", "code");
    write("Windower4/Addons/XIVPARTY/BuffOrder.lua", "L{ {id=1} }");
    write("Windower4/Addons/pathlog/data/pathlogs/Anna/Zone.log", "1, 2, 3");
    write("Windower4/Addons/other/data/settings.xml", range(1));

    assertThat(run().copies()).extracting(ImportReport.Copy::copied).containsExactly(2, 1);
    assertThat(FolderWalk.files(home().root(), problem -> {}))
        .map(file -> home().root().relativize(file))
        .containsExactly(
            Path.of("pathlog/data/pathlogs/Anna/Zone.log"),
            Path.of("xivparty/bufforder.lua"),
            Path.of("xivparty/data/settings.xml"));
  }

  @Test
  void aFirstImportSetsVisorsOwnFileAside() throws IOException {
    write(THEIRS, range(5));
    write(OURS, range(9));

    assertThat(run().notes()).anyMatch(note -> note.contains("settings.xml.before-import"));
    assertThat(folder.resolve(OURS)).hasContent(range(5));
    assertThat(folder.resolve(OURS + ".before-import")).hasContent(range(9));
    assertThat(folder.resolve(THEIRS)).hasContent(range(5));
  }

  @Test
  void anEditorsSaveDuringTheImportStays() throws IOException {
    write(OURS, range(9));
    AddonCopier copier = new AddonCopier(home().folder("xivparty"), new ArrayList<>());
    BooleanSupplier editorSaves =
        () -> {
          assertThatCode(() -> write(OURS, range(7))).doesNotThrowAnyException();
          return false;
        };

    assertThatThrownBy(() -> copier.put("data/settings.xml", range(5).getBytes(UTF_8), editorSaves))
        .hasMessageContaining("import again");
    assertThat(folder.resolve(OURS)).hasContent(range(7));
  }

  @Test
  void tellsItsProgressAfterEachFile() throws IOException {
    write(THEIRS, range(5));
    write("Windower4/addons/XivParty/xivparty.lua", "not copied");
    write("Windower4/addons/pathlog/data/a.log", "");
    write("Windower4/addons/clock/clock.lua", "");
    write("Windower4/addons/clock/clock.dll", "not copied");
    write("Windower4/res/zones.lua", "");
    List<Double> shares = new ArrayList<>();

    Importer.run(folder.resolve("Windower4"), home(), null, shares::add);

    assertThat(shares).containsExactly(0.25, 0.5, 0.75, 1.0);
  }

  @Test
  void whatItHasJustCopiedIsFoundInAnyLetterCase() throws IOException {
    write("Windower4/addons/clock/clock.lua", "");
    write("Windower4/addons/clock/Data/a", "");
    write("Windower4/addons/clock/data/b", "");
    run();
    assertThat(folder.resolve("home/windower/addons/clock/Data").toFile().list())
        .containsOnly("a", "b");
  }

  @Test
  void aRepeatFollowsTheSideThatChanged() throws IOException {
    write(THEIRS, range(5));
    run();
    write(THEIRS, range(6));
    run();
    assertThat(folder.resolve(OURS)).hasContent(range(6));

    write(OURS, range(7));
    assertThat(run().copies().get(0).kept()).isEqualTo(1);
    write(THEIRS, range(8));
    run();
    assertThat(folder.resolve(OURS)).hasContent(range(7));
    assertThat(folder.resolve(OURS + ".windower")).hasContent(range(8));
  }

  @Test
  void aBrokenFileNeverReplacesAnother() throws IOException {
    write(OURS, range(9));
    write(THEIRS, "<settings><global><hideSolo>true</global></settings>");

    assertThat(run().notes()).anyMatch(note -> note.contains("has an error"));
    assertThat(folder.resolve(OURS)).hasContent(range(9));
  }

  @Test
  void oldPixelPositionsUseWindowersResolutionAndCommentsStay() throws IOException {
    write(
        "Windower4/settings.xml",
        "<settings><profile name=\"\"><resolution>2000x1000</resolution></profile></settings>");
    write(
        THEIRS,
        "<settings><global><!-- mine --><posX>500</posX><posY>100</posY><hideSolo>true</hideSolo></global></settings>");
    run();

    assertThat(new PartySettingsStore(home()).settings(null, null).get(PartyPanel.PARTY.position()))
        .isEqualTo(new Pair(0.25, 0.1));
    assertThat(Files.readString(folder.resolve(OURS)))
        .contains("<!-- mine -->")
        .doesNotContain("posX");
  }

  @Test
  void aLinkOutOfTheFolderIsNotCopied() throws IOException {
    write(THEIRS, range(5));
    write("private.txt", "mine");
    Files.createSymbolicLink(
        folder.resolve(THEIRS).resolveSibling("link.txt"), folder.resolve("private.txt"));

    assertThat(run().failures()).singleElement().asString().contains("link.txt");
    assertThat(folder.resolve(OURS).resolveSibling("link.txt")).doesNotExist();
  }

  @Test
  void refusesAWrongFolderAndVisorsOwn() throws IOException {
    assertThatThrownBy(this::run)
        .isInstanceOf(VisorException.class)
        .hasMessageContaining("does not exist");
    write("Windower4/readme.txt", "");
    assertThatThrownBy(this::run).hasMessageContaining("There is no XivParty");
    write(OURS, range(9));
    assertThatThrownBy(() -> Importer.run(home().root(), home(), null))
        .hasMessageContaining("overlap");
  }

  @Test
  void checkNamesFileAndLineAndLeavesWindowersOtherFilesAlone() throws IOException {
    write(THEIRS, "<settings><global>\n<hideSolo>maybe</hideSolo></global></settings>");
    write("Windower4/addons/XivParty/bufforder.lua", "L{\n\n{id=x},\n}");
    write("Windower4/addons/SuperMacro/data/bars/a.xml", "<bar>\n\n\n<1><text1>a</text></1></bar>");
    write("Windower4/settings.xml", "<broken");
    write("Windower4/addons/other/data/settings.xml", "<action></broken>");

    for (String start : List.of("Windower4", "Windower4/addons")) {
      assertThat(new FileCheck(home(), List.of()).check(folder.resolve(start)).problems())
          .map(problem -> problem.file().getFileName() + ":" + problem.line())
          .containsExactlyInAnyOrder("settings.xml:2", "bufforder.lua:3", "a.xml:4");
    }
  }

  @Test
  void aGoodImportOfStockFilesEndsOnItsSummaryAndWarnsOfNothing() {
    List<String> lines = Importer.run(Shared.path("corpus/xivparty"), home(), null).lines();
    assertThat(lines).hasSize(2).noneMatch(line -> line.contains("warning"));
    assertThat(lines.get(1)).matches("The import is done: \\d{3} files copied\\.");
  }

  @Test
  void theSummaryComesAfterWhatIsWrong() throws IOException {
    write(THEIRS, "<settings><global><rangeIndicator>far</rangeIndicator></global></settings>");
    assertThat(run().lines()).last().asString().contains("1 file copied", "See above");
  }

  @Test
  void pixelPositionsAreThoseOfTheScaledInterface() {
    Path settings = folder.resolve(OURS);
    Importer.run(Shared.path("cases/ui-scale"), home(), new Size(1920, 1080));
    assertThat(settings).content().contains("<pos>0.825,0.7407407</pos>");
    // Unscaled, 1980 would not fit into 1920, and a larger screen would be assumed.
    assertThat(Importer.run(Shared.path("cases/ui-scale"), home(), null).notes())
        .anyMatch(note -> note.contains("1920x1080 under a UI scale of 0.8"));
  }

  @Test
  void ashitasAddonsAreLeftOutAndNamed() throws IOException {
    write("Ashita/Ashita-cli.exe", "");
    write("Ashita/addons/XIUI/XIUI.lua", "require('common')");
    write("Ashita/addons/libs/common.lua", "");
    for (String given : List.of("Ashita", "Ashita/addons", "Ashita/addons/XIUI")) {
      assertThatThrownBy(() -> Importer.run(folder.resolve(given), home(), null))
          .hasMessageContainingAll(
              "made for Ashita: XIUI", "do not run in Visor", "bridge install");
    }
    assertThat(home().root()).doesNotExist();

    write("Windower4/addons/stray/stray.lua", "addon.name = 'stray'");
    write("Windower4/addons/own/own.lua", "_addon.name = 'own'");
    assertThat(run().notes()).anyMatch(note -> note.contains("made for Ashita: stray."));
    assertThat(home().root().resolve("windower/addons").toFile().list()).containsExactly("own");
  }
}
