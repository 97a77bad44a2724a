package dev.visor.game;

import dev.visor.base.Finding;
import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.capture.CaptureGame;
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
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that Visor knows about one game. */
public interface Game extends CaptureGame {
  /** The name that players know. */
  String title();

  /** The command-line options that this game adds. */
  default List<GameOption> options() {
    return List.of();
  }

  /** This game as the user set it up. The keys are names from {@link #options}. */
  default Game with(Map<String, String> options) {
    return this;
  }

  Catalog catalog();

  /** The game's own pictures of buffs and debuffs, where the player has them. */
  default EffectArt effectArt(Home home) {
    return EffectArt.NONE;
  }

  WindowNames windowNames();

  /** The keys that open the game's chat line, unless the player has changed them. */
  default Set<Chord> chatKeys() {
    return Chord.all("Enter NumEnter Slash");
  }

  Decoder newDecoder();

  @Nullable String opcodeName(Direction direction, int opcode);

  /**
   * This game in the release that a packet comes from. Ask it, and not the game at large, for the
   * names of opcodes.
   */
  default Game releaseOf(Packet packet) {
    return this;
  }

  /** A packet's known fields by name, for display: finite numbers, strings, lists and maps. */
  default Map<String, Object> fields(Packet packet) {
    return Map.of();
  }

  /** Names, fields and framing, for the console and the inspector. */
  default Protocol protocol() {
    return this::opcodeName;
  }

  JournalRules journalRules();

  /**
   * What a packet is about, if an addon that loads later may need it. Of the packets with one
   * subject, the overlay remembers the last.
   */
  default OptionalLong subjectOf(Packet packet) {
    return OptionalLong.empty();
  }

  /** Whether an addon that the player approved may send a command by itself against idling. */
  default boolean allowsKeepAlive() {
    return false;
  }

  /** Whether {@link #relay} asks its prompt for a secret, given these options. */
  default boolean asksForPassword(Map<String, String> options) {
    return false;
  }

  /** Starts relaying, and tells the player where to point the client. */
  Relay relay(Home home, Route route, Prompt prompt, PacketSink sink);

  /** The same, for a game whose connections a later relay can carry on. */
  default Relay relay(Home home, Route route, Prompt prompt, PacketSink sink, Backup backup) {
    return relay(home, route, prompt, sink);
  }

  /** Whether the relay uses its backup. One over TCP cannot: its connections end with it. */
  default boolean survivesRelay() {
    return false;
  }

  /** What must be downloaded before {@link #relay} can start, if anything. */
  default @Nullable RequiredFile requiredFile() {
    return null;
  }

  /** The program that the start window can launch once the relay listens, if there is one. */
  default @Nullable GameLoader loader() {
    return null;
  }

  /** Null for a game without a {@link #bridge}. */
  default @Nullable AddonHosts addonHosts() {
    return null;
  }

  /** What most players start the game with, if that has boot profiles. */
  default @Nullable BootLauncher bootLauncher() {
    return null;
  }

  /** What was read of the rules of the game's servers. */
  default List<RulesReading> rulesRead() {
    return List.of();
  }

  /** Starts listening for an addon inside the game. */
  default Relay bridge(Home home, PacketSink sink) {
    throw new VisorException(title() + " has no bridge. Use --server.");
  }

  /**
   * Starts a stand-in server and client, with the real relay between them. The consumer gets the
   * client's chat log.
   */
  default Demo demo(PacketSink sink, Consumer<String> chatLog) {
    throw new VisorException(title() + " has no demo. Try: visor demo");
  }

  /** What {@code visor doctor} says about the files that the game needs. */
  default List<Finding> diagnoseFiles(Home home) {
    return List.of();
  }

  /** Whether the relay's ports are free and, if a server is named, whether it answers. */
  List<Finding> diagnoseRoute(String listen, @Nullable String server);
}
