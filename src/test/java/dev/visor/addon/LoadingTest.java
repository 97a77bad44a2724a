package dev.visor.addon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.VisorException;
import dev.visor.input.InputEvent;
import dev.visor.input.Key;
import dev.visor.input.KeyPlan;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code lua} command, and what it leaves behind. */
class LoadingTest {
  private Shelf shelf;
  private Window window;

  @BeforeEach
  void open(@TempDir Path home) {
    shelf = new Shelf(home);
    window = new Window(home);
  }

  @AfterEach
  void close() {
    window.close();
  }

  private static String showing(String text) {
    return "local ui = require('ui') ui.display(function() ui.location(50, 60) ui.text("
        + text
        + ") end)\n";
  }

  private void restart() {
    window.close();
    window = new Window(shelf.home());
  }

  @Test
  void unloadingRemovesAllThatItRegisteredAndEndsTheProcess() {
    shelf.write("../addons.xml", "<settings><global><webPort>0</webPort></global></settings>");
    shelf.addon(
        "a",
        showing("'shown'")
            + "require('command').new('hi'):register(print) require('keys').bind('Ctrl+F1', print)");
    restart();
    window.ctl("lua allow a keys http");
    assertThat(window.ctl("lua list"))
        .contains("No addon is loaded.", "Available: a, boat, idle, obs, timers, triage");
    assertThat(ContainmentTest.hosts()).isEmpty();
    assertThat(window.ctl("lua load A")).isEqualTo("Loaded a.");
    assertThat(window.ctl("lua list")).containsPattern("a +running");
    assertThat(window.texts()).containsExactly("shown");
    assertThat(window.widget.keys().taken()).hasSize(1);
    assertThat(ContainmentTest.hosts()).hasSize(1);
    URI page = URI.create(window.ctl("lua url a"));

    window.ctl("lua unload a");
    assertThat(window.draw()).isEmpty();
    assertThat(window.widget.keys()).isEqualTo(KeyPlan.NONE);
    assertThatThrownBy(() -> window.ctl("hi")).isInstanceOf(VisorException.class);
    assertThatThrownBy(() -> new Socket(page.getHost(), page.getPort()).close())
        .isInstanceOf(ConnectException.class);
    assertThat(ContainmentTest.hosts()).isEmpty();
  }

  @Test
  void savingReloadsAndMendsIt() {
    shelf.addon("a", showing("'first'"));
    window.ctl("lua load a");
    shelf.write("a/a.lua", "\nif then");
    Await.until(
        "the error",
        () -> window.ctl("lua list").matches("(?s)a +stopped +a did not load: a/a.lua:2:.*"));
    // The engine tells of the error first, and of what is left to draw a moment later.
    Await.until("its text to go", () -> window.texts().isEmpty());
    shelf.write("a/a.lua", showing("'mended'"));
    window.awaitText("mended");
    assertThat(window.ctl("lua reload a")).isEqualTo("Loaded a.");
  }

  @Test
  void aRequiredPermissionHoldsItBackUntilApproved() {
    shelf.addon(
        "a",
        "<permissions><required>storage</required><optional>keys</optional></permissions>",
        showing("'keys ' .. tostring(require('game').may('keys'))"));
    assertThatThrownBy(() -> window.ctl("lua load a"))
        .hasMessageContaining("a needs your approval for: storage");
    assertThat(ContainmentTest.hosts()).isEmpty();
    assertThatThrownBy(() -> window.ctl("lua allow a http"))
        .hasMessageContaining("does not ask for http");
    window.ctl("lua allow a");
    window.awaitText("keys false");
    window.ctl("lua allow a keys");
    window.awaitText("keys true");
    window.ctl("lua deny a storage");
    Await.until("it to stop", () -> window.texts().isEmpty());
    assertThat(window.ctl("lua list")).contains("needs approval");
  }

  private void awaitState(String name, Addons.State state) {
    Await.until(
        () -> name + " to be " + state + window.log,
        () -> window.draw() != null && window.widget.addons().state(name) == state);
  }

  @Test
  void anAddonThatLosesItsManifestGetsNoPacketsUnasked() throws IOException {
    shelf.addon("a", "", "");
    window.ctl("lua load a");
    Files.delete(shelf.path("a/manifest.xml"));
    awaitState("a", Addons.State.WAITING);
    Await.until(
        "it to stop", () -> window.draw() != null && window.widget.addons().running().isEmpty());

    shelf.write("../addons.xml", "<settings><global>");
    restart();
    assertThatThrownBy(() -> window.ctl("lua load a"))
        .hasMessageContaining("a needs your approval for: packets. Its manifest is gone");

    Files.delete(shelf.path("../addons.xml"));
    window.ctl("lua allow a");
    awaitState("a", Addons.State.RUNNING);
    assertThat(window.widget.addons().running().get(0).granted())
        .containsExactly(Permission.PACKETS);
    window.ctl("lua deny a");
    awaitState("a", Addons.State.WAITING);
  }

  @Test
  void norDoesOneThatNeverRanAfterARestart() throws IOException {
    shelf
        .addon("unapproved", "<permissions><required>packets</required></permissions>", "")
        .addon("broken", "<permissions>", "")
        .addon("foreign", "<game>wow</game>", "")
        .addon("user", "<dependencies><dependency>shapes</dependency></dependencies>", "")
        .write("shapes/manifest.xml", Shelf.manifest("shapes", "library", ""))
        .write("shapes/shapes.lua", "")
        .write("frames/frames.toc", "frames.lua")
        .write("frames/frames.lua", "")
        .write("old/old.lua", "")
        .write(
            "../addons.xml",
            "<settings><global><autoload>unapproved,broken,foreign,user,old</autoload></global></settings>");
    restart();
    window.ctl("lua autoload frames");
    window.close();
    for (String name : List.of("unapproved", "broken", "foreign", "shapes")) {
      Files.delete(shelf.path(name + "/manifest.xml"));
    }
    Files.delete(shelf.path("frames/frames.toc"));

    window = new Window(shelf.home());
    awaitState("old", Addons.State.RUNNING);
    assertThat(List.of("unapproved", "broken", "foreign", "user", "frames"))
        .map(window.widget.addons()::state)
        .containsOnly(Addons.State.WAITING);
    assertThat(window.widget.addons().running())
        .singleElement()
        .satisfies(old -> assertThat(old.granted()).containsExactly(Permission.PACKETS));
  }

