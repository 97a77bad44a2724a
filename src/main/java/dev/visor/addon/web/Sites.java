package dev.visor.addon.web;

import dev.visor.addon.engine.Outcome;
import dev.visor.addon.engine.Running;
import dev.visor.addon.engine.Table;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The addons that serve pages. The server runs only while there is one. For any thread. */
public final class Sites {
  /** Hands a request to an addon. */
  public interface Asker {
    CompletableFuture<Outcome> ask(String addon, Table request);
  }

  /** The owner stands for a game window: of two that have loaded an addon, the first serves it. */
  record Site(Object owner, Running addon, Asker asker) {
    boolean may(Permission permission) {
      return addon.granted().contains(permission);
    }
  }

  private final Path tokenFile;
  private final Map<Object, List<Site>> byOwner = new LinkedHashMap<>();
  private volatile List<Site> sites = List.of();
  private volatile int port;
  private volatile @Nullable WebServer server;

  public Sites(Path tokenFile) {
    this.tokenFile = tokenFile;
  }

  /** For the next time that the server starts. With 0 any free port is taken. */
  public void usePort(int wanted) {
    port = wanted;
  }

  /** Replaces the owner's addons. Starting or ending the server takes a moment. */
  public synchronized void serve(Object owner, List<Running> addons, Asker asker) {
    List<Site> before = sites;
    List<Site> own =
        addons.stream()
            .map(addon -> new Site(owner, addon, asker))
            .filter(site -> site.may(Permission.HTTP) || site.may(Permission.HTTP_PUBLIC))
            .toList();
    byOwner.compute(owner, (unused, old) -> own.isEmpty() ? null : own);
    sites = byOwner.values().stream().flatMap(List::stream).toList();
    WebServer running = server;
    if (running == null && sites.size() > before.size()) {
      try {
        server = new WebServer(this, new Tokens(tokenFile), port);
      } catch (VisorException failure) {
        Log.error(String.valueOf(failure.getMessage()));
      }
    } else if (running != null && sites.isEmpty()) {
      server = null;
      running.close();
    } else if (running != null) {
      running.keepSockets(name -> find(name).filter(site -> site.may(Permission.PUSH)).isPresent());
    }
  }

  Optional<Site> find(String name) {
    return sites.stream().filter(site -> site.addon.name().equals(name)).findFirst();
  }

  /** With the token, which must not be logged. */
  public Optional<String> url(String name) {
    WebServer running = server;
    return running == null ? Optional.empty() : find(name).map(running::url);
  }

  public void push(Object owner, String name, String json) {
    WebServer running = server;
    if (running != null && find(name).filter(site -> site.owner.equals(owner)).isPresent()) {
      running.push(name, json);
    }
  }
}
