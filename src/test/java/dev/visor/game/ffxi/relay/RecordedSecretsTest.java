package dev.visor.game.ffxi.relay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Secrets;
import dev.visor.VisorCli;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.wire.ViewMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The secrets of real logins, which a network capture holds and nothing made from it may. */
class RecordedSecretsTest {
  private static final int VIEW_PORT = 54001;

  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(strings = {"zone", "keys"})
  void anExportHoldsNoSessionHashAndNoKey(String name) throws IOException {
    Recording recording = Recording.read(name);
    Secrets secrets = new Secrets();
    recording.frames().stream()
        .filter(frame -> frame.to().getPort() == VIEW_PORT)
        .forEach(frame -> secrets.add("a session hash", ViewMessage.sessionHash(frame.payload())));
    recording.seeds().forEach(seed -> secrets.addDigest("a key", seed.bytes()));
    Path capture = Captures.recording(name);
    assertThat(secrets.foundIn(Files.readString(capture, ISO_8859_1))).contains("a session hash");

    try (VisorCli visor = new VisorCli(home).withTable()) {
      visor.run("export", capture, "--chat", "-o", home.resolve("play.visor"));
      assertThat(secrets.foundIn(visor.run("packets", capture))).isEmpty();
      assertThat(secrets.foundUnder(home)).isEmpty();
    }
  }
}