  @Test
  void theJournalsPacketsAreRememberedButDoNotPassAgain() {
    shelf.addon("a", showing("'shown'"));
    window.ctl("lua load a");
    Packet past = new Packet(1, "ffxi", 1, Direction.TO_CLIENT, 0x028, new byte[4]);
    Packet live = new Packet(2, "ffxi", 1, Direction.TO_CLIENT, 0x029, new byte[4]);
    window.hub.remember(past);
    window.hub.accept(live);
    assertThat(window.hub.recalled(1)).containsExactly(past, live);
    assertThat(window.hub.passed(1)).containsExactly(live);
  }

  @Test
  void dependenciesLoadFirstAlsoAtTheStart() {
    String needs = "<dependencies><dependency>%s</dependency></dependencies>";
    shelf
        .addon("top", needs.formatted("middle"), "print('top')")
        .addon("middle", needs.formatted("base"), "print('middle')")
        .addon("base", "print('base')");
    window.ctl("lua autoload top");
    window.ctl("lua autoload boat");
    restart();
    window.awaitText("top");
    assertThat(window.texts()).containsExactly("base", "middle", "top");
    assertThat(window.widget.addons().state("boat"))
        .as("another game's")
        .isEqualTo(Addons.State.UNLOADED);
    shelf.addon("bad", "error('no')").addon("user", needs.formatted("bad"), "");
    assertThatThrownBy(() -> window.ctl("lua load user"))
        .hasMessageContaining("it needs bad, which is not running");
    window.ctl("lua autoload top off");
    assertThat(window.widget.addons().loadsAtStart("top")).isFalse();
  }

  @Test
  void mistakesAreNamed() {
    shelf.addon("a", "<permissions><required>all</required></permissions>", "");
    assertThat(window.ctl("pkg reload"))
        .contains("6 addons", "manifest.xml:5: \"all\" is not a permission");
    assertThatThrownBy(() -> window.ctl("lua load ../a")).hasMessageContaining("There is no addon");
    assertThatThrownBy(() -> window.ctl("lua unload obs")).hasMessageContaining("is not loaded");
    assertThatThrownBy(() -> window.ctl("lua load boat")).hasMessageContaining("is for --game dfc");
    assertThatThrownBy(() -> window.ctl("lua frob")).hasMessageStartingWith("Usage:");
  }

  @Test
  void brokenSettingsAreNeverOverwritten() {
    shelf.write("../addons.xml", "<settings><global>");
    restart();
    assertThatThrownBy(() -> window.ctl("lua allow obs")).hasMessageContaining("addons.xml:1");
    assertThat(shelf.read("../addons.xml")).isEqualTo("<settings><global>");
  }

  @Test
  void aChangeKeepsWhatAnEditorHasJustSavedInTheSameList() {
    shelf.addon("a", "");
    window.ctl("lua allow a keys commands");
    shelf.write("../addons.xml", shelf.read("../addons.xml").replace("keys, commands", "keys"));
    assertThat(window.ctl("lua allow a storage")).isEqualTo("a may use: storage, keys.");

    shelf.write("../addons.xml", "<settings><global><autoload>obs</autoload></global></settings>");
    window.ctl("lua autoload a");
    assertThat(shelf.read("../addons.xml")).contains("<autoload>obs,a</autoload>");
  }

  @Test
  void aPanelStaysWhereItWasDraggedAndASlotFollowsItsRow() {
    window.show(InLab.world(InLab.player(1, "Ayame", 10)));
    shelf.addon(
        "a",
        showing("'free'")
            + "ui.slot('party.row.right', function(member) ui.text(member.name) end)");
    window.draw();
    window.ctl("lua load a");
    assertThat(window.draw().get(1).body().x()).isEqualTo(Window.WITH_BUFFS.right() + 6);
    Placement moved = new Placement(new Point(400, 300), 2);
    window.widget.place(window.draw().get(0).id(), moved, true);
    restart();
    window.ctl("lua load a");
    assertThat(window.draw().get(0).placement()).isEqualTo(moved);
    window.ctl("lua reset a");
    assertThat(window.draw().get(0).placement()).isEqualTo(new Placement(new Point(50, 60), 1));
  }

  @Test
  void aKeysPressMaySendACommandAndItsReleaseMayNot() {
    shelf.write(
        "old/old.lua",
        "windower.register_event('keyboard', function(key, down) pcall(windower.chat.input, '/p ' .. key .. tostring(down)) print(down) end)");
    window.ctl("lua allow old keys commands");
    window.ctl("lua load old");
    Key key = Key.parse("F1").orElseThrow();
    window.widget.input(new InputEvent.KeyUp(key));
    window.widget.input(new InputEvent.KeyDown(key, Set.of(), false, ""));
    window.awaitText("true");
    Await.until("the line", () -> window.draw() != null && !window.sent.isEmpty());
    assertThat(window.sent).containsExactly("/p 59true");
    assertThat(window.texts()).containsExactly("false", "true");
  }
}
