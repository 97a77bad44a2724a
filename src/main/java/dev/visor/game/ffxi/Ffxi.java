package dev.visor.game.ffxi;

import dev.visor.base.Finding;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.capture.CaptureFormat;
import dev.visor.capture.TrafficReader;
import dev.visor.game.AddonHosts;
import dev.visor.game.BootLauncher;
import dev.visor.game.Decoder;
import dev.visor.game.Demo;
import dev.visor.game.Game;
import dev.visor.game.GameLoader;
import dev.visor.game.GameOption;
import dev.visor.game.Prompt;
import dev.visor.game.RequiredFile;
import dev.visor.game.Route;
import dev.visor.game.WindowNames;
import dev.visor.game.ffxi.ashita.Ashita;
import dev.visor.game.ffxi.bridge.FfxiAddonHosts;
import dev.visor.game.ffxi.bridge.FfxiBridge;
import dev.visor.game.ffxi.decode.FfxiDecoder;
import dev.visor.game.ffxi.decode.FfxiJournalRules;
import dev.visor.game.ffxi.decode.Subjects;
import dev.visor.game.ffxi.decode.fields.FfxiProtocol;
import dev.visor.game.ffxi.decode.fields.Layout;
import dev.visor.game.ffxi.decode.fields.Layouts;
import dev.visor.game.ffxi.demo.DemoOptions;
import dev.visor.game.ffxi.demo.FfxiDemo;
import dev.visor.game.ffxi.icons.FfxiEffectArt;
import dev.visor.game.ffxi.loader.Xiloader;
import dev.visor.game.ffxi.logs.PacketLogs;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.game.ffxi.names.OpcodeNames;
import dev.visor.game.ffxi.relay.FfxiRelay;
import dev.visor.game.ffxi.relay.FfxiTraffic;
import dev.visor.game.ffxi.wire.CompressionTable;
import dev.visor.game.ffxi.wire.ViewMessage;
import dev.visor.input.Chord;
import dev.visor.packet.Direction;
import dev.visor.packet.JournalRules;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.protocol.Protocol;
import dev.visor.relay.Backup;
import dev.visor.relay.Relay;
import dev.visor.rules.RulesReading;
import dev.visor.scene.EffectArt;
import dev.visor.world.Catalog;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Final Fantasy XI. */
public final class Ffxi implements Game {
  private static final WindowNames WINDOWS =
      new WindowNames(
          List.of("FFXiClass", "pol.exe", "xiloader.exe", "horizon-loader.exe"),
          List.of("FINAL FANTASY XI"));

  private final Map<String, String> options;

  public Ffxi() {
    this(Map.of());
  }

  private Ffxi(Map<String, String> options) {
    this.options = options;
  }

  @Override
  public String id() {
    return "ffxi";
  }

  @Override
  public String title() {
    return "Final Fantasy XI";
  }

  @Override
  public List<GameOption> options() {
    return LoaderOptions.ALL;
  }

  @Override
  public Game with(Map<String, String> chosen) {
    return new Ffxi(Map.copyOf(chosen));
  }

  @Override
  public Catalog catalog() {
    return new FfxiCatalog();
  }

  @Override
  public EffectArt effectArt(Home home) {
    return new FfxiEffectArt(home);
  }

  @Override
  public WindowNames windowNames() {
    return WINDOWS;
  }

  /** Enter confirms. R, T, P and L begin a reply, a tell, or a line to the party or linkshell. */
  @Override
  public Set<Chord> chatKeys() {
    return Chord.all("Space Slash Ctrl+R Ctrl+T Ctrl+P Ctrl+L Alt+R Alt+T Alt+P Alt+L");
  }

  @Override
  public Decoder newDecoder() {
    return new FfxiDecoder();
  }

  @Override
  public @Nullable String opcodeName(Direction direction, int opcode) {
    return OpcodeNames.of(direction, opcode);
  }

  @Override
  public Map<String, Object> fields(Packet packet) {
    Layout layout = Layouts.of(packet.direction(), packet.opcode());
    return layout == null ? Map.of() : layout.values(packet.bytes());
  }

  @Override
  public Protocol protocol() {
    return new FfxiProtocol();
  }

  @Override
  public JournalRules journalRules() {
    return new FfxiJournalRules();
  }

  @Override
  public TrafficReader trafficReader(Home home, Path capture, PacketSink sink) {
    return new FfxiTraffic(CompressionTableFinder.forCapture(home, capture), sink);
  }

  @Override
  public boolean recognizesTraffic(InetSocketAddress to, byte[] buffer, int offset, int length) {
    return ViewMessage.startsAt(buffer, offset, length);
  }

  @Override
  public List<CaptureFormat> captureFormats() {
    return List.of(new PacketLogs());
  }

  @Override
  public Relay relay(Home home, Route route, Prompt prompt, PacketSink sink) {
    return relay(home, route, prompt, sink, Backup.NONE);
  }

  @Override
  public Relay relay(Home home, Route route, Prompt prompt, PacketSink sink, Backup backup) {
    Relay relay =
        FfxiRelay.start(
            LoaderOptions.read(route, options),
            CompressionTableFinder.forPlay(home, prompt),
            sink,
            backup);
    if (backup.inherited() == null) {
      Log.info(
          "Relaying to " + route.server() + ". Start xiloader with --server " + route.listen());
    }
    return relay;
  }

  @Override
  public boolean survivesRelay() {
    return true;
  }

  @Override
  public Demo demo(PacketSink sink, Consumer<String> chatLog) {
    return FfxiDemo.start(DemoOptions.lively(), sink, chatLog);
  }

  @Override
  public RequiredFile requiredFile() {
    return new RequiredFile(
        "compression table",
        "2 KB, from LandSandBoat",
        CompressionTable.SOURCE,
        CompressionTable::isMissing,
        CompressionTable::download);
  }

  @Override
  public GameLoader loader() {
    return new Xiloader();
  }

  @Override
  public AddonHosts addonHosts() {
    return new FfxiAddonHosts();
  }

  @Override
  public BootLauncher bootLauncher() {
    return new Ashita();
  }

  @Override
  public List<RulesReading> rulesRead() {
    return KnownServers.READINGS;
  }

  @Override
  public Relay bridge(Home home, PacketSink sink) {
    Relay bridge = FfxiBridge.start(home, sink);
    Log.info("Waiting for the addon in the game. To set it up: visor bridge install FOLDER");
    return bridge;
  }

  @Override
  public List<Finding> diagnoseFiles(Home home) {
    return List.of(CompressionTable.diagnose(home), new FfxiEffectArt(home).diagnose());
  }

  @Override
  public List<Finding> diagnoseRoute(String listen, @Nullable String server) {
    return server == null
        ? FfxiRelay.diagnosePorts(LoaderOptions.read(new Route(listen, ""), options))
        : FfxiRelay.diagnose(LoaderOptions.read(new Route(listen, server), options));
  }

  @Override
  public OptionalLong subjectOf(Packet packet) {
    return Subjects.of(packet);
  }
}
