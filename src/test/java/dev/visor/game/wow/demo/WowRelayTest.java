package dev.visor.game.wow.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.base.Log;
import dev.visor.feed.Journal;
import dev.visor.game.Decoder;
import dev.visor.game.wow.Vectors;
import dev.visor.game.wow.decode.WowDecoder;
import dev.visor.game.wow.decode.WowJournalRules;
import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Handshake;
import dev.visor.game.wow.message.Logon;
import dev.visor.game.wow.message.Messages;
import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.relay.Addresses;
import dev.visor.game.wow.relay.KeySource;
import dev.visor.game.wow.relay.Mode;
import dev.visor.game.wow.relay.WowRelay;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.SessionKey;
import dev.visor.game.wow.wire.Srp;
import dev.visor.game.wow.wire.SrpClient;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.relay.Editor;
import dev.visor.world.Effect;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stand-in client and server, through the real relay. */
class WowRelayTest {
  private static final String PASSWORD = "Sesame-1";
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  @TempDir Path folder;

  private final Deque<AutoCloseable> open = new ArrayDeque<>();
  private final List<FeedEvent> events = new CopyOnWriteArrayList<>();
  private final List<String> said = new CopyOnWriteArrayList<>();

  @BeforeEach
  void listen() {
    Consumer<Log.Entry> listener = entry -> said.add(entry.text());
    Log.listen(listener);
    keep((AutoCloseable) () -> Log.unlisten(listener));
  }

  @AfterEach
  void closeAll() throws Exception {
    for (AutoCloseable each : open) {
      each.close();
    }
    assertThat(said)
        .noneMatch(
            text ->
                text.toUpperCase(Locale.ROOT).contains("SESAME")
                    || text.contains("fault in Visor")
                    || text.matches(".*\\p{XDigit}{40}.*"));
  }

  private <T extends AutoCloseable> T keep(T resource) {
    open.push(resource);
    return resource;
  }

  private static Mode password() {
    return new Mode.Password(PASSWORD.toLowerCase(Locale.ROOT).toCharArray());
  }

  private Mode keyFile() {
    return new Mode.Key(new KeySource.InFile(folder.resolve("key")));
  }

  private void saveKey(SessionKey key) throws IOException {
    Files.writeString(folder.resolve("key"), HexFormat.of().formatHex(key.bytes()));
  }

  private WowRelay relay(InetSocketAddress server, Mode mode) {
    return keep(
        WowRelay.start(
            new Addresses(ANY_PORT, server), mode, PacketSink.toEvents("wow", events::add)));
  }

  /**
   * Answers each frame with its body: as Warden's if it is, and else as a pong, compressed in
   * 4.3.4.
   */
  private StandInServer echo(Version version) throws IOException {
    return keep(
        new StandInServer(
            version,
            PASSWORD,
            line -> {
              while (true) {
                Frame frame = line.readFrame();
                Frame answer =
                    new Frame(
                        Opcodes.of(version)
                            .number(
                                line.nameOf(frame).contains("WARDEN")
                                    ? "SMSG_WARDEN_DATA"
                                    : "SMSG_PONG"),
                        frame.body());
                if (version == Version.CATACLYSM) {
                  line.sendCompressed(answer);
                } else {
                  line.send(answer);
                }
              }
            }));
  }

  private static void send(StandInConnection line, String name, String text) throws IOException {
    line.send(new Frame(Opcodes.of(line.version()).number(name), text.getBytes(UTF_8)));
  }

  private static String answer(StandInConnection line) throws IOException {
    return new String(line.readFrame().body(), UTF_8);
  }

  private static void assertEchoes(StandInConnection line, String text) throws IOException {
    send(line, "CMSG_PING", text);
    assertThat(answer(line)).isEqualTo(text);
  }

  private List<Packet> packets() {
    return events.stream().filter(Packet.class::isInstance).map(Packet.class::cast).toList();
  }

  private void awaitFed(String text) {
    Await.until(
        "the feed to have " + text,
        () ->
            packets().stream()
                    .filter(packet -> new String(packet.bytes(), UTF_8).endsWith(text))
                    .count()
                == 2);
  }

