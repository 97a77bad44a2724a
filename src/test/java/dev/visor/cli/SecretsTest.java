package dev.visor.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import dev.visor.Secrets;
import dev.visor.VisorCli;
import dev.visor.game.ffxi.demo.LongPlay;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretsTest {
  @TempDir Path home;

  @Test
  void aWholeLoginLeavesNoSecretInAnyFileOrOutput() throws IOException {
    Path recording = home.resolve("play.visor");
    try (VisorCli visor = new VisorCli(home).withTable();
        LongPlay play = new LongPlay()) {
      Child run = play.start(visor, "--headless", "--record", recording, "--record-chat");
      Child console = visor.start("console", "--follow");
      console.tell("log");
      console.tell("echo listening");
      console.await("listening");
      String name = play.logIn();
      while (play.zoneChanges() < 2) {
        play.play(1);
      }
      play.awaitSameParties(visor);
      console.await("the log", line -> line.contains(name));
      String answers = visor.ctl("status") + visor.ctl("state");
      visor.ctl("quit", "now");
      assertThat(run.exitStatus()).isZero();
      visor.run("export", recording, "--chat", "-o", home.resolve("play.pcapng"));
      visor.run("export", recording, "--chat", "-o", home.resolve("play.log"));

      Secrets secrets = play.secrets();
      assertThat(secrets.foundUnder(home)).isEmpty();
      assertThat(secrets.foundIn(run.lines() + answers + console.lines())).isEmpty();
      // The search does find what is there.
      assertThat(new Secrets().add("name", (name + "\0").getBytes(US_ASCII)).foundUnder(home))
          .contains("play.visor: name", "play.pcapng: name");
    }
  }
}
