package dev.visor.game.wow;

import dev.visor.base.Finding;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.capture.CaptureFormat;
import dev.visor.capture.TrafficReader;
import dev.visor.game.Decoder;
import dev.visor.game.Demo;
import dev.visor.game.Game;
import dev.visor.game.GameOption;
import dev.visor.game.Prompt;
import dev.visor.game.Route;
import dev.visor.game.WindowNames;
import dev.visor.game.wow.decode.WowDecoder;
import dev.visor.game.wow.decode.WowJournalRules;
import dev.visor.game.wow.demo.WowDemo;
import dev.visor.game.wow.message.Layout;
import dev.visor.game.wow.message.Messages;
import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.names.WowCatalog;
import dev.visor.game.wow.names.WowEffectArt;
import dev.visor.game.wow.pkt.PktFormat;
import dev.visor.game.wow.relay.Addresses;
import dev.visor.game.wow.relay.KeySource;
import dev.visor.game.wow.relay.Mode;
import dev.visor.game.wow.relay.WowRelay;
import dev.visor.game.wow.relay.WowTraffic;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.packet.JournalRules;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.protocol.Protocol;
import dev.visor.relay.Relay;
import dev.visor.scene.EffectArt;
import dev.visor.world.Catalog;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** World of Warcraft 1.12.1, 2.4.3, 3.3.5 and 4.3.4. */
public final class Wow implements Game {
  private static final String KEY_FILE = "--key-file";
  private static final String KEY_COMMAND = "--key-command";
  private static final String CLIENT_VERSION = "--client-version";

  private final Map<String, String> options;

  /** Whose opcodes are meant. Each packet says its own. */
  private final Version release;

  public Wow() {
    this(Map.of(), Version.WRATH);
  }

  private Wow(Map<String, String> options, Version release) {
    this.options = options;
    this.release = release;
  }

  @Override
  public String id() {
    return WowRelay.GAME;
  }

  @Override
  public String title() {
    return "World of Warcraft";
  }

  @Override
  public List<GameOption> options() {
    return List.of(
        new GameOption(
            KEY_FILE,
            "FILE",
            "Your own server's session key, in hex. Without one, run asks for your password.",
            true),
        new GameOption(
            KEY_COMMAND,
            "COMMAND",
            "Prints the session key of $VISOR_ACCOUNT, at each logon.",
            false),
        new GameOption(
            CLIENT_VERSION,
            "VERSION",
            "Such as 1.12.1, for a .pkt file that does not say, and for the console before a login.",
            true));
  }

  @Override
  public Game with(Map<String, String> chosen) {
    if (chosen.containsKey(KEY_FILE) && chosen.containsKey(KEY_COMMAND)) {
      throw new VisorException("Give either " + KEY_FILE + " or " + KEY_COMMAND + ".");
    }
    String named = chosen.get(CLIENT_VERSION);
    Version version = named == null ? release : Version.named(named);
    if (version == null) {
      throw new VisorException(
          CLIENT_VERSION + " '" + named + "' is not known. Choose from: " + Version.listed());
    }
    return new Wow(Map.copyOf(chosen), version);
  }

  @Override
  public Game releaseOf(Packet packet) {
    Version version = Envelope.version(packet.bytes());
    return version == null || version == release ? this : new Wow(options, version);
  }

  @Override
  public Catalog catalog() {
    return new WowCatalog();
  }

  @Override
  public EffectArt effectArt(Home home) {
    return new WowEffectArt();
  }

  @Override
  public WindowNames windowNames() {
    return new WindowNames(
        List.of(
            "GxWindowClassD3d",
            "GxWindowClassD3d9Ex",
            "GxWindowClassOpenGl",
            "GxWindowClass",
            "wow.exe",
            "wow-64.exe"),
        List.of("World of Warcraft"));
  }

  @Override
  public Decoder newDecoder() {
    return new WowDecoder();
  }

  @Override
  public @Nullable String opcodeName(Direction direction, int opcode) {
    return Opcodes.of(release).name(opcode);
  }

  @Override
  public Map<String, Object> fields(Packet packet) {
    Version version = Envelope.version(packet.bytes());
    Layout layout =
        version == null ? null : Messages.layout(version, packet.direction(), packet.opcode());
    Map<String, Object> fields = new LinkedHashMap<>();
    if (version != null && layout != null) {
      layout
          .read(version, Envelope.body(packet.bytes()))
          .fields()
          .asMap()
          .forEach((name, value) -> fields.put(name, WowProtocol.shown(value)));
    }
    return fields;
  }

  @Override
  public Protocol protocol() {
    return new WowProtocol(release);
  }

  @Override
  public JournalRules journalRules() {
    return new WowJournalRules();
  }

  @Override
  public TrafficReader trafficReader(Home home, Path capture, PacketSink sink) {
    KeySource source = keySource();
    return new WowTraffic(source == null ? List.of() : source.read(""), sink);
  }

  @Override
  public boolean recognizesTraffic(InetSocketAddress to, byte[] buffer, int offset, int length) {
    return WowTraffic.recognizes(buffer, offset, length);
  }

  @Override
  public List<CaptureFormat> captureFormats() {
    return List.of(new PktFormat(options.containsKey(CLIENT_VERSION) ? release : null));
  }

  private @Nullable KeySource keySource() {
    String file = options.get(KEY_FILE);
    String command = options.get(KEY_COMMAND);
    if (file != null && !KeySource.parse(file).isEmpty() && !Files.exists(Path.of(file))) {
      throw new VisorException(KEY_FILE + " takes the name of a file, not the key itself.");
    }
    return file != null
        ? new KeySource.InFile(Path.of(file))
        : command != null ? new KeySource.FromCommand(command) : null;
  }

  @Override
  public boolean asksForPassword(Map<String, String> chosen) {
    return !chosen.containsKey(KEY_FILE) && !chosen.containsKey(KEY_COMMAND);
  }

  @Override
  public Relay relay(Home home, Route route, Prompt prompt, PacketSink sink) {
    Addresses addresses = Addresses.of(route);
    KeySource source = keySource();
    WowRelay relay =
        WowRelay.start(
            addresses, source != null ? new Mode.Key(source) : askPassword(prompt), sink);
    Log.info(
        "Relaying to "
            + route.server()
            + ". Put this line into the game's realmlist.wtf: set realmlist "
            + route.listen());
    return relay;
  }

  private static Mode askPassword(Prompt prompt) {
    return prompt
        .secret("Your account's password (kept in memory only):")
        .filter(typed -> typed.length > 0)
        .map(Mode.Password::new)
        .orElseThrow(
            () ->
                new VisorException(
                    "Visor needs your account's password, typed at its prompt in a terminal. For a server of your own, "
                        + KEY_FILE
                        + " FILE needs none."));
  }

  @Override
  public Demo demo(PacketSink sink, Consumer<String> chatLog) {
    return WowDemo.start(release, sink, chatLog);
  }

  @Override
  public List<Finding> diagnoseRoute(String listen, @Nullable String server) {
    return Addresses.diagnose(listen, server);
  }
}