  private void awaitSaid(String words) {
    Await.until(
        () -> words + " in " + said, () -> said.stream().anyMatch(text -> text.contains(words)));
  }

  @ParameterizedTest
  @EnumSource
  void passwordModeKeepsTwoKeysThroughAReconnect(Version version) throws IOException {
    StandInServer server = echo(version);
    WowRelay relay = relay(server.address(), password());
    StandInClient client = new StandInClient(version, relay.port());
    client.logOn(PASSWORD);
    assertThat(client.key()).isNotEqualTo(server.key());
    int realmPort = client.realmPort();
    client.reconnect();
    assertThat(client.realmPort()).isEqualTo(realmPort);
    try (StandInConnection line = client.enterRealm()) {
      assertEchoes(line, "x".repeat(40_000));
      assertEchoes(line, "second");
      awaitFed("second");
      assertThat(relay.playersConnected()).isOne();
    }
    Await.until(
        "the end",
        () ->
            relay.playersConnected() == 0
                && events.get(events.size() - 1) instanceof FeedEvent.Closed);
    assertThat(packets())
        .allMatch(
            packet ->
                Envelope.version(packet.bytes()) == version && packet.opcode() < Envelope.LOGON);
    Packet session = packets().get(1);
    assertThat(
            Handshake.digest(
                requireNonNull(
                    Messages.read(
                        version,
                        Direction.TO_SERVER,
                        new Frame(session.opcode(), Envelope.body(session.bytes()))))))
        .containsOnly(0);
  }

  @ParameterizedTest
  @EnumSource
  void keyModeReadsAfreshAndLetsWardenPassUnread(Version version) throws IOException {
    StandInServer server = echo(version);
    StandInClient client = new StandInClient(version, relay(server.address(), keyFile()).port());
    for (String round : List.of("first", "again")) {
      client.logOn(PASSWORD);
      assertThat(client.key()).isEqualTo(server.key());
      saveKey(round.equals("first") ? server.key() : server.key().reversed());
      client.reconnect();
      StandInConnection line = keep(client.enterRealm());
      send(line, "CMSG_WARDEN_DATA", "sealed");
      assertThat(answer(line)).isEqualTo("sealed");
      assertEchoes(line, round);
      awaitFed(round);
    }
    assertThat(packets()).noneMatch(packet -> new String(packet.bytes(), UTF_8).contains("sealed"));
  }

