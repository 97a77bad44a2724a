package dev.visor.addon;

import dev.visor.addon.engine.Recall;
import dev.visor.addon.manifest.Library;
import dev.visor.addon.web.Sites;
import dev.visor.base.Home;
import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.protocol.Definitions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the addons of all game windows share. Drawing thread only. */
public final class AddonHub {
  private static final int PATIENCE_SECONDS = 20;

  private final Home home;
  private final Game game;
  private final Library library;
  private final AddonSettings settings;
  private final Sites sites;
  private final List<Addons> windows = new CopyOnWriteArrayList<>();
  private final Map<Integer, Recall> recalls = new HashMap<>();
  private @Nullable CompletableFuture<String> lateReply;

  /** Since the windows last followed. Kept only while an addon is loaded. */
  private final List<Packet> passed = new ArrayList<>();

  public AddonHub(Home home, Game game) {
    this.home = home;
    this.game = game;
    library = Library.of(home);
    settings = new AddonSettings(home);
    sites = new Sites(home.root().resolve("addons.token"));
  }

  public void accept(FeedEvent event) {
    remember(event);
    if (event instanceof Packet packet && windows.stream().anyMatch(Addons::isInUse)) {
      passed.add(packet);
    }
  }

  /** For the past, which no addon may take for something that is happening now. */
  public void remember(FeedEvent event) {
    if (event instanceof Packet packet) {
      recalls.computeIfAbsent(packet.connection(), unused -> new Recall(game)).add(packet);
    } else if (event instanceof FeedEvent.Closed closed) {
      recalls.remove(closed.connection());
    }
  }

  /** Call it once every window's widget has followed. */
  public void endTurn() {
    passed.clear();
  }

  /**
   * Runs a command. If an addon is to answer it, the reply comes once that has. The drawing thread
   * must not wait for it, so a command run in any other way has no such reply.
   */
  public CompletableFuture<String> answer(Supplier<String> command) {
    lateReply = null;
    String meanwhile = command.get();
    return lateReply == null
        ? CompletableFuture.completedFuture(meanwhile)
        : lateReply.copy().completeOnTimeout(meanwhile, PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  /** Names the reply to the command that is being run. */
  void replyLater(CompletableFuture<String> reply) {
    lateReply = reply;
  }

  List<Packet> passed(@Nullable Integer connection) {
    return passed.stream()
        .filter(packet -> Objects.equals(packet.connection(), connection))
        .toList();
  }

  List<Packet> recalled(@Nullable Integer connection) {
    Recall recall = recalls.get(connection);
    return recall == null ? List.of() : recall.packets();
  }

  /** As the user's file is now. */
  Definitions definitions() {
    return Dissector.loadOrPlain(game, home).definitions();
  }

  Game game() {
    return game;
  }

  Library library() {
    return library;
  }

  AddonSettings settings() {
    return settings;
  }

  Sites sites() {
    return sites;
  }

  List<Addons> windows() {
    return windows;
  }
}
