package dev.visor.addon.engine;

import static java.util.Objects.requireNonNullElse;

import dev.visor.addon.manifest.Manifest;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.input.Chord;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One life of an addon in the host: what it has been told, and what it last asked for. */
final class LoadedAddon {
  private static final long SHORTEST_WAKE = Micros.SECOND / 60;
  private static final double LONGEST_WAKE_SECONDS = 86_400;
  private static final int MOST_NAMES = 64;

  /** How far it may get ahead of working half of the time. */
  private static final long MOST_DEBT = 15 * Micros.SECOND;

  private final WorldChanges news;
  private final PictureReader pictures;
  private final Requests requests;
  private Running running;
  private boolean wantsPackets;
  private boolean wrote;
  private boolean resized;
  private boolean wantsRestart;
  private boolean wantsRetry;
  private long due = Micros.NEVER;
  private @Nullable Moment last;
  private long debt;

  LoadedAddon(Running running, Engine.Setup setup, Consumer<List<String>> commands, long clock) {
    this.running = running;
    news = new WorldChanges(setup.game().catalog());
    pictures = new PictureReader(running.mounts());
    requests = new Requests(running, setup, pictures, commands, clock);
  }

  Running running() {
    return running;
  }

  Requests requests() {
    return requests;
  }

  long due() {
    return due;
  }

  /** Whether it has written a file since this was last asked. */
  boolean takeWrote() {
    boolean result = wrote;
    wrote = false;
    return result;
  }

  /** It has laid itself out for another size of picture. */
  boolean wantsRestart() {
    return wantsRestart;
  }

  /** It failed before the login, and may do better now. */
  boolean wantsRetry() {
    return wantsRetry;
  }

  boolean needsTurn(Moment moment, List<Packet> packets) {
    return last == null
        || moment.clock() >= due
        || news.isBehind(moment.world())
        || !moment.size().equals(last.size())
        || (wantsPackets && !packets.isEmpty());
  }

  Table input(Moment moment, List<Packet> packets) {
    debt = last == null ? 0 : Math.max(0, debt - (moment.clock() - last.clock()) / 2);
    resized |= last != null && !last.size().equals(moment.size());
    last = moment;
    return new Table()
        .with("now", Micros.toSeconds(moment.now()))
        .with("clock", Micros.toSeconds(moment.clock()))
        .with("width", moment.size().width())
        .with("height", moment.size().height())
        .with("world", news.isBehind(moment.world()) ? news.catchUp(moment.world()) : null)
        .with("packets", wantsPackets ? tables(packets) : List.of());
  }

  /** What the first turn has beside its input. */
  Table introduced(Table input, String game, boolean awaitLogin, List<Packet> recalled) {
    Manifest manifest = running.manifest();
    return input
        .with("recalled", manifest.kind() == Manifest.Kind.WINDOWER ? tables(recalled) : null)
        .with(
            "addon",
            new Table()
                .with("name", manifest.name())
                .with("kind", WorldChanges.word(manifest.kind()))
                .with("files", manifest.files())
                .with("tags", manifest.tags())
                .with("game", game)
                .with("await_login", awaitLogin)
                .with(
                    "permissions",
                    running.granted().stream()
                        .collect(Collectors.toMap(Permission::toString, unused -> true))));
  }

  private static List<List<Object>> tables(List<Packet> packets) {
    return packets.stream()
        .filter(packet -> packet.direction() != Direction.FROM_BRIDGE)
        .map(
            packet ->
                List.<Object>of(
                    packet.direction() == Direction.TO_CLIENT, packet.opcode(), packet.bytes()))
        .toList();
  }

  /** Takes in a turn's output. Throws a {@link VisorException} if the addon cannot go on. */
  void accept(AddonJson output, Outcome turn, long clock, long spent) {
    AddonJson wishes = output.group("wishes");
    debt += spent;
    if (wishes.flag("failed")) {
      throw new VisorException(requireNonNullElse(turn.failure, "its files did not run"));
    }
    if (debt > MOST_DEBT) {
      throw new VisorException("it kept the other addons waiting most of the time");
    }
    turn.refusal = wishes.has("refusal") ? wishes.text("refusal") : null;
    wrote |= wishes.flag("wrote");
    wantsRetry = wishes.flag("retry");
    wantsRestart = resized && wishes.flag("restart");
    wantsPackets = wishes.flag("packets") && running.granted().contains(Permission.PACKETS);
    due =
        wishes.has("wake")
            ? clock
                + Math.max(
                    SHORTEST_WAKE, Micros.ofSeconds(wishes.number("wake", 0, LONGEST_WAKE_SECONDS)))
            : Micros.NEVER;
    boolean keys = running.granted().contains(Permission.KEYS);
    running =
        new Running(
            running.manifest(),
            running.granted(),
            running.mounts(),
            output.has("picture") ? pictures.read(output.list("picture")) : running.picture(),
            wishes.texts("commands").stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(Manifest::isName)
                .distinct()
                .sorted()
                .limit(MOST_NAMES)
                .toList(),
            wishes.texts("chords").stream()
                .limit(keys ? MOST_NAMES : 0)
                .flatMap(chord -> Chord.parse(chord).stream())
                .collect(Collectors.toUnmodifiableSet()),
            keys && wishes.flag("keys"));
  }
}
