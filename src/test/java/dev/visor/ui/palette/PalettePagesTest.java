package dev.visor.ui.palette;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Hand;
import dev.visor.TestDisplay;
import dev.visor.scene.Point;
import dev.visor.ui.PageViewer;
import dev.visor.ui.SettingsWindow;
import dev.visor.widget.palette.Rig;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Works the pages with a real mouse and keyboard, and reads the files that they save. */
class PalettePagesTest {
  private static final Point FIRST_BUTTON = new Point(255, 145);
  private static final Point THIRD_BUTTON = new Point(417, 145);
  private static final Point ACTION = new Point(400, 335);
  private static final Point BARS_PAGE = new Point(90, 120);
  private static final Point NEW_BAR = new Point(520, 130);
  private static final Point SETTINGS_PAGE = new Point(90, 160);
  private static final Point TOGGLE = new Point(300, 365);
  private static final int TAB_ROW = 281;
  private static final List<Integer> TABS = List.of(320, 398, 473, 555, 632, 707);

  private TestDisplay display;
  private Hand hand;
  private String window;

  /** The process under test. */
  public static void main(String[] home) {
    try (Rig rig = new Rig(Path.of(home[0])).logIn()) {
      PageViewer.show(PalettePages.of(rig::widget));
    }
  }

  private Hand point(Point at) {
    display.run("xdotool", "mousemove", "--window", window, "" + (int) at.x(), "" + (int) at.y());
    return hand;
  }

  private void click(Point at) {
    point(at).button(true).button(false);
  }

  private static void awaitIn(Rig files, String name, String pattern) {
    Await.until(
        () -> pattern + " in " + files.read(name),
        () -> files.read(name).matches("(?s).*" + pattern + ".*"));
  }

  @Test
  void savesWhatIsTypedDraggedAndTicked(@TempDir Path home) {
    Child.requireTools("xdotool");
    try (Rig files = new Rig(home).profile("Ayame", "a.xml");
        TestDisplay opened = TestDisplay.managed();
        Hand player = new Hand(opened)) {
      files.write("bars/a.xml", "<bar><!-- mine --><1><text1>##%s</text1></1></bar>");
      display = opened;
      hand = player;
      Child viewer =
          display.start(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-XX:TieredStopAtLevel=1",
              "-cp",
              System.getProperty("java.class.path"),
              getClass().getName(),
              home.toString());
      viewer.await("shown");
      window = display.run("xdotool", "search", "--name", SettingsWindow.TITLE).get(0);

      click(ACTION);
      hand.tap("Slash", "A", "Enter", "Slash", "B");
      awaitIn(files, "bars/a.xml", "<!-- mine --><1><text1>##%s</text1>.*<action>.*/a\n/b");

      // ImGui takes a frame to see each step of a drag, and says nothing when it has.
      Await.until(
          "the button to be dropped on the third",
          () -> {
            point(FIRST_BUTTON).button(true);
            point(ACTION);
            point(THIRD_BUTTON).button(false);
            return files.read("bars/a.xml").contains("<3>");
          });

      click(BARS_PAGE);
      click(NEW_BAR);
      hand.tap("N", "E", "W", "Enter");
      awaitIn(files, "profiles/Ayame_WHM.xml", "<bar>new.xml</bar>");

      click(SETTINGS_PAGE);
      String before = files.read("settings.xml");
      TABS.forEach(x -> click(new Point(x, TAB_ROW)));
      click(new Point(FIRST_BUTTON.x(), TAB_ROW));
      click(TOGGLE);
      awaitIn(files, "settings.xml", "<toggle>true");
      assertThat(files.read("settings.xml"))
          .isEqualTo(before.replace("<toggle>false", "<toggle>true"));
      assertThat(viewer.lines()).noneMatch(line -> line.contains("fault"));
    }
  }
}
