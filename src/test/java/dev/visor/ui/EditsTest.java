package dev.visor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.TestDisplay;
import dev.visor.render.TestJvm;
import dev.visor.ui.palette.PalettePages;
import dev.visor.widget.palette.PaletteWidget;
import dev.visor.widget.palette.Rig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types into the palette's pages with real keys, while an editor has the same files open. */
class EditsTest {
  private static final String BAR = "bars/a.xml";
  private static final String SETTINGS = "settings.xml";
  private static final String GAME_IN_FRONT = "game in front";

  @TempDir private Path home;
  private Rig files;
  private TestDisplay display;
  private Child viewer;
  private WindowUser user;

  /** Stands for the General page. The game is in front while a file of that name exists. */
  private record GameWatch(Path sign) implements Page {
    @Override
    public String title() {
      return "Game";
    }

    @Override
    public boolean seesGameInFront() {
      System.out.println("asked for the game");
      return Files.exists(sign);
    }

    @Override
    public void draw(Ui ui) {}
  }

  /** The process under test. It prints each version of the files that a frame finds. */
  public static void main(String[] home) {
    try (Rig rig = new Rig(Path.of(home[0])).logIn()) {
      Set<String> versions = new HashSet<>();
      Supplier<PaletteWidget> palette =
          () -> {
            String version = (rig.read(BAR) + rig.read(SETTINGS)).replace('\n', ' ');
            rig.widget().folder().reloadIfChanged();
            if (versions.add(version)) {
              System.out.println(version);
            }
            return rig.widget();
          };
      List<Page> pages = new ArrayList<>(PalettePages.of(palette));
      pages.add(new GameWatch(rig.data(GAME_IN_FRONT)));
      PageViewer.show(pages);
    }
  }

  private void open(String buttons) {
    files = new Rig(home).profile("Ayame", "a.xml").write(BAR, "<bar>" + buttons + "</bar>");
    display = TestDisplay.managed();
    viewer = display.start(Map.of(), TestJvm.command(EditsTest.class, home.toString()));
    viewer.await("shown");
    user = new WindowUser(display, SettingsWindow.TITLE);
  }

  @AfterEach
  void closeAll() {
    if (display != null) {
      display.close();
    }
    if (files != null) {
      files.close();
    }
  }

  private WindowUser firstLine() {
    return user.click(390, 263);
  }

  private WindowUser secondLine() {
    return user.click(590, 263);
  }

  private WindowUser directKey() {
    return user.click(350, 416);
  }

  private void awaitIn(String file, String text) {
    Await.until(() -> text + " in " + files.read(file), () -> files.read(file).contains(text));
  }

  private void saveInEditor(String old, String changed) {
    files.write(BAR, files.read(BAR).replace(old, changed));
    viewer.await("the editor's save", line -> line.contains(changed));
  }

  private void assertNeverSaved(String pattern) {
    assertThat(viewer.lines()).noneMatch(line -> line.matches(".*" + pattern + ".*"));
  }

  @Test
  void anEditorsSaveIsKeptAndNothingHalfTypedOrWrongIsSaved() {
    open("<1><text1>Cure</text1><action>/old</action></1>");
    directKey().type("A").type("lt+").awaitColor(Theme.WARNING);
    saveInEditor("/old", "/new");
    user.type("1").press("Return");
    awaitIn(BAR, "<key>Alt+1</key>");
    assertThat(files.read(BAR)).contains("/new");

    firstLine().type("cancelled").press("Escape");
    directKey().type("x").press("Return").awaitColor(Theme.DANGER);
    secondLine().type("by Tab").press("Tab");
    awaitIn(BAR, "<text2>by Tab</text2>");
    directKey().press("BackSpace").press("BackSpace").type("2").press("Return");
    awaitIn(BAR, "<key>Alt+2</key>");
    user.awaitNone(Theme.DANGER);

    user.click(90, 160).click(480, 281).click(740, 327).type(" Two").press("Tab");
    user.type("2").type("4").press("Return");
    awaitIn(SETTINGS, "<buttonTextSize1>24<");
    assertThat(files.read(SETTINGS)).contains("<font>Inter SemiBold Two<");
    assertNeverSaved("(<key>(A|Alt\\+|Alt\\+1x)<|Curec|<buttonTextSize1>2<|SemiBold Tw?<)");
  }

  @Test
  void textThatAFieldCannotShowStaysAsItIs() {
    String longText = "&#0;&#9;" + "長".repeat(999);
    open("<1><text1>😀a😎\uFFFD🎉</text1><modText1>" + longText + "</modText1></1>");
    firstLine().press("Home").type("[").press("Right").type("1").press("Right").press("Delete");
    user.press("End").type("]").press("ctrl+a").press("ctrl+c").press("Return");
    String edited = "[😀1a\uFFFD🎉]";
    awaitIn(BAR, "<text1>" + edited + "</text1>");

    user.click(790, 263).press("End").press("ctrl+v").press("Return");
    awaitIn(BAR, "<modText1>" + longText + edited + "</modText1>");
  }

  @Test
  void anotherButtonOrTheGameEndsTheTypingButAnotherProgramDoesNot() {
    open("<1><text1>One</text1></1><2><text1>Two</text1></2>");
    firstLine().type(" clicked").click(335, 145);
    awaitIn(BAR, "<1><text1>One clicked</text1></1><2><text1>Two<");

    firstLine().type(" away");
    display.run("xdotool", "getactivewindow", "windowminimize");
    viewer.await("asked for the game");
    assertThat(files.read(BAR)).contains(">Two<");
    files.write(GAME_IN_FRONT, "");
    awaitIn(BAR, "<2><text1>Two away<");
  }

  @Test
  void closingTheWindowSavesTheLastLettersToo() {
    open("<1><text1>One</text1></1>");
    viewer.whileFrozen(() -> firstLine().type(" closed").close());
    assertThat(viewer.exitStatus()).isZero();
    assertThat(files.read(BAR)).contains("One closed");
  }

  @Test
  void aKeyThatMayBeHalfTypedIsSavedByEnterButNotByLeavingTheWindow() {
    open("<1><text1>One</text1></1>");
    directKey().type("S").press("Return");
    awaitIn(BAR, "<key>S</key>");

    directKey().press("BackSpace").type("A").close();
    assertThat(viewer.exitStatus()).isZero();
    assertThat(files.read(BAR)).contains("<key>S</key>");
  }

  @Test
  void quittingSavesWhatIsBeingTyped() {
    open("<1><key>Alt+</key></1>");
    user.awaitColor(Theme.WARNING);
    directKey().type("1").awaitNone(Theme.WARNING);
    Child.signal("TERM", viewer.pid());
    awaitIn(BAR, "<key>Alt+1</key>");
  }
}
