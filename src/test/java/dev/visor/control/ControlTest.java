package dev.visor.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.VisorException;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlTest {
  @TempDir Path folder;
  private final List<List<String>> received = new CopyOnWriteArrayList<>();

  private Reply echo(List<String> words) {
    received.add(words);
    if (words.contains("bad")) {
      throw new VisorException("No.");
    }
    return Reply.done(String.join("|", words));
  }

  @Test
  void carriesWordsAndRefusals() {
    Path file = folder.resolve("endpoint");
    try (ControlServer unused = ControlServer.start(file, this::echo)) {
      assertThat(ControlClient.ask(file, List.of("xp", "a b", "ケアル\n")))
          .contains(Reply.done("xp|a b|ケアル\n"));
      assertThat(ControlClient.ask(file, List.of("bad"))).contains(Reply.refused("No."));
    }
    assertThat(file).doesNotExist();
    assertThat(ControlClient.ask(file, List.of("xp"))).isEmpty();
  }

  @Test
  void aCallerWithoutTheTokenIsNotHeard() throws IOException {
    Path file = folder.resolve("endpoint");
    try (ControlServer unused = ControlServer.start(file, this::echo)) {
      Path guessed = folder.resolve("guessed");
      Endpoint.withNewToken(Endpoint.read(file).orElseThrow().port()).write(guessed);
      assertThat(ControlClient.ask(guessed, List.of("quit"))).isEmpty();
      assertThat(received).isEmpty();
    }
  }

  @Test
  void rubbishAfterTheTokenLeavesTheServerWorking() throws IOException {
    Path file = folder.resolve("endpoint");
    Random random = new Random(5);
    try (ControlServer unused = ControlServer.start(file, this::echo)) {
      Endpoint endpoint = Endpoint.read(file).orElseThrow();
      for (int i = 0; i < 100; i++) {
        byte[] rubbish = new byte[random.nextInt(64)];
        random.nextBytes(rubbish);
        try (Socket socket = new Socket(endpoint.address().getAddress(), endpoint.port())) {
          socket.getOutputStream().write(endpoint.token().getBytes(StandardCharsets.US_ASCII));
          socket.getOutputStream().write(rubbish);
        }
      }
      assertThat(ControlClient.ask(file, List.of("state"))).contains(Reply.done("state"));
    }
  }

  @Test
  void theRelayPassesOnWhatIsNotItsOwn() {
    RunFolder run = new RunFolder(folder);
    assertThat(run.ask(List.of("state"))).isEmpty();
    try (ControlServer relay =
        ControlServer.start(
            run.relay(),
            words -> words.contains("status") ? Reply.done("relay") : Reply.ELSEWHERE)) {
      assertThat(run.ask(List.of("state")).orElseThrow().text()).contains("overlay is closed");
      try (ControlServer overlay = ControlServer.start(run.overlay(), this::echo)) {
        assertThat(run.ask(List.of("state"))).contains(Reply.done("state"));
        assertThat(run.ask(List.of("status"))).contains(Reply.done("relay"));
      }
    }
  }
}
