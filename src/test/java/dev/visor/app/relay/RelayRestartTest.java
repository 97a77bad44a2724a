package dev.visor.app.relay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.visor.Await;
import dev.visor.Child;
import dev.visor.VisorCli;
import dev.visor.control.RelayRequests;
import dev.visor.game.ffxi.demo.LongPlay;
import dev.visor.launch.Build;
import dev.visor.world.World;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The relay's process dies, or hands over, under a real {@code visor run}. */
public class RelayRestartTest {
  @TempDir Path home;

  /** Returns once the next relay forwards. */
  public static void killRelay(VisorCli visor, long relay) {
    ProcessHandle.of(relay).orElseThrow().destroyForcibly();
    VisorCli.awaitEnd(relay);
    assertThat(visor.pidOf("relay")).isNotEqualTo(relay);
  }

  /** Every Java process with this home. */
  private List<Long> processes() {
    return ProcessHandle.allProcesses()
        .filter(process -> process.info().command().orElse("").endsWith("/java"))
        .map(ProcessHandle::pid)
        .filter(pid -> environmentOf(pid).contains("VISOR_HOME=" + home + "\0"))
        .toList();
  }

  private static String environmentOf(long pid) {
    try {
      return Files.readString(Path.of("/proc/" + pid + "/environ"), ISO_8859_1);
    } catch (IOException ended) {
      return "";
    }
  }

  private void awaitProcesses(int count) {
    Await.until(() -> count + " processes, not " + processes(), () -> processes().size() == count);
  }

  @Test
  void playAndItsRecordingGoOnThroughKillsInAFightAndAtEachStepOfAZoneChange() throws IOException {
    Path recording = home.resolve("play.visor");
    try (VisorCli visor = new VisorCli(home).withTable();
        LongPlay play = new LongPlay()) {
      Child run = play.start(visor, "--headless", "--record", recording);
      String name = play.logIn();
      play.logIn();
      play.awaitSameParties(visor);
      long overlay = visor.pidOf("overlay");

      killRelay(visor, run.pid());
      play.awaitSameParties(visor);
      play.play(20);
      play.awaitSameParties(visor);
      // The kill comes as soon as the client has the datagram, which the server then never repeats.
      for (World.Phase phase :
          List.of(World.Phase.ZONING, World.Phase.PLAYING, World.Phase.ZONING)) {
        long relay = visor.pidOf("relay");
        play.playUntil(phase);
        killRelay(visor, relay);
      }
      play.playUntil(World.Phase.PLAYING);
      play.logIn();
      play.awaitSameParties(visor);
      assertThat(visor.ctl("state", name)).contains("\"zone\":" + play.zone());
      assertThat(processes()).containsExactlyInAnyOrder(overlay, visor.pidOf("relay"));
      assertThat(visor.status().get("relay_restarts").getAsInt()).isEqualTo(4);
      assertThat(visor.refusal("run", "--bridge")).contains("already running");

      visor.run("ctl", "quit", "now");
      awaitProcesses(0);
      assertThat(play.secrets().foundUnder(home)).isEmpty();
      assertThat(home.resolve("logs/relay.log")).content().contains("has been started again");
      List<String> zoneEntries =
          visor
              .run("packets", recording, "--json")
              .lines()
              .filter(
                  line -> line.contains("\"connection\":1,\"direction\":\"S>C\",\"opcode\":10,"))
              .toList();
      assertThat(zoneEntries).hasSize(3);
    }
  }

  @Test
  void eachBringsTheOtherBackAndABareStandbyDoesWhileTheOverlayIsClosed() throws IOException {
    try (VisorCli visor = new VisorCli(home).withTable();
        LongPlay play = new LongPlay()) {
      Child run = play.start(visor, "--headless");
      play.logIn();
      play.awaitSameParties(visor);
      for (String signal : List.of("STOP", "KILL")) {
        killRelay(visor, visor.pidOf("relay"));
        long overlay = visor.pidOf("overlay");
        Child.signal(signal, overlay);
        VisorCli.awaitEnd(overlay);
        play.play(5);
        play.awaitSameParties(visor);
      }

      long overlay = visor.pidOf("overlay");
      Child.signal("INT", visor.pidOf("relay"));
      VisorCli.awaitEnd(overlay);
      awaitProcesses(2);
      killRelay(visor, visor.pidOf("relay"));
      play.playUntil(World.Phase.ZONING);
      play.playUntil(World.Phase.PLAYING);
      assertThat(visor.status().get("overlay_pid").isJsonNull()).isTrue();
      assertThat(processes()).hasSize(2);

      Child.signal("INT", visor.pidOf("relay"));
      awaitProcesses(0);
      assertThat(run.exitStatus()).isNotZero();
    }
  }

