package dev.visor.addon.engine;

import static java.util.Objects.requireNonNull;

import dev.visor.addon.host.LuaChunk;
import dev.visor.addon.host.Message;
import dev.visor.addon.host.Mounts;
import dev.visor.addon.manifest.Manifest;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.game.Game;
import dev.visor.packet.Packet;
import dev.visor.protocol.Definitions;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.palette.macro.Macro;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the addons of one game client in a process that exists only while one is loaded. Every
 * method waits for Lua, so the overlay calls them from a thread of their own.
 */
public final class Engine implements AutoCloseable {
  /**
   * What addons run with.
   *
   * @param definitions the user's packets, asked for once in an addon's life
   * @param hostEnded called, on any thread, when the host ends
   */
  public record Setup(
      Game game,
      Supplier<Definitions> definitions,
      TextMetrics metrics,
      Outlet outlet,
      Runnable hostEnded) {
    public Setup(Game game, TextMetrics metrics, Outlet outlet, Runnable hostEnded) {
      this(game, () -> Definitions.NONE, metrics, outlet, hostEnded);
    }
  }

  // Each is beyond the limit that Lua keeps by itself, which gives a traceback.
  private static final Duration TURN_PATIENCE = Duration.ofSeconds(3);
  private static final Duration LOAD_PATIENCE = Duration.ofSeconds(7);

  private static final int MOST_ADDONS = 128;
  private static final int MOST_DEFERRED = 64;
  private static final int PACKETS_PER_TURN = 512;
  private static final int BYTES_PER_TURN = 2 << 20;
  private static final long LEAST_BETWEEN_LOSSES = 5 * Micros.SECOND;

  private record Wanted(Running blank, boolean awaitLogin) {}

  private record Deferred(String from, List<String> words) {}

  private final Setup setup;
  private final Map<String, Wanted> wanted = new LinkedHashMap<>();
  private final Map<String, LoadedAddon> instances = new LinkedHashMap<>();
  private final List<Deferred> deferred = new ArrayList<>();
  private Recall recall;
  private Moment moment;
  private @Nullable HostProcess host;
  private long quietUntil = Long.MIN_VALUE;

  public Engine(Setup setup, Moment moment) {
    this.setup = setup;
    this.moment = moment;
    recall = new Recall(setup.game());
  }

  /** Takes these for all that the client has received so far. */
  public void recall(List<Packet> packets) {
    recall = new Recall(setup.game());
    packets.forEach(recall::add);
  }

  /**
   * Starts an addon, in place of any of its name.
   *
   * @param awaitLogin whether an addon that expects to start in the world is to wait for that
   */
  public Outcome load(Manifest addon, Set<Permission> granted, Mounts mounts, boolean awaitLogin) {
    end(addon.name());
    wanted.put(
        addon.name(),
        new Wanted(
            new Running(addon, granted, mounts, List.of(), List.of(), Set.of(), false),
            awaitLogin));
    noticeLoss();
    Outcome outcome = start(addon.name());
    revive();
    return outcome;
  }

  public void unload(String name) {
    end(name);
    revive();
  }

  /** Moves on to a later moment, at which these packets have passed. */
  public void advance(Moment later, List<Packet> packets) {
    moment = later;
    packets.forEach(recall::add);
    int from = 0;
    do {
      List<Packet> batch = packets.subList(from, endOfBatch(packets, from));
      for (String name : List.copyOf(instances.keySet())) {
        LoadedAddon instance = instances.get(name);
        if (instance != null && instance.needsTurn(moment, batch)) {
          turn(instance, instance.input(moment, batch), new Outcome(false), TURN_PATIENCE);
        }
      }
      from += batch.size();
    } while (from < packets.size());
    runDeferred();
    revive();
  }

  private static int endOfBatch(List<Packet> packets, int from) {
    int end = from;
    for (long bytes = 0;
        end < packets.size() && end - from < PACKETS_PER_TURN && bytes < BYTES_PER_TURN;
        end++) {
      bytes += packets.get(end).bytes().length;
    }
    return end;
  }

  /** Gives one addon an event. Only one that comes from the player lets it send game commands. */
  public Outcome tell(String name, Table event, boolean byPlayer) {
    revive();
    Outcome outcome = notify(name, event, byPlayer);
    revive();
    return outcome;
  }

  public static Table command(String name, List<String> words) {
    return Table.event("command").with("name", name).with("words", words);
  }

  /** In the order of loading. */
  public List<Running> running() {
    return wanted.keySet().stream()
        .map(instances::get)
        .filter(Objects::nonNull)
        .map(LoadedAddon::running)
        .toList();
  }

  public Optional<Running> ownerOf(String command) {
    return running().stream().filter(addon -> addon.commands().contains(command)).findFirst();
  }

  /** Whether the addon has written a file since this was last asked. */
  public boolean takeWrote(String name) {
    return instances.containsKey(name) && instances.get(name).takeWrote();
  }

  /** When {@link #advance} is next needed if nothing happens, on the moments' clock. */
  public long due() {
    long timers =
        instances.values().stream().mapToLong(LoadedAddon::due).min().orElse(Micros.NEVER);
    return deferred.isEmpty() ? timers : Math.min(timers, moment.clock() + Micros.SECOND / 60);
  }

  @Override
  public void close() {
    List<String> names = new ArrayList<>(wanted.keySet());
    Collections.reverse(names);
    names.forEach(this::end);
    dismissHost();
  }

