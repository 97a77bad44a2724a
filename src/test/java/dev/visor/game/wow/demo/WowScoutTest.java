package dev.visor.game.wow.demo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.VisorCli;
import dev.visor.console.Scrollback;
import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Movement;
import dev.visor.game.wow.message.UpdateField;
import dev.visor.game.wow.message.UpdateValues;
import dev.visor.game.wow.message.Updates;
import dev.visor.game.wow.message.Vec3;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Version;
import dev.visor.relay.Reachability;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of WoWScout's manual, in a {@code visor run} that was given its password. */
class WowScoutTest {
  private static final String PASSWORD = "Sesame-1";
  private static final Version VERSION = Version.WRATH;
  private static final long KARTER = 0xF130_0000_0700_0009L;
  private static final String HI = "CMSG_MESSAGECHAT 0100000007000000486900";

  @TempDir Path home;

  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

  private static String squeezed(String text) {
    return text.replaceAll(" +-- \\w+", "").replaceAll("\\s+", " ").strip();
  }

  private static String manual() throws IOException {
    return squeezed(Files.readString(Shared.path("reference/wowscout.txt")));
  }

  /** The manual must print these commands in this order, each with the reply that Visor gives. */
  private static void example(VisorCli visor, String... commands) throws IOException {
    StringBuilder transcript = new StringBuilder();
    for (String command : commands) {
      String reply = visor.ctl(command.split(" ", -1));

      transcript.append(" > ").append(command).append(' ').append(reply);
    }
    assertThat(manual()).contains(squeezed(transcript.toString()));
  }

  private static Fields create(long guid, int type, int flags, Vec3 at) {
    return new Fields()
        .with("type", Updates.type(VERSION, Updates.Kind.CREATE))
        .with("guid", guid)
        .with("object_type", type)
        .with(
            "movement",
            new Fields().with("update_flags", Movement.LIVING | flags).with("position", at))
        .with(
            "values", new UpdateValues(new TreeMap<>(Map.of(UpdateField.ENTRY.index(VERSION), 7))));
  }

  private void host(StandInConnection line) throws IOException {
    line.send("SMSG_NAME_QUERY_RESPONSE", new Fields().with("guid", 1).with("name", "Nureya"));
    line.send(
        "SMSG_CREATURE_QUERY_RESPONSE",
        new Fields().with("entry", 7).with("name", "Lieutenant Karter"));
    line.send(
        "SMSG_UPDATE_OBJECT",
        new Fields()
            .with(
                "blocks",
                List.of(
                    create(1, Updates.PLAYER, Movement.SELF, new Vec3(-8701.43f, 402.32f, 100.62f)),
                    create(KARTER, Updates.UNIT, 0, new Vec3(-8753.58f, 400.979f, 101.056f)))));
    while (true) {
      Frame frame = line.readFrame();
      heard.add(line.nameOf(frame) + " " + HexFormat.of().formatHex(frame.body()));
    }
  }

  private String next() throws InterruptedException {
    return requireNonNull(heard.poll(1, TimeUnit.MINUTES));
  }

  private static void say(StandInConnection game, String text) throws IOException {
    game.send(
        "CMSG_MESSAGECHAT", new Fields().with("type", 1).with("language", 7).with("text", text));
  }

