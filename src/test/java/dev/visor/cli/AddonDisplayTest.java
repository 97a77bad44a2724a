package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Hand;
import dev.visor.StandInGame;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.addon.Shelf;
import dev.visor.game.ffxi.Captures;
import dev.visor.scene.PixelRect;
import dev.visor.ui.Theme;
import dev.visor.ui.WindowUser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** An addon over a game's window, with a real mouse and keyboard. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AddonDisplayTest {
  private static final PixelRect GAME = new PixelRect(40, 60, 1280, 720);
  private static final int MARK = 0x12AB34;
  private static final String BUTTON =
      """
      local game, ui = require('game'), require('ui')
      require('keys').bind('Ctrl+F5', function() game.send('/key') end)
      require('command').new('hang'):register(function() ('a'):rep(200):find(('a*'):rep(30) .. 'b') end)
      require('command').new('repeat'):register(print, '<word:string>')
      ui.display(function()
        ui.location(500, 200)
        if ui.button('', {width = 80, color = '#12AB34'}) then game.send('/click') end
      end)
      """;

  private TestDisplay display;
  private VisorCli visor;
  private StandInGame game;
  private Hand hand;
  private Shelf shelf;

  @BeforeAll
  void start(@TempDir Path home) throws IOException {
    Path recording = Captures.recording("party");
    shelf = new Shelf(home).addon("button", BUTTON);
    display = TestDisplay.managed();
    hand = new Hand(display);
    game = StandInGame.open(display, "Addons' game", GAME);
    game.focus();
    visor = new VisorCli(home).withTable().on(display);
    visor.start("replay", recording, "--window", "Addons' game", "--from", 30);
    visor.awaitMembers(6);
  }

  @AfterAll
  void stop() {
    if (visor != null) {
      visor.close();
      hand.close();
    }
    if (display != null) {
      display.close();
    }
  }

  @BeforeEach
  void load() {
    game.focus();
    visor.ctl("lua", "allow", "button", "keys", "commands");
    visor.ctl("lua", "reset", "button");
    visor.ctl("lua", "load", "button");
    awaitButton(500, 200);
  }

  private void awaitButton(int x, int y) {
    Await.until(
        "the button", () -> display.screenshot().rgb(GAME.x() + x + 40, GAME.y() + y + 12) == MARK);
  }

  @Test
  void aClickAndAKeySendCommandsAndThePanelCanBeDragged() {
    hand.click(GAME.x() + 540, GAME.y() + 212);
    Await.until("the click's line", () -> game.chat().contains("/click"));
    hand.down("LeftCtrl").tap("F5").releaseAll();
    Await.until("the key's line", () -> game.chat().contains("/key"));
    assertThat(game.chat()).containsExactly("/click", "/key");

    visor.ctl("arrange", "on");
    visor.ctl("help");
    hand.moveTo(GAME.x() + 540, GAME.y() + 212)
        .button(true)
        .moveTo(GAME.x() + 640, GAME.y() + 262)
        .moveTo(GAME.x() + 740, GAME.y() + 312)
        .button(false);
    Await.until(
        "the place to be saved",
        () -> visor.ctl("set", "addons.button.display1", "window").contains(","));
    visor.ctl("arrange", "off");
    awaitButton(700, 300);
  }

  @Test
  void theOverlayGoesOnDrawingWhileAnAddonHangs() {
    Child hang = visor.start("ctl", "hang");
    Set<String> framesMeanwhile = new HashSet<>();
    Await.until(
        "the addon to be stopped",
        () -> {
          visor.ctl("arrange");
          framesMeanwhile.add(visor.ctl("windows"));
          return visor.ctl("lua", "list").matches("(?s).*button +stopped.*pattern.*");
        });
    visor.ctl("arrange", "off");
    assertThat(hang.exitStatus()).isEqualTo(1);
    assertThat(framesMeanwhile).hasSizeGreaterThan(10);
  }

  @Test
  void callersAtTheSameTimeEachGetTheirOwnReply() {
    ExecutorService callers = Executors.newFixedThreadPool(8);
    try {
      List<String> words = IntStream.range(0, 200).mapToObj(number -> "word" + number).toList();
      List<CompletableFuture<String>> replies =
          words.stream()
              .map(word -> CompletableFuture.supplyAsync(() -> visor.ctl("repeat", word), callers))
              .toList();
      assertThat(replies.stream().map(CompletableFuture::join)).containsExactlyElementsOf(words);
    } finally {
      callers.shutdownNow();
    }
  }

  @Test
  void thePlayerApprovesInTheSettingsWindow() {
    shelf.addon("asker", "<permissions><required>storage</required></permissions>", "");
    assertThat(visor.refusal("ctl", "lua", "load", "asker")).contains("needs your approval");
    visor.ctl("settings", "addons");
    try (WindowUser user = new WindowUser(display, "Visor settings")) {
      user.awaitColor(Theme.WARNING);
      user.click(444, 263);
      Await.until(
          () -> "asker to run: " + visor.ctl("lua", "list"),
          () -> visor.ctl("lua", "list").matches("(?s).*asker +running.*"));
    }
  }
}