  private Outcome notify(String name, Table event, boolean byPlayer) {
    Outcome outcome = new Outcome(byPlayer);
    LoadedAddon instance = instances.get(name);
    if (instance == null) {
      outcome.refusal = name + " is not running.";
    } else {
      turn(
          instance, instance.input(moment, List.of()).with("event", event), outcome, TURN_PATIENCE);
    }
    return outcome;
  }

  private void end(String name) {
    notify(name, Table.event("unload"), false);
    wanted.remove(name);
    discard(name);
  }

  private void discard(String name) {
    if (instances.remove(name) != null && host != null) {
      try {
        host.exchange(
            Message.of(Message.Kind.CLOSE, name, new byte[0]),
            TURN_PATIENCE,
            question -> new byte[0]);
      } catch (HostProcess.Lost lost) {
        dismissHost();
      }
    }
  }

  private Outcome start(String name) {
    Wanted addon = requireNonNull(wanted.get(name));
    Outcome outcome = new Outcome(false);
    try {
      if (instances.size() >= MOST_ADDONS) {
        throw new VisorException("at most " + MOST_ADDONS + " addons can be loaded");
      }
      host = host == null ? new HostProcess(setup.hostEnded()) : host;
      requireDone(
          host.exchange(
              Message.of(Message.Kind.OPEN, name, addon.blank.mounts().toJson()),
              LOAD_PATIENCE,
              question -> new byte[0]));
    } catch (HostProcess.Lost | VisorException failure) {
      stop(name, failure, outcome, "did not load");
      return outcome;
    }
    LoadedAddon instance =
        new LoadedAddon(addon.blank, setup, words -> defer(name, words), moment.clock());
    instances.put(name, instance);
    Table input =
        instance.introduced(
            instance.input(moment, List.of()),
            setup.game().id(),
            addon.awaitLogin,
            recall.packets());
    turn(instance, input, outcome, LOAD_PATIENCE);
    return outcome;
  }

  private void turn(LoadedAddon instance, Table input, Outcome outcome, Duration patience) {
    String name = instance.running().name();
    noticeLoss();
    if (host == null) {
      return;
    }
    try {
      long began = Micros.monotonic();
      Message output =
          host.exchange(
              Message.of(Message.Kind.TURN, name, LuaChunk.returning(input)),
              patience,
              question -> instance.requests().answer(question, outcome, moment.clock()));
      requireDone(output);
      instance.accept(
          AddonJson.parse(output.text()), outcome, moment.clock(), Micros.monotonic() - began);
      if (!outcome.steps.isEmpty()) {
        setup.outlet().send(name, new Macro(List.copyOf(outcome.steps)));
      }
    } catch (HostProcess.Lost | VisorException failure) {
      stop(name, failure, outcome, input.containsKey("addon") ? "did not load" : "was stopped");
    }
  }

  private static void requireDone(Message reply) {
    if (reply.kind() != Message.Kind.DONE) {
      throw new VisorException(Tracebacks.tidy(reply.text()));
    }
  }

  private void stop(String name, Exception cause, Outcome outcome, String verb) {
    if (cause instanceof HostProcess.Lost) {
      dismissHost();
    }
    wanted.remove(name);
    discard(name);
    outcome.failure = name + " " + verb + ": " + cause.getMessage();
    setup.outlet().stopped(name, outcome.failure);
  }

  /** A host that ends between turns is no addon's fault. */
  private void noticeLoss() {
    if (host != null && !host.isAlive()) {
      dismissHost();
      long now = Micros.monotonic();
      if (now < quietUntil) {
        for (String name : List.copyOf(wanted.keySet())) {
          stop(
              name,
              new VisorException("the process that addons run in keeps ending"),
              new Outcome(false),
              "was stopped");
        }
      }
      quietUntil = now + LEAST_BETWEEN_LOSSES;
    }
  }

  /** Starts again those that are wanted and not running, and ends a host that has nothing to do. */
  private void revive() {
    List.copyOf(instances.values()).forEach(this::endIfItAsks);
    noticeLoss();
    while (instances.size() < wanted.size()) {
      start(
          wanted.keySet().stream()
              .filter(name -> !instances.containsKey(name))
              .findFirst()
              .orElseThrow());
    }
    if (wanted.isEmpty()) {
      dismissHost();
    }
  }

  private void endIfItAsks(LoadedAddon instance) {
    String name = instance.running().name();
    Wanted addon = wanted.get(name);
    boolean retries = addon != null && addon.awaitLogin && instance.wantsRetry();
    if (retries) {
      wanted.put(name, new Wanted(requireNonNull(addon).blank, false));
    } else if (instance.wantsRestart()) {
      notify(name, Table.event("unload"), false);
    }
    if (retries || instance.wantsRestart()) {
      discard(name);
    }
  }

  private void dismissHost() {
    instances.clear();
    if (host != null) {
      host.close();
      host = null;
    }
  }

  private void defer(String from, List<String> words) {
    if (words.isEmpty() || deferred.size() >= MOST_DEFERRED) {
      throw new VisorException("too many commands are waiting");
    }
    deferred.add(new Deferred(from, words));
  }

  private void runDeferred() {
    List<Deferred> now = List.copyOf(deferred);
    deferred.clear();
    for (Deferred order : now) {
      String command = order.words.get(0).toLowerCase(Locale.ROOT);
      ownerOf(command)
          .ifPresentOrElse(
              owner ->
                  notify(
                      owner.name(),
                      command(command, order.words.subList(1, order.words.size())),
                      false),
              () ->
                  Log.warnOnce(
                      order.from
                          + ": the command "
                          + Problem.quote(command)
                          + " is skipped. Addons can run only the commands of loaded addons."));
    }
  }
}
