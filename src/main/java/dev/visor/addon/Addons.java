package dev.visor.addon;

import dev.visor.addon.engine.Moment;
import dev.visor.addon.engine.Outcome;
import dev.visor.addon.engine.Running;
import dev.visor.addon.engine.Table;
import dev.visor.addon.host.Mounts;
import dev.visor.addon.manifest.Manifest;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.config.ConfigException;
import dev.visor.config.Problem;
import dev.visor.rules.ServerRules;
import dev.visor.scene.Size;
import dev.visor.widget.WidgetHost;
import dev.visor.world.World;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The addons of one game window: which are wanted, and how each is doing. Drawing thread only. */
public final class Addons {
  public enum State {
    UNLOADED("not loaded"),
    WAITING("needs approval"),
    LOADING("loading"),
    RUNNING("running"),
    STOPPED("stopped");

    private final String words;

    State(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** Which game an addon is for, the nearest first. */
  public enum Fit {
    THIS_GAME,
    ANY_GAME,
    OTHER_GAME
  }

  /** The error is the latest, with its traceback; empty if there was none. */
  private record Entry(
      State state, @Nullable Manifest manifest, Set<Permission> granted, String error) {
    Entry in(State now, String why) {
      return new Entry(now, manifest, granted, why);
    }
  }

  private final AddonHub hub;
  private final AddonPanels panels;
  private final WidgetHost host;
  private final PrintedLines messages = new PrintedLines();
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final AddonTyping typing;
  private @Nullable EngineThread engineThread;
  private List<Running> running = List.of();
  private Moment moment =
      new Moment(World.EMPTY, Micros.now(), Micros.monotonic(), new Size(1920, 1080));
  private @Nullable Integer connection;
  private @Nullable Object edition;

  Addons(AddonHub hub, WidgetHost host) {
    this.hub = hub;
    panels = new AddonPanels(hub, host);
    this.host = host;
    typing = new AddonTyping(host);
    hub.windows().add(this);
  }

  /** Call it after every turn of the overlay. The connection is that of the window's client. */
  public void follow(World world, @Nullable Integer client, long now) {
    moment = new Moment(world, now, Micros.monotonic(), moment.size());
    if (engineThread != null) {
      if (!Objects.equals(connection, client)) {
        engineThread.recall(hub.recalled(client));
      }
      engineThread.follow(moment, hub.passed(client));
    }
    connection = client;
    typing.chatLineOpen(world.chatLineOpen());
    if (edition == null) {
      edition = hub.settings().edition();
      if (host.rules().allow(ServerRules.Rule.ADDONS)) {
        hub.settings().autoload().forEach(this::autoload);
      }
    }
  }

  private void autoload(String name) {
    reporting(
        () -> {
          hub.library().rememberManifest(name);
          // One list serves all games.
          return !entries.containsKey(name)
                  && hub.library().find(name).map(this::isForThisGame).orElse(true)
              ? load(name, true)
              : CompletableFuture.completedFuture("");
        });
  }

  private boolean isForThisGame(Path folder) {
    return fitOf(folder) != Fit.OTHER_GAME;
  }

  /** One that cannot be read counts as being for any game. */
  public Fit fitOf(Path folder) {
    try {
      String game = Manifest.read(folder).game();
      return game.isEmpty()
          ? Fit.ANY_GAME
          : game.equals(hub.game().id()) ? Fit.THIS_GAME : Fit.OTHER_GAME;
    } catch (ConfigException broken) {
      return Fit.ANY_GAME;
    }
  }

  /** The folders of all addons that could be loaded, by name. */
  public SortedMap<String, Path> available() {
    return hub.library().all();
  }

  public State state(String name) {
    return entries.containsKey(name) ? entries.get(name).state : State.UNLOADED;
  }

  public String error(String name) {
    return entries.containsKey(name) ? entries.get(name).error : "";
  }

  public List<Running> running() {
    return running;
  }

  public Set<Permission> approved(String name) {
    return hub.settings().approved(name);
  }

  public boolean loadsAtStart(String name) {
    return hub.settings().autoload().contains(name);
  }

  /** The address of its pages, with the token. */
  public Optional<String> url(String name) {
    return hub.sites().url(name);
  }

  /** Runs {@code lua} with these words. */
  public String run(String... words) {
    return new LuaCommand(hub, this).run(List.of(words));
  }

  AddonPanels panels() {
    return panels;
  }

  List<String> names() {
    return List.copyOf(entries.keySet());
  }

  boolean isInUse() {
    return engineThread != null;
  }

  PrintedLines messages() {
    return messages;
  }

  AddonTyping typing() {
    return typing;
  }

  void resize(Size size) {
    moment = new Moment(moment.world(), moment.now(), moment.clock(), size);
  }

  /**
   * Loads it afresh, after what it depends on. Throws a {@link VisorException} if it cannot even
   * begin.
   */
  CompletableFuture<String> load(String name, boolean awaitLogin) {
    host.rules().require(ServerRules.Rule.ADDONS);
    List<Manifest> order;
    try {
      hub.library().rememberManifest(name);
      order = hub.library().loadOrder(hub.library().read(name));
      order.forEach(each -> hub.library().rememberManifest(each.name()));
      order.forEach(this::requireGame);
    } catch (ConfigException broken) {
      refuse(name, null, State.STOPPED, String.valueOf(broken.getMessage()));
      throw broken;
    }
    Manifest addon = order.get(order.size() - 1);
    for (Manifest each : order) {
      List<Permission> missing = missing(each);
      if (!missing.isEmpty()) {
        String why = askFor(each, missing);
        refuse(name, addon, State.WAITING, why);
        throw new VisorException(why);
      }
    }
    order.stream()
        .filter(each -> !each.equals(addon) && !each.files().isEmpty())
        .filter(each -> state(each.name()) != State.RUNNING && state(each.name()) != State.LOADING)
        .forEach(each -> report(start(each, awaitLogin)));
    return start(addon, awaitLogin);
  }

  private static String askFor(Manifest addon, List<Permission> missing) {
    return addon.name()
        + " needs your approval for: "
        + Permission.list(missing)
        + (addon.kind() == Manifest.Kind.WINDOWER
            ? ". Its manifest is gone. Put that back, or run it as a Windower addon with: lua allow "
            : ". Give it under Addons in the settings window, or with: lua allow ")
        + addon.name();
  }

  private List<Permission> missing(Manifest addon) {
    return addon.required().stream()
        .filter(permission -> !approved(addon.name()).contains(permission))
        .toList();
  }

  private void requireGame(Manifest addon) {
    if (!addon.game().isEmpty() && !addon.game().equals(hub.game().id())) {
      throw new VisorException(
          addon.name()
              + " is for --game "
              + addon.game()
              + ", and this is "
              + hub.game().title()
              + ".");
    }
  }

  private void refuse(String name, @Nullable Manifest addon, State state, String why) {
    List<Path> folder = hub.library().find(name).stream().toList();
    entries.put(name, new Entry(state, addon, Set.of(), why));
    EngineThread own = engineThread();
    report(
        own.submit(
            engine -> {
              engine.unload(name);
              own.watch(name, folder);
              return "";
            }));
  }

  private CompletableFuture<String> start(Manifest addon, boolean awaitLogin) {
    String name = addon.name();
    Set<Permission> granted = addon.granted(approved(name));
    Mounts mounts = Mounts.of(addon, hub.library());
    List<Manifest> needed =
        hub.library().loadOrder(addon).stream().filter(each -> !each.equals(addon)).toList();
    List<Path> folders =
        Stream.concat(Stream.of(addon), needed.stream().filter(each -> each.files().isEmpty()))
            .map(Manifest::folder)
            .toList();
    addon.warnings().forEach(warning -> Log.warn(warning.toString()));
    EngineThread own = engineThread();
    entries.put(name, new Entry(State.LOADING, addon, granted, ""));
    hub.sites().usePort(hub.settings().webPort());
    EngineOutput output = newOutput();
    return own.submit(
        engine -> {
          own.watch(name, folders);
          for (Manifest other : needed) {
            if (!other.files().isEmpty()
                && engine.running().stream().noneMatch(it -> it.name().equals(other.name()))) {
              String why =
                  name + " did not load: it needs " + other.name() + ", which is not running";
              engine.unload(name);
              output.stopped(name, why);
              throw new VisorException(why);
            }
          }
          Outcome outcome = engine.load(addon, granted, mounts, awaitLogin);
          if (engine.running().stream().noneMatch(it -> it.name().equals(name))) {
            return outcome.reply();
          }
          host.drawingThread()
              .execute(
                  () ->
                      entries.computeIfPresent(
                          name,
                          (unused, entry) ->
                              entry.state == State.LOADING
                                  ? entry.in(State.RUNNING, entry.error)
                                  : entry));
          Log.info("Loaded " + name + ".");
          return Stream.concat(outcome.printed().stream(), Stream.of("Loaded " + name + "."))
              .collect(Collectors.joining("\n"));
        });
  }

  CompletableFuture<String> unload(String name) {
    if (entries.remove(name) == null) {
      throw new VisorException(Problem.quote(name) + " is not loaded. See: lua list");
    }
    EngineThread own = engineThread();
    CompletableFuture<String> done =
        own.submit(
            engine -> {
              engine.unload(name);
              own.watch(name, List.of());
              Log.info("Unloaded " + name + ".");
              return "Unloaded " + name + ".";
            });
    if (entries.isEmpty()) {
      own.dismiss();
      engineThread = null;
      stopTyping();
    }
    return done;
  }

  /** Hands an addon something that the player did. */
  CompletableFuture<String> tell(String name, Table event) {
    return tell(name, event, true);
  }

  CompletableFuture<String> tell(String name, Table event, boolean byPlayer) {
    if (state(name) != State.RUNNING && state(name) != State.LOADING) {
      throw new VisorException(Problem.quote(name) + " is not running. Try: lua load " + name);
    }
    return engineThread()
        .submit(
            engine -> {
              Outcome outcome = engine.tell(name, event, byPlayer);
              outcome.refusal().ifPresent(Log::warn);
              return outcome.reply();
            });
  }

  void hearBroadcast(String name, String text) {
    if (state(name) == State.RUNNING) {
      Table event = Table.event("broadcast").with("text", text);
      reporting(() -> engineThread().submit(engine -> engine.tell(name, event, false).reply()));
    }
  }

  /** A thread that has been replaced has no more say. */
  void noteRunning(EngineThread source, List<Running> now) {
    if (engineThread == null || engineThread.equals(source)) {
      running = now;
    }
  }

  void noteFault(String name, String error, boolean stopped) {
    entries.computeIfPresent(
        name, (unused, entry) -> entry.in(stopped ? State.STOPPED : entry.state, error));
  }

  void reloadIfWanted(String name) {
    if (entries.containsKey(name)) {
      reporting(() -> load(name, false));
    }
  }

  /** Applies approvals that have changed. Says whether any setting has. */
  boolean followSettings() {
    if (edition == null || edition.equals(hub.settings().edition())) {
      return false;
    }
    edition = hub.settings().edition();
    new LinkedHashMap<>(entries)
        .forEach(
            (name, entry) -> {
              Manifest addon = entry.manifest;
              if (addon != null
                  && (entry.state == State.WAITING
                      ? isApproved(addon)
                      : !entry.granted.equals(addon.granted(approved(name))))) {
                reporting(
                    () -> {
                      CompletableFuture<String> loaded = load(name, false);
                      hub.replyLater(loaded);
                      return loaded;
                    });
              }
            });
    return true;
  }

  private boolean isApproved(Manifest addon) {
    try {
      return hub.library().loadOrder(addon).stream().allMatch(each -> missing(each).isEmpty());
    } catch (ConfigException broken) {
      return false;
    }
  }

  void stopTyping() {
    typing.stop();
  }

  void close() {
    hub.windows().remove(this);
    stopTyping();
    if (engineThread != null) {
      engineThread.dismiss();
      engineThread.awaitEnd();
    }
  }

  private EngineThread engineThread() {
    if (engineThread == null) {
      EngineOutput output = newOutput();
      engineThread = new EngineThread(hub, host.textMetrics(), output, output, moment);
      output.comesFrom(engineThread);
      engineThread.recall(hub.recalled(connection));
    }
    return engineThread;
  }

  /** For work that nobody waits for. */
  static void reporting(Supplier<CompletableFuture<String>> work) {
    try {
      report(work.get());
    } catch (VisorException refusal) {
      Log.warn(String.valueOf(refusal.getMessage()));
    }
  }

  /** An addon's own failure has been logged where it happened. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private static void report(CompletableFuture<?> work) {
    work.whenComplete(
        (unused, failure) -> {
          if (failure != null && !(failure.getCause() instanceof VisorException)) {
            Log.fault("Running an addon failed", failure);
          }
        });
  }

  private EngineOutput newOutput() {
    return new EngineOutput(this, hub, host.drawingThread());
  }
}
