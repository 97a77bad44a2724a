package dev.visor.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.Shared;
import dev.visor.base.Home;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.capture.Capture;
import dev.visor.command.Command;
import dev.visor.desktop.GameWindow;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.input.TypingPace;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.render.Fonts;
import dev.visor.scene.PixelRect;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several windows and clients, with two real recordings as the players. */
class OverlayTest {
  private static final PixelRect LEFT = new PixelRect(0, 0, 1280, 720);
  private static final PixelRect RIGHT = new PixelRect(1280, 0, 2560, 1080);

  private final Game game = new Ffxi();
  private final FakeScreen screen = new FakeScreen();
  private Home home;
  private Overlay overlay;
  private Thread loop;

  /** Tells what its own window's world holds, and types into that window. */
  private static final class Probe implements Widget {
    private final WidgetHost host;
    private World world = World.EMPTY;

    Probe(WidgetHost host) {
      this.host = host;
    }

    @Override
    public Drawing draw(Frame frame) {
      world = frame.world();
      return Drawing.NOTHING;
    }

    @Override
    public List<Command> commands() {
      return List.of(
          Command.of("parties", "", unused -> Integer.toString(world.groups().size())),
          Command.of(
              "say",
              "",
              words -> {
                host.chat().send(words.get(0), TypingPace.DEFAULT, () -> false);
                return "";
              }));
    }
  }

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    home = new Home(folder);
    Files.writeString(
        folder.resolve("settings.xml"),
        "<settings><global><pictureAspect>16:9</pictureAspect></global></settings>");
    overlay =
        new Overlay(
            new Setup(
                game,
                home,
                screen,
                Fonts.metrics(),
                host -> List.of(new Probe(host)),
                Micros::now,
                unused -> null));
    loop =
        Threads.daemon(
            "overlay",
            () -> {
              try {
                overlay.loop();
              } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
              }
            });
  }

  @AfterEach
  void stop() throws InterruptedException {
    overlay.stop();
    loop.join();
  }

  private void logIn(int connection, int port, String recording, int lastFrame) {
    overlay.accept(new FeedEvent.Opened(0, game.id(), connection, port, false));
    try (Capture<Game> capture =
        Capture.open(Shared.path("ffxi/recordings/" + recording), home, List.of(game))) {
      for (FeedEvent event = capture.next();
          event != null && capture.frame() <= lastFrame;
          event = capture.next()) {
        if (event instanceof Packet packet) {
          overlay.accept(
              new Packet(
                  packet.time(),
                  packet.game(),
                  connection,
                  packet.direction(),
                  packet.opcode(),
                  packet.bytes()));
        }
      }
    }
  }

  private static GameWindow window(long handle, PixelRect area, boolean focused) {
    return new GameWindow(handle, "Game", 100 + handle, area, true, focused, 1);
  }

  private void show(GameWindow... windows) {
    screen.listener.join().windowsChanged(List.of(windows), false);
  }

  private void awaitSheets(PixelRect... areas) {
    Await.until(
        "sheets over " + Arrays.toString(areas),
        () ->
            screen.surfaces.stream()
                .map(surface -> surface.area)
                .filter(Objects::nonNull)
                .toList()
                .equals(List.of(areas)));
  }

  private String call(String... command) {
    return overlay.call(() -> overlay.run(List.of(command)));
  }

  @Test
  void eachWindowGetsTheClientThatItsProcessHolds() {
    screen.ownersOfPorts.putAll(Map.of(5001, 102L, 5002, 101L));
    logIn(1, 5001, "alliance.pcap", 251);
    logIn(2, 5002, "alliance.pcap", 201);

    show(window(1, LEFT, true), window(2, RIGHT, false));
    assertThat(call("parties")).isEqualTo("1");
    call("say", "left");

    show(window(1, LEFT, false), window(2, RIGHT, true));
    assertThat(call("parties")).isEqualTo("3");
    call("say", "right");
    assertThat(screen.typed).containsExactly("1: left", "2: right");

    overlay.accept(new FeedEvent.Closed(0, 1));
    assertThat(call("parties")).isEqualTo("0");
  }

  @Test
  void sheetsLeaveOutSideBarsAndShowOnlyWhileAGameIsInFront() {
    show(window(1, LEFT, true), window(2, RIGHT, false));
    awaitSheets(LEFT, new PixelRect(1600, 0, 1920, 1080));

    show(window(1, LEFT, false), window(2, RIGHT, false));
    awaitSheets();

    PixelRect overLeft = new PixelRect(100, 100, 1280, 720);
    show(window(1, LEFT, false), window(2, overLeft, true));
    awaitSheets(overLeft);
  }

  @Test
  void anUnchangedSceneIsNotPresentedAgain() {
    show(window(1, LEFT, true));
    awaitSheets(LEFT);
    logIn(1, 5001, "alliance.pcap", 251);
    assertThat(call("parties")).isEqualTo("3");
    assertThat(screen.surfaces.get(0).frames).hasValue(1);
  }

  @Test
  void typingWithoutAWindowIsRefused() {
    assertThatThrownBy(() -> call("say", "hello")).hasMessageContaining("no game window");
  }
}