  @Test
  void theExamplesGiveWhatIsPrinted() throws Exception {
    int port;
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = probe.getLocalPort();
    }
    try (StandInServer server = new StandInServer(VERSION, PASSWORD, this::host);
        VisorCli visor = new VisorCli(home)) {
      Child run =
          visor.start(
              "run",
              "--game",
              "wow",
              "--server",
              Reachability.text(server.address()),
              "--listen",
              "127.0.0.1:" + port,
              "--headless",
              "--edit",
              "--record",
              home.resolve("all.visor"));
      run.tell(PASSWORD);
      visor.state();
      StandInClient client = new StandInClient(VERSION, port);
      client.logOn(PASSWORD);
      try (StandInConnection game = client.enterRealm()) {
        game.readFrame();
        game.send("CMSG_SET_SELECTION", new Fields().with("guid", KARTER));
        String selection = next();
        Await.until("the target", () -> !visor.state().get("target_id").isJsonNull());
        watch(visor, game);
        recall(visor, game);
        edit(visor, game);
        example(visor, "makepkt 0x13d", "put64 $targetg", "send");
        assertThat(next()).isEqualTo(selection);
      }
      visor.ctl("quit");
      assertThat(run.exitStatus()).isZero();

      visor.run("export", home.resolve("all.visor"), "-o", home.resolve("all.pkt"));
      assertThat(visor.run("decode", home.resolve("all.pkt")))
          .contains("Nureya", "target: Lieutenant Karter");
      StringBuilder written = new StringBuilder(run.lines().toString());
      try (Stream<Path> files = Files.walk(home)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          written.append(Files.readString(file, ISO_8859_1));
        }
      }
      assertThat(written)
          .doesNotContainIgnoringCase(PASSWORD)
          .doesNotContain(
              new String(server.key().bytes(), ISO_8859_1),
              new String(client.key().bytes(), ISO_8859_1));
    }
  }

  private void watch(VisorCli visor, StandInConnection game) throws Exception {
    example(visor, "log outgoing");
    example(visor, "whitelist all", "whitelist 0xbb", "whitelist name jump");
    example(visor, "blacklist all", "blacklist 0xbb", "blacklist name jump");
    example(visor, "lookup name chat", "lookup 0x95");
    visor.ctl("whitelist", "name", "chat");
    say(game, "Hello world!");
    next();
    Supplier<Optional<String>> logged =
        () ->
            new Gson()
                    .fromJson(visor.ctl("internal:console-read", "0", "0"), Scrollback.Page.class)
                    .entries()
                    .stream()
                    .filter(entry -> entry.style() == Scrollback.Style.PACKET)
                    .map(Scrollback.Entry::text)
                    .findFirst();
    Await.until("the log", () -> logged.get().isPresent());
    assertThat(manual()).contains("> whitelist name chat " + squeezed(logged.get().orElseThrow()));
  }

  private void recall(VisorCli visor, StandInConnection game) throws Exception {
    example(visor, "echo My name is $playern and my position is $playerp");
    example(
        visor,
        "setv my_variable 50",
        "subv my_variable 13",
        "echo 50 - 13 = $my_variable",
        "setv my_position $playerp",
        "echo My position is $my_position",
        "setv my_position {$playerx,$playery,$playerz}",
        "addv my_position {0,0,10}",
        "echo My position is $my_position");
    for (String part :
        List.of(
            "position is $targetp",
            "x-position is $targetx",
            "y-position is $targety",
            "z-position is $targetz",
            "name is $targetn")) {
      example(visor, "echo My targets " + part);
    }
    game.send("CMSG_TIME_SYNC_RESP", new Fields().with("time", 1_809_000_000));
    next();
    Await.until(
        "the client's clock", () -> visor.ctl("echo", "$timestamp").matches("1809\\d{6}\\s*"));
  }

  private void edit(VisorCli visor, StandInConnection game) throws Exception {
    String bytes = "0x95 01 00 00 00 07 00 00 00 48 69 00";
    example(
        visor,
        "makepkt 0x95",
        "put32 1",
        "put32 7",
        "puts Hi",
        "send",
        "send " + bytes,
        "send queue " + bytes,
        "send");
    assertThat(List.of(next(), next(), next())).containsOnly(HI);

    example(visor, "block name jump");
    game.send("MSG_MOVE_JUMP", new Fields());
    say(game, "Hi");
    assertThat(next()).isEqualTo(HI);
    example(visor, "unblock name jump");
    assertThat(visor.ctl("send")).contains("Sent 1 ");
    assertThat(next()).startsWith("MSG_MOVE_JUMP");
    example(visor, "flush");

    example(visor, "mod name chat 3 set IMACOOLGUY 1");
    say(game, "Hi");
    say(game, "Hi");
    assertThat(List.of(next(), next()))
        .containsExactly(
            HI.replace("4869", HexFormat.of().formatHex("IMACOOLGUY".getBytes(UTF_8))), HI);
  }
}