  @Test
  void aKeyThatComesLateCostsNeitherTheConnectionNorAPacket() throws IOException {
    StandInServer server = echo(Version.CATACLYSM);
    WowRelay relay = relay(server.address(), keyFile());
    relay.edit(editor(packet -> packet.bytes()));
    StandInClient client = new StandInClient(Version.CATACLYSM, relay.port());
    client.logOn(PASSWORD);
    StandInConnection line = keep(client.enterRealm());
    assertEchoes(line, "early");
    awaitSaid("when you save the key");
    saveKey(server.key());
    awaitFed("early");
    assertEchoes(line, "late");
    awaitFed("late");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEditorThatComesLateReachesAClientThatIsPlaying(boolean byPassword) throws IOException {
    StandInServer server = echo(Version.WRATH);
    WowRelay relay = relay(server.address(), byPassword ? password() : keyFile());
    StandInClient client = new StandInClient(Version.WRATH, relay.port());
    client.logOn(PASSWORD);
    saveKey(server.key());
    StandInConnection line = keep(client.enterRealm());
    assertEchoes(line, "early");
    awaitFed("early");
    relay.edit(
        editor(packet -> Envelope.wrap(Version.WRATH, packet.opcode(), "edited".getBytes(UTF_8))));
    // The relay takes the editor up between two reads, so one packet may slip through.
    send(line, "CMSG_PING", "late");
    assertThat(answer(line)).isIn("late", "edited");
    send(line, "CMSG_PING", "later");
    assertThat(answer(line)).isEqualTo("edited");
  }

  @Test
  void aCommandIsGivenTheAccount() throws IOException {
    StandInServer server = echo(Version.WRATH);
    StandInClient client =
        new StandInClient(
            Version.WRATH,
            relay(
                    server.address(),
                    new Mode.Key(new KeySource.FromCommand("cat '" + folder + "'/$VISOR_ACCOUNT")))
                .port());
    client.logOn(PASSWORD);
    Files.writeString(
        folder.resolve("VISOR"),
        "sessionkey\n" + Srp.number(server.key().bytes()).toString(16) + "\n");
    assertEchoes(keep(client.enterRealm()), "hello");
    awaitFed("hello");
    assertThatThrownBy(() -> new KeySource.FromCommand("true").read("A'B"))
        .hasMessageContaining("not safe");
    assertThatThrownBy(() -> new KeySource.FromCommand("exit 3").read("A"))
        .hasMessageContaining("status 3");
  }

  @Test
  void passwordModeStopsAtWarden() throws IOException {
    StandInServer server =
        keep(
            new StandInServer(
                Version.VANILLA,
                PASSWORD,
                line -> {
                  line.readFrame();
                  send(line, "SMSG_WARDEN_DATA", "sealed");
                  line.readFrame();
                }));
    StandInClient client =
        new StandInClient(Version.VANILLA, relay(server.address(), password()).port());
    client.logOn(PASSWORD);
    StandInConnection line = keep(client.enterRealm());
    send(line, "CMSG_CHAR_ENUM", "");
    assertThatThrownBy(line::readFrame).isInstanceOf(EOFException.class);
    assertThat(said)
        .containsExactly(
            "This server uses Warden anti-cheat, which Visor does not support. Connect without Visor.");
  }

  @Test
  void anotherProgramCannotUseThePasswordOrTheKey() throws IOException {
    StandInServer server = echo(Version.WRATH);
    StandInClient client =
        new StandInClient(Version.WRATH, relay(server.address(), password()).port());
    client.logOn(PASSWORD);
    SessionKey before = server.key();
    assertThatThrownBy(() -> client.logOn("guess")).hasMessageContaining("refused");
    awaitSaid("not the one given to Visor");
    assertThat(server.key()).isEqualTo(before);

    try (StandInConnection line =
        new StandInConnection(
            new Socket(InetAddress.getLoopbackAddress(), client.realmPort()),
            Version.WRATH,
            Direction.TO_SERVER)) {
      line.readFrame();
      line.send(
          "CMSG_AUTH_SESSION",
          new Fields().with("build", Version.WRATH.build()).with("account", StandInServer.ACCOUNT));
      assertThatThrownBy(line::readFrame).isInstanceOf(EOFException.class);
    }
    assertThat(packets()).isEmpty();
  }

  /** Both ends of a logon through the relay, for the test to play. */
  private record Ends(StandInConnection client, StandInConnection server) {}

  private Ends logon(Mode mode, int build, int security) throws IOException {
    ServerSocket server = keep(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
    Socket socket =
        new Socket(
            InetAddress.getLoopbackAddress(),
            relay((InetSocketAddress) server.getLocalSocketAddress(), mode).port());
    Ends ends =
        new Ends(
            keep(new StandInConnection(socket, Version.WRATH, Direction.TO_SERVER)),
            keep(new StandInConnection(server.accept(), Version.WRATH, Direction.TO_CLIENT)));
    for (byte each :
        Logon.of(Version.WRATH)
            .write(
                Direction.TO_SERVER,
                Logon.CHALLENGE,
                new Fields()
                    .with("protocol", 8)
                    .with("build", build)
                    .with("account", new byte[] {'A'}))) {
      ends.client().write(new byte[] {each});
    }
    assertThat(ends.server().readLogon().integer("build")).isEqualTo(build);
    ends.server()
        .writeLogon(
            Logon.CHALLENGE,
            new Fields()
                .with("public_key", Srp.bytes(BigInteger.TEN))
                .with("generator", new byte[] {7})
                .with("prime", Srp.bytes(Srp.N))
                .with("security", security)
                .with("pin_seed", 77));
    return ends;
  }

  @Test
  void theVersionProofAndSecondFactorsGoOnUnchangedAndARefusalIsExplained() throws IOException {
    Ends ends = logon(password(), Version.WRATH.build(), Logon.PIN | Logon.AUTHENTICATOR);
    Fields challenge = ends.client().readLogon();
    assertThat(challenge.number("pin_seed")).isEqualTo(77);
    byte[] account = {'A'};
    byte[] salt = challenge.bytes("salt");
    SrpClient srp =
        requireNonNull(
            SrpClient.answer(
                account,
                Srp.privateKey(account, Srp.upperCase(PASSWORD), salt),
                salt,
                challenge.bytes("public_key"),
                new Random(9)));
    Fields sent =
        new Fields()
            .with("public_key", srp.publicKey())
            .with("proof", srp.proof())
            .with("version_proof", StandInServer.random(20))
            .with("security", Logon.PIN | Logon.AUTHENTICATOR)
            .with("pin_hash", StandInServer.random(20))
            .with("code", "123456".getBytes(UTF_8));
    ends.client().writeLogon(Logon.PROOF, sent);
    Fields got = ends.server().readLogon();
    List.of("version_proof", "pin_hash", "code")
        .forEach(name -> assertThat(got.bytes(name)).isEqualTo(sent.bytes(name)));
    assertThat(got.bytes("public_key")).isNotEqualTo(srp.publicKey());
    ends.server().write(new byte[] {Logon.PROOF, Logon.BAD_VERSION});
    assertThat(ends.client().readLogon().number("result")).isEqualTo(Logon.BAD_VERSION);
    awaitSaid("checks the client's files");
  }

  @ParameterizedTest
  @CsvSource({"12340, 2, matrix card", "18414, 0, build is 18414"})
  void whatVisorCannotCarryGoesPastIt(int build, int security, String why) throws IOException {
    Ends ends = logon(password(), build, security);
    assertThat(Srp.number(ends.client().readLogon().bytes("public_key"))).isEqualTo(BigInteger.TEN);
    ends.server()
        .writeLogon(
            Logon.REALM_LIST,
            new Fields().with("realms", List.of(new Fields().with("address", "127.0.0.9:1"))));
    assertThat(ends.client().readLogon().groups("realms").get(0).text("address"))
        .isEqualTo("127.0.0.9:1");
    awaitSaid(why);
  }

  @Test
  void eachRealmGetsItsOwnPortAndKeepsAllElse() throws IOException {
    Ends ends = logon(keyFile(), Version.WRATH.build(), 0);
    ends.client().readLogon();
    List<Fields> realms =
        Stream.of("127.0.0.9:8085", "127.0.0.9:73622", "nonsense")
            .map(
                address ->
                    new Fields()
                        .with("name", "Ré")
                        .with("address", address)
                        .with("id", address.length())
                        .with("flags", 4)
                        .with("build", 12340))
            .toList();
    ends.server()
        .writeLogon(
            Logon.REALM_LIST,
            new Fields().with("realms", realms).with("trailer", new byte[] {16, 0}));
    ends.server().close();
    Fields list = ends.client().readLogon();
    assertThat(list.groups("realms"))
        .extracting(realm -> realm.text("address"))
        .doesNotHaveDuplicates()
        .filteredOn(address -> address.startsWith("127.0.0.1:"))
        .hasSize(2);
    assertThat(list.groups("realms"))
        .extracting(realm -> realm.text("name") + realm.number("id") + " " + realm.number("build"))
        .containsExactly("Ré14 12340", "Ré15 12340", "Ré8 12340");
    assertThat(list.bytes("trailer")).containsExactly(16, 0);
  }

  private interface Rule {
    byte @Nullable [] apply(Packet packet);
  }

  private Editor editor(Rule rule) {
    return new Editor() {
      @Override
      public byte @Nullable [] edit(Packet packet) {
        return rule.apply(packet);
      }

      @Override
      public void failed(String text) {
        said.add(text);
      }
    };
  }

  @ParameterizedTest
  @CsvSource({
    "VANILLA, true",
    "BURNING_CRUSADE, false",
    "WRATH, false",
    "CATACLYSM, true",
    "CATACLYSM, false"
  })
  void packetsAreBlockedChangedAndAdded(Version version, boolean byPassword) throws IOException {
    StandInServer server = echo(version);
    WowRelay relay = relay(server.address(), byPassword ? password() : keyFile());
    relay.edit(
        editor(
            packet -> {
              String body = new String(Envelope.body(packet.bytes()), UTF_8);
              if (body.equals("lost " + packet.direction())) {
                return null;
              }
              return body.equals("short")
                  ? Envelope.wrap(version, packet.opcode(), "much longer".getBytes(UTF_8))
                  : packet.bytes();
            }));
    StandInClient client = new StandInClient(version, relay.port());
    client.logOn(PASSWORD);
    saveKey(server.key());
    StandInConnection line = keep(client.enterRealm());
    assertEchoes(line, "ready");
    awaitFed("ready");
    for (String text : List.of("lost TO_SERVER", "lost TO_CLIENT", "short")) {
      send(line, "CMSG_PING", text);
    }
    assertThat(answer(line)).isEqualTo("much longer");
    relay.send(
        1,
        List.of(
            Vectors.packet(
                0,
                version,
                Direction.TO_SERVER,
                new Frame(Opcodes.of(version).number("CMSG_PING"), "added".getBytes(UTF_8)))));
    assertThat(answer(line)).isEqualTo("added");
    assertEchoes(line, "in step");
    Packet warden =
        Vectors.packet(
            0,
            version,
            Direction.TO_SERVER,
            new Frame(Opcodes.of(version).number("CMSG_WARDEN_DATA"), new byte[1]));
    assertThatThrownBy(() -> relay.send(1, List.of(warden))).hasMessageContaining("Warden");
  }

  @ParameterizedTest
  @EnumSource
  void theRaidArrivesAsTheServerHasItAlsoAfterARestart(Version version) throws Exception {
    CompletableFuture<Raid> fought = new CompletableFuture<>();
    StandInServer server =
        keep(
            new StandInServer(
                version,
                PASSWORD,
                line -> {
                  Raid raid = new Raid(line);
                  line.readFrame();
                  raid.begin();
                  for (int tick = 0; tick < 100; tick++) {
                    raid.tick();
                  }
                  fought.complete(raid);
                  send(line, "SMSG_PONG", "over");
                  line.readFrame();
                }));
    StandInClient client = new StandInClient(version, relay(server.address(), password()).port());
    client.logOn(PASSWORD);
    StandInConnection line = keep(client.enterRealm());
    line.send("CMSG_PLAYER_LOGIN", new Fields().with("guid", Raid.SELF));
    while (!answer(line).equals("over")) {}

    Decoder live = new WowDecoder();
    Journal journal = new Journal(new WowJournalRules());
    packets().forEach(live::accept);
    packets().forEach(journal::add);
    World world = live.world();
    assertThat(world.groups()).hasSize(8).allMatch(group -> group.members().size() == 5);
    for (Raider member : fought.get().members()) {
      Unit unit = requireNonNull(world.unit(member.guid));
      assertThat(unit.name()).isEqualTo(member.name);
      assertThat(requireNonNull(unit.job()).id()).isEqualTo(member.playerClass);
      assertThat(unit.position() != null).isEqualTo(member.inSight);
      assertThat(unit.status() == Unit.Status.OFFLINE).isEqualTo(member.status == 0);
      if (member.status != 0) {
        assertThat(unit.health().current()).isEqualTo(member.health);
        assertThat(unit.mana().kind()).isEqualTo(member.powerType);
        assertThat(unit.mana().current())
            .isEqualTo(member.power / (member.maxPower == 1000 ? 10 : 1));
        assertThat(unit.effects())
            .extracting(Effect::id)
            .isEqualTo(member.auras.values().stream().map(Raider.Aura::spell).toList());
      }
    }

    Decoder restarted = new WowDecoder();
    journal.replay(
        1,
        PacketSink.toEvents(
            "wow",
            event -> {
              if (event instanceof Packet packet) {
                restarted.accept(packet);
              }
            }));
    assertThat(restarted.world())
        .usingRecursiveComparison()
        .ignoringFields("chat")
        .isEqualTo(world);
  }
}
