package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Hand;
import dev.visor.Panels;
import dev.visor.StandInGame;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.Wine;
import dev.visor.game.ffxi.demo.LongPlay;
import dev.visor.input.Click;
import dev.visor.scene.PixelRect;
import dev.visor.widget.palette.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * A healer's real keys and clicks, on every desktop. The whole of Visor runs between a stand-in
 * window and a stand-in server, and each line that the window gets is played by the client.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class HealerScenarios {
  static final PixelRect GAME = new PixelRect(40, 60, 1280, 720);
  static final String BURST = "<typing>burst</typing>";

  private static final String TITLE = "Healer's game";
  private static final String SEAL = "/ja \"Divine Seal\" <me>";

  /** Leaves a hand the time to act inside a line. */
  private static final String SLOW_OPENING = "<typingOpenMsec>900</typingOpenMsec>";

  private static final String BAR =
      """
      <bar>
        <1><text1>Seal</text1><action>/ja "Divine Seal" <me></action><key>Alt+1</key></1>
        <2><text1>Erase</text1><action>/ma "Erase" <mo></action><key>Alt+2</key></2>
        <3><text1>Cure III</text1><action>/ma "Cure III" <t></action><click>Back</click></3>
        <4><text1>Cure IV</text1><action>/ma "Cure IV" <stal></action><click>Shift+Back</click></4>
        <5><text1>Gear</text1><action>/con gs c idle\n//lua r gearswap\n//send @all /ma Cure <mo>\n/wait 0.3\n/echo end</action>
          <key>Alt+Numpad5</key></5>
        <6><text1>Stranger</text1><action>/ma "Raise" Nobody</action><key>Alt+6</key></6>
      </bar>
      """;

  Hand hand;
  StandInGame game;
  Rig files;
  VisorCli visor;
  Map<String, PixelRect> rows;

  private final Deque<AutoCloseable> opened = new ArrayDeque<>();
  private final List<String> expected = new ArrayList<>();
  private volatile boolean playing = true;
  private CompletableFuture<Void> client;
  private int firstLine;

  abstract boolean gameIsWindows();

  abstract boolean visorIsWindows();

  private <T extends AutoCloseable> T open(T part) {
    opened.push(part);
    return part;
  }

  @BeforeAll
  void logIn(@TempDir Path home) throws IOException {
    LongPlay play = open(new LongPlay(false));
    files = open(new Rig(home)).settings(BURST).write("bars/default.xml", BAR);
    TestDisplay display = open(TestDisplay.managed());
    hand = open(new Hand(display));
    Wine wine = gameIsWindows() ? open(new Wine(display)) : null;
    game = wine != null ? wine.openGame(TITLE, GAME) : StandInGame.open(display, TITLE, GAME);
    game.shutChatLine();
    if (visorIsWindows()) {
      game.actAsOnWindows();
    }
    visor = open(visorIsWindows() ? new VisorCli(wine.launcher(home), home) : new VisorCli(home));
    play.start(visor.withTable().on(display), "--window", TITLE);
    play.logIn();
    client = CompletableFuture.runAsync(() -> playWhatTheWindowGets(play));
    visor.awaitMembers(18);
    game.focus();
    Await.until("the lists", () -> Panels.of(visor).rows().size() >= 18);
    rows = Panels.of(visor).rows();
  }

  private void playWhatTheWindowGets(LongPlay play) {
    try {
      for (int played = 0; playing; Thread.sleep(100)) {
        List<String> lines = game.chat();
        lines.subList(played, lines.size()).forEach(play::enter);
        played = lines.size();
        play.play(1);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @AfterAll
  void logOut() throws Exception {
    playing = false;
    try {
      if (client != null) {
        client.join();
      }
    } finally {
      for (AutoCloseable part : opened) {
        part.close();
      }
    }
  }

  @BeforeEach
  void reset() {
    hand.moveTo(GAME.x() + 640, GAME.y() + 20);
    files.write("bars/default.xml", BAR);
    use("");
    expected.clear();
    expected.addAll(game.chat());
    firstLine = game.log().size();
  }

  @AfterEach
  void letGo() {
    hand.releaseAll();
    visor.ctl("sm", "stop");
    visor.ctl("xp", "set", "mouseTargeting", "true");
  }

  /** Returns once these settings and the bars' keys and clicks are in force. */
  void use(String settings) {
    files.settings(settings);
    visor.ctl("sm", "reload");
    awaitTurn();
  }

  /** The overlay asks for its keys and clicks at the end of the turn in which it drew. */
  private void awaitTurn() {
    visor.ctl("help");
    visor.ctl("help");
  }

  /** The game must get these lines next, and no others. */
  private void expect(String... lines) {
    expected.addAll(List.of(lines));
    Await.until(() -> expected + " in " + log(), () -> game.chat().size() >= expected.size());
    assertThat(game.chat()).as("after %s", log()).isEqualTo(expected);
  }

  List<String> log() {
    List<String> log = game.log();
    return log.subList(firstLine, log.size());
  }

  private void awaitOpening() {
    Await.until("the line to open", () -> log().contains("up 53"));
  }

  private void awaitKeysAfter(String line, String changes) {
    Await.until(
        () -> changes + " at the end of " + log(),
        () -> String.join(" ", StandInGame.keyChangesAfter("line " + line, log())).equals(changes));
  }

  private void awaitText(String panel, String part) {
    Await.until(
        () -> part + " in " + Panels.of(visor).texts(""),
        () -> String.join(" ", Panels.of(visor).texts(panel)).contains(part));
  }

  Hand pointAt(String name) {
    PixelRect row = rows.get(name);
    return hand.moveTo(GAME.x() + row.x() + row.width() / 2, GAME.y() + row.y() + row.height() / 2);
  }

  private void hoverOver(String name) {
    pointAt(name);
    awaitText("palette.clicks", name);
  }

  @Test
  void aClickCuresThatMemberWhileThePlayerRunsOn() {
    use(BURST);
    hand.down("W");
    hoverOver("Kirumi");
    assertThat(Panels.of(visor).texts("palette.clicks"))
        .containsSubsequence("Kirumi", "Back", "Cure III", "Shift+Back", "Cure IV");

    hand.click(Click.Button.BACK);

    expect("/ma \"Cure III\" Kirumi");
    awaitKeysAfter("/ma", "+W");
    awaitText("palette.clicks", "Cure III taken");
    assertThat(log()).noneMatch(line -> line.startsWith("back"));
  }

  @Test
  void shiftCountsForAClickThatIsMadeDuringALine() {
    use(SLOW_OPENING);
    hoverOver("Hadrik");
    visor.ctl("sm", "run", "1", "1");
    awaitOpening();
    hand.down("LeftShift").rest(150).click(Click.Button.BACK).rest(150).up("LeftShift");

    expect(SEAL, "/ma \"Cure IV\" Hadrik");
  }

  @Test
  void twoDirectKeysUnderOneAltRunBothMacrosWholeAndOnce() {
    use(SLOW_OPENING);
    hand.down("LeftAlt").tap("1");
    awaitOpening();
    hand.tap("1", "2", "2").up("LeftAlt").tap("W");

    expect(SEAL, "/ma \"Erase\" <t>");
    visor.ctl("sm", "run", "1", "6");
    expect("/ma \"Raise\" Nobody");
    assertThat(log()).containsOnlyOnce("down 17").doesNotContain("down 2", "down 3");
  }

  @Test
  void withoutMouseTargetingARowIsStillPointedAtAndPassesItsClicksOn() {
    visor.ctl("xp", "set", "mouseTargeting", "false");
    use(BURST);
    hoverOver("Wrenna");

    hand.down("LeftAlt").tap("2").up("LeftAlt");
    expect("/ma \"Erase\" Wrenna");
    hand.click(Click.Button.LEFT).click(Click.Button.RIGHT).wheel(true);

    Await.until(
        () -> "three clicks in " + log(),
        () -> log().stream().filter(line -> line.matches("(click|right|wheel).*")).count() == 3);
    expect();
  }

  @Test
  void consoleLinesGoToTheGameAndNoClickLandsInsideAMacro() {
    use(SLOW_OPENING + BURST);
    hoverOver("Sefa");
    hand.down("LeftAlt").tap("Num5").up("LeftAlt");
    awaitOpening();
    hand.click(Click.Button.LEFT);

    expect(
        "/con gs c idle", "//lua r gearswap", "//send @all /ma Cure Sefa", "/echo end", "/ta Sefa");
  }

  @Test
  void whileThePlayerChatsAMacroIsHeldBackUntilItsSecondPress() {
    use(BURST);
    hand.tap("Space", "H", "I").down("LeftAlt").tap("1");
    awaitText("notice", "The chat line seems to be open");
    expect();

    hand.tap("1");
    expect(SEAL);
  }

  @Test
  void aButtonSaysSoWhenTheGameDoesNotTakeItAndIsNotSentAgain() {
    use(BURST + "<hotbar>true</hotbar>");
    hand.down("LeftAlt").tap("6").up("LeftAlt");

    awaitText("palette", "not taken");
    Await.until("the mark to go", () -> !Panels.of(visor).texts("palette").contains("not taken"));
    expect("/ma \"Raise\" Nobody");
  }

  @Test
  void theTypingTestKeepsTheFastestSpeedThatTheGameTakes() {
    // A burst is too fast for it. A busy machine may push two paced keys that close too.
    int earlier = game.chat().size();
    game.loseKeysWithin(4);
    try {
      visor.ctl("sm", "test");
      awaitText("notice", "Your game loses keys that come too fast");
      long whole =
          game.chat().stream()
              .skip(earlier)
              .filter(line -> line.matches("/t\\w* <me> Visor test \\d \"Cure III\" > a <"))
              .count();
      assertThat(whole).as("whole tells in %s", game.chat()).isBetween(1L, 3L);
      int[] fastest = new int[][] {{40, 25}, {20, 10}, {8, 4}}[(int) whole - 1];
      assertThat(files.read("settings.xml"))
          .contains(
              "<typing>paced",
              "<typingPressMsec>" + fastest[0] + "<",
              "<typingGapMsec>" + fastest[1] + "<");
    } finally {
      game.loseKeysWithin(0);
    }

    visor.ctl("sm", "test");
    awaitText("notice", "now typed in bursts");
    assertThat(files.read("settings.xml")).contains("<typing>burst");
  }

  @Test
  void aStormOfMacrosKeysAndClicks() {
    new Storm(this, Long.getLong("visor.storm.seed", 12)).blow(200);
  }
}
