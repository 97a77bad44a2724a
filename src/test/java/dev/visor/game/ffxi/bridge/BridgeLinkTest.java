package dev.visor.game.ffxi.bridge;

import static dev.visor.game.ffxi.bridge.HostedGame.CONNECTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.base.Home;
import dev.visor.game.ffxi.Checkpoint;
import dev.visor.input.GameChat;
import dev.visor.input.TypingPace;
import dev.visor.packet.FeedEvent;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Commands, secrets, and what happens when one side misbehaves. */
class BridgeLinkTest {
  private static final String DISCONNECTED = "Visor: disconnected. It connects again by itself.";
  private static final int PATIENCE_MILLIS = 60_000;

  @TempDir Path folder;

  private Home home() {
    return new Home(folder.resolve("home"));
  }

  private static void send(GameChat chat, String line) {
    chat.send(line, TypingPace.DEFAULT, () -> false);
  }

  private static GameChat connect(Listener visor, HostedGame game) {
    game.order("game.load()");
    game.lua.await(CONNECTED);
    visor.caughtUpWith(game);
    return visor.bridge.chat(1);
  }

  private static List<String> ran(HostedGame game) {
    game.run("");
    return game.lua.lines().stream().filter(line -> line.startsWith("ran ")).toList();
  }

  @ParameterizedTest
  @EnumSource
  void runsLinesUnlessTheChatLineIsOpen(Host host) throws IOException {
    try (Listener visor = new Listener(home());
        HostedGame game = new HostedGame(host, folder, home())) {
      GameChat chat = connect(visor, game);
      send(chat, "/ma \"Cure III\" <stpc>; 100%");
      send(chat, "/ma ケアル <me>");
      chat.send("/echo cancelled", TypingPace.DEFAULT, () -> true);
      for (String bad :
          List.of("/p a\n/shutdown", "/p \uD83D\uDE00", " ", "/p" + "a".repeat(300))) {
        assertThatThrownBy(() -> send(chat, bad)).hasMessageEndingWith("the macro.");
      }
      game.run("game.memory.cursors.chat = true");
      assertThatThrownBy(() -> send(chat, "/heal")).hasMessageContaining("chat line is open");
      assertThat(ran(game))
          .containsExactly("ran /ma \"Cure III\" <stpc>; 100%", "ran /ma <83>P<83>A<83><8b> <me>");

      game.run("game.unload()");
      Await.until(
          "the end", () -> visor.events.stream().anyMatch(FeedEvent.Closed.class::isInstance));
      assertThatThrownBy(() -> visor.bridge.chat(1)).hasMessageContaining("not connected");
    }
  }

  @Test
  void aLineThatWaitedOutAFrozenGameIsDropped() throws IOException {
    try (Listener visor = new Listener(home());
        HostedGame game = new HostedGame(Host.WINDOWER, folder, home())) {
      GameChat chat = connect(visor, game);
      Path thaw = folder.resolve("thaw");
      game.order("game.freeze([[" + thaw + "]])");
      game.lua.await("frozen");
      assertThatThrownBy(() -> send(chat, "/ja Benediction <me>")).hasMessageContaining("in time");
      Files.createFile(thaw);
      send(chat, "/heal");
      assertThat(ran(game)).containsExactly("ran /heal");
    }
  }

  @Test
  void eachClientGetsItsOwnLines() throws IOException {
    try (Listener visor = new Listener(home());
        HostedGame first = new HostedGame(Host.WINDOWER, folder, home());
        HostedGame second = new HostedGame(Host.ASHITA, folder, home())) {
      connect(visor, first);
      connect(visor, second);
      send(visor.bridge.chat(2), "/two");
      send(visor.bridge.chat(1), "/one");
      assertThat(ran(first)).containsExactly("ran /one");
      assertThat(ran(second)).containsExactly("ran /two");
    }
  }

  @Test
  void visorRefusesACallerWithoutTheSecret() throws IOException {
    try (Listener visor = new Listener(home())) {
      String[] endpoint = Files.readString(FfxiBridge.endpointFile(home())).split(" ", -1);
      try (Socket caller =
          new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(endpoint[1]))) {
        caller.setSoTimeout(PATIENCE_MILLIS);
        Message.of(Message.HELLO, "0".repeat(32)).write(caller.getOutputStream());
        assertThat(caller.getInputStream().readAllBytes()).isEmpty();
      }
      assertThat(visor.events).isEmpty();
      assertThat(visor.bridge.counters()).containsEntry("callers_refused", 1L);
    }
    assertThat(FfxiBridge.endpointFile(home())).doesNotExist();
  }

  private ServerSocket standInForVisor() throws IOException {
    ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    listener.setSoTimeout(PATIENCE_MILLIS);
    Files.createDirectories(home().run());
    Files.writeString(
        FfxiBridge.endpointFile(home()), "visor-bridge1 " + listener.getLocalPort() + " aa bb\n");
    return listener;
  }

  @Test
  void theAddonTellsAndGrantsNothingWithoutTheToken() throws IOException {
    Message command = Message.of(Message.RUN, "1 99999999999999 /heal");
    try (ServerSocket listener = standInForVisor();
        HostedGame game = new HostedGame(Host.ASHITA, folder, home())) {
      game.remember(Checkpoint.of("party").get(3));
      game.order("game.load()");
      for (Message first : List.of(command, Message.of(Message.WELCOME, "aa"))) {
        try (Socket addon = listener.accept()) {
          addon.setSoTimeout(PATIENCE_MILLIS);
          DataInputStream in = new DataInputStream(addon.getInputStream());
          assertThat(Message.read(in).text()).isEqualTo("aa");
          first.write(addon.getOutputStream());
          assertThat(in.readAllBytes()).isEmpty();
        }
        game.order("game.skip(1)");
      }
      assertThat(ran(game)).isEmpty();
    }
  }

  @Test
  void framesGoOnWhileVisorReadsNothing() throws IOException {
    try (ServerSocket listener = standInForVisor();
        HostedGame game = new HostedGame(Host.WINDOWER, folder, home())) {
      game.order("game.load()");
      try (Socket addon = listener.accept()) {
        Message.of(Message.WELCOME, "bb").write(addon.getOutputStream());
        game.lua.await(CONNECTED);
        // 25 MB: more than the system's buffers and the addon's own hold together.
        game.run(
            """
            local packet = '\\1\\254' .. ('x'):rep(506)
            for _ = 1, 500 do
              for _ = 1, 100 do game.deliver(true, 1, packet, false, false) end
              game.frame()
            end
            """);
        assertThat(game.lua.lines()).contains(DISCONNECTED);
      }
      try (Listener visor = new Listener(home())) {
        game.order("game.skip(10)");
        game.lua.await(CONNECTED);
        visor.caughtUpWith(game);
      }
    }
  }

  @Test
  void aFaultOfTheHostIsReportedOnceAndPacketsStillFlow() throws IOException {
    try (Listener visor = new Listener(home());
        HostedGame game = new HostedGame(Host.WINDOWER, folder, home())) {
      game.order("windower.ffxi.get_info = nil");
      connect(visor, game);
      Checkpoint checkpoint = Checkpoint.of("party").get(3);
      game.run("game.skip(2) game.frame()");
      game.play("party", 1, checkpoint.frame());
      assertThat(checkpoint.differences(visor.caughtUpWith(game))).isEmpty();
      assertThat(game.lua.lines()).filteredOn(line -> line.contains("fault")).hasSize(1);
    }
  }
}
