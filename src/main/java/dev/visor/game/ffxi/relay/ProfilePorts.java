package dev.visor.game.ffxi.relay;

import dev.visor.base.Finding;
import dev.visor.base.Threads;
import dev.visor.relay.Reachability;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Has the relay hold the profile and presence ports only where the server answers on them. A server
 * that does needs xiloader 2.2, which needs both. An older loader listens on the first itself, and
 * starts no game if it cannot.
 */
final class ProfilePorts {
  /** A firewall that drops the call would else hold up every start for seconds. */
  private static final int START_PATIENCE_MILLIS = 500;

  private final RelayAddresses hosts;
  private final Consumer<FfxiPort> hold;

  /** Those that are not held, and that no call is under way to. */
  private final Set<FfxiPort> untried = ConcurrentHashMap.newKeySet();

  /** The consumer is called once for each port that is to be held, on a thread of its own. */
  ProfilePorts(RelayAddresses hosts, Set<FfxiPort> held, Consumer<FfxiPort> hold) {
    this.hosts = hosts;
    this.hold = hold;
    hosts.options().ports().keySet().stream()
        .filter(port -> port.isPlayOnline() && !held.contains(port))
        .forEach(untried::add);
  }

  /** The options without the ports that would not be held. Takes seconds at worst. */
  static RelayOptions narrow(RelayAddresses hosts) {
    boolean needed =
        hosts.options().ports().keySet().stream()
            .anyMatch(port -> port.isPlayOnline() && answers(hosts, port));
    return needed ? hosts.options() : hosts.options().withoutProfilePorts();
  }

  private static boolean answers(RelayAddresses hosts, FfxiPort port) {
    return Reachability.checkServer(port.role(), hosts.serverAt(port)).verdict()
        == Finding.Verdict.OK;
  }

  void tryAtStart() {
    tryAgain().completeOnTimeout(null, START_PATIENCE_MILLIS, TimeUnit.MILLISECONDS).join();
  }

  /** For each login, as the server may have been down or updated. It waits for nothing. */
  CompletableFuture<@Nullable Void> tryAgain() {
    return CompletableFuture.allOf(
        List.copyOf(untried).stream()
            .filter(untried::remove)
            .map(
                port ->
                    CompletableFuture.runAsync(
                        () -> call(port), work -> Threads.daemon("profile-port", work)))
            .toArray(CompletableFuture[]::new));
  }

  private void call(FfxiPort port) {
    if (answers(hosts, port)) {
      hold.accept(port);
    } else {
      untried.add(port);
    }
  }
}