  @Test
  void aHandoverKeepsTheOverlayAndFollowsWhatTheConsoleRecords() throws IOException {
    Path first = home.resolve("first.visor");
    Path second = home.resolve("second.visor");
    try (VisorCli visor = new VisorCli(home).withTable();
        LongPlay play = new LongPlay()) {
      Child run = play.start(visor, "--headless", "--record", first);
      play.logIn();
      play.awaitSameParties(visor);
      long overlay = visor.pidOf("overlay");
      visor.ctl("record", "stop");
      visor.ctl("record", second.toString());
      long firstSize = Files.size(first);

      Child console = visor.start("console", "--follow");
      console.tell("echo listening");
      console.await("listening");

      assertThat(visor.run("ctl", "restart", "relay")).contains("has taken over");
      console.await("the news", line -> line.contains("A new relay has taken over"));
      visor.ctl("echo", "still heard");
      console.await("still heard");
      console.close();
      play.play(20);
      play.awaitSameParties(visor);
      assertThat(run.lines()).noneMatch(line -> line.contains("warning"));
      assertThat(visor.pidOf("overlay")).isEqualTo(overlay);
      assertThat(visor.ctl("record", "stop")).contains(second.toString());
      assertThat(first).hasSize(firstSize);

      killRelay(visor, visor.pidOf("relay"));
      assertThat(visor.ctl("record")).contains("Nothing is being recorded");
      Child.signal("TERM", visor.pidOf("relay"));
      awaitProcesses(0);
    }
  }

  @Test
  void aBuildThatCannotStartLeavesTheOldOneInCharge() throws IOException {
    try (VisorCli visor = new VisorCli(home).withTable();
        LongPlay play = new LongPlay()) {
      Child run = play.start(visor, "--headless");
      play.logIn();
      JsonObject before = visor.status();
      Build good = Build.current();

      visor.ctl(
          RelayRequests.HAND_OVER, new Build(good.javaHome(), good.root(), "nowhere", "").text());
      VisorCli.awaitEnd(run.pid());
      assertThat(visor.status().get("build")).isEqualTo(before.get("build"));
      play.play(20);
      play.awaitSameParties(visor);
    }
  }

  @Test
  void aGameOverTcpIsNotHandedOverInPlayAndCanLogInAgainAfterADeath() throws IOException {
    InetAddress listen = InetAddress.getByName("127.45.0.2");
    try (VisorCli visor = new VisorCli(home);
        ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.45.0.1"))) {
      int port = server.getLocalPort();
      Child run =
          visor.start(
              "run",
              "--game",
              "raw",
              "--server",
              "127.45.0.1",
              "--listen",
              "127.45.0.2",
              "--port",
              port,
              "--headless");
      visor.state();
      try (Socket client = new Socket(listen, port);
          Socket atServer = server.accept()) {
        Await.until("the player", () -> visor.status().get("players").getAsInt() == 1);
        assertThat(visor.refusal("ctl", "restart", "relay")).contains("Log out first");
        killRelay(visor, run.pid());
        assertThat(client.getInputStream().read()).isEqualTo(-1);
      }
      try (Socket client = new Socket(listen, port);
          Socket atServer = server.accept()) {
        client.getOutputStream().write(7);
        assertThat(atServer.getInputStream().read()).isEqualTo(7);
      }
    }
  }

  @Test
  void theDemoEndsWithItsRelay() {
    try (VisorCli visor = new VisorCli(home)) {
      Child demo = visor.start("demo", "--headless");
      visor.state();
      assertThat(visor.refusal("ctl", "restart", "relay")).contains("cannot hand over");
      demo.kill();
      awaitProcesses(0);
    }
  }
}
