package dev.visor.addon;

import dev.visor.addon.engine.Engine;
import dev.visor.addon.engine.Moment;
import dev.visor.addon.engine.Outlet;
import dev.visor.addon.engine.Running;
import dev.visor.addon.engine.Sketch;
import dev.visor.addon.engine.Table;
import dev.visor.addon.host.Mounts;
import dev.visor.addon.manifest.Library;
import dev.visor.addon.manifest.Manifest;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.SafeText;
import dev.visor.config.Problem;
import dev.visor.game.Decoder;
import dev.visor.game.Dissector;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.palette.macro.Macro;
import dev.visor.world.World;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs an addon against a capture, as fast as it can and on the capture's clock. */
public final class DryRun implements Outlet {
  /** A command for the addon, at so many seconds into the capture; infinite for its end. */
  public record Order(double seconds, List<String> words) {}

  /** A long silence in a capture is crossed in about this many steps. */
  private static final int MOST_STEPS = 5000;

  /** For animations to end. */
  private static final long SETTLING = 2 * Micros.SECOND;

  private final Consumer<String> out;
  private final Dissector dissector;
  private final Engine engine;
  private final Map<Integer, Decoder> clients = new LinkedHashMap<>();
  private Moment moment;
  private int errors;

  public DryRun(
      Dissector dissector, TextMetrics metrics, Size size, long start, Consumer<String> out) {
    this.dissector = dissector;
    this.out = out;
    moment = new Moment(World.EMPTY, start, start, size);
    engine =
        new Engine(
            new Engine.Setup(dissector.game(), dissector::definitions, metrics, this, () -> {}),
            moment);
  }

  /**
   * Returns what the addon last drew.
   *
   * @param addons in the order of loading, each with all the permissions that it asks for
   * @param events gives null at the end
   * @param seconds how much of the capture to play; infinite for all
   */
  public List<Sketch> play(
      Library library,
      List<Manifest> addons,
      Supplier<@Nullable FeedEvent> events,
      double seconds,
      List<Order> orders) {
    long start = moment.now();
    String name = addons.get(addons.size() - 1).name();
    Deque<Order> waiting =
        new ArrayDeque<>(
            orders.stream().sorted(Comparator.comparingDouble(Order::seconds)).toList());
    try (engine) {
      for (Manifest addon : addons) {
        if (errors == 0) {
          engine.load(
              addon, addon.granted(Set.of(Permission.values())), Mounts.of(addon, library), true);
        }
      }
      for (FeedEvent event = events.get();
          event != null && !engine.running().isEmpty();
          event = events.get()) {
        double at = Micros.toSeconds(event.time() - start);
        obey(waiting, Math.min(at, seconds), start, name);
        if (at > seconds) {
          break;
        }
        accept(event);
      }
      if (Double.isFinite(seconds)) {
        obey(waiting, seconds, start, name);
        passTo(start + Micros.ofSeconds(seconds));
      }
      engine
          .running()
          .forEach(addon -> engine.tell(addon.name(), Table.event("end of capture"), false));
      waiting.forEach(order -> obey(order, name));
      settle();
      return engine.running().stream()
          .filter(addon -> addon.name().equals(name))
          .flatMap(addon -> addon.picture().stream())
          .toList();
    }
  }

  public int errors() {
    return errors;
  }

  private void obey(Deque<Order> waiting, double until, long start, String name) {
    while (!waiting.isEmpty() && waiting.element().seconds <= until) {
      passTo(start + Micros.ofSeconds(waiting.element().seconds));
      obey(waiting.remove(), name);
    }
  }

  private void obey(Order order, String name) {
    String command = order.words.get(0).replaceFirst("^/{1,2}", "").toLowerCase(Locale.ROOT);
    Optional<Running> owner = engine.ownerOf(command);
    if (owner.isPresent()) {
      engine
          .tell(
              owner.get().name(),
              Engine.command(command, order.words.subList(1, order.words.size())),
              true)
          .refusal()
          .ifPresent(why -> error(name, why));
    } else if (!engine.running().isEmpty()) {
      error(name, name + " has no command " + Problem.quote(command));
    }
  }

  /** Follows the client that has been logged in the longest. */
  private void accept(FeedEvent event) {
    passTo(event.time());
    List<Packet> packets = List.of();
    if (event instanceof Packet packet) {
      Decoder client =
          clients.computeIfAbsent(packet.connection(), unused -> dissector.newDecoder());
      client.accept(packet);
      packets = followed().map(client::equals).orElse(true) ? List.of(packet) : packets;
    } else if (event instanceof FeedEvent.Closed closed) {
      clients.remove(closed.connection());
    }
    moment =
        new Moment(
            followed().map(Decoder::world).orElse(World.EMPTY),
            moment.now(),
            moment.clock(),
            moment.size());
    engine.advance(moment, packets);
  }

  private Optional<Decoder> followed() {
    return clients.values().stream()
        .filter(client -> client.world().phase() != World.Phase.LOGGED_OUT)
        .findFirst();
  }

  private void passTo(long time) {
    long least = (time - moment.clock()) / MOST_STEPS;
    while (engine.due() <= time && moment.clock() < time) {
      long next = Math.min(time, Math.max(engine.due(), moment.clock() + least));
      moment = new Moment(moment.world(), next, next, moment.size());
      engine.advance(moment, List.of());
    }
    long now = Math.max(time, moment.clock());
    moment = new Moment(moment.world(), now, now, moment.size());
    engine.advance(moment, List.of());
  }

  /** More frames, in which no time passes. */
  private void settle() {
    for (long frame = 0; frame < SETTLING; frame += Micros.SECOND / 30) {
      engine.advance(moment, List.of());
      engine.running().forEach(addon -> engine.tell(addon.name(), Table.event("settle"), false));
    }
  }

  @Override
  public void print(String addon, String line) {
    out.accept(addon + ": " + line);
  }

  @Override
  public void log(String addon, Log.Level level, String line) {
    print(
        addon,
        (level == Log.Level.INFO ? "" : level.name().toLowerCase(Locale.ROOT) + ": ") + line);
  }

  @Override
  public void error(String addon, String text) {
    errors++;
    ("error: " + text).lines().map(SafeText::line).forEach(out);
  }

  @Override
  public void stopped(String addon, String text) {
    error(addon, text);
  }

  @Override
  public void send(String addon, Macro lines) {
    lines.chatLines().forEach(line -> out.accept(addon + " would send: " + line));
  }
}
