package dev.visor.addon.manifest;

import dev.visor.config.Problem;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Something that an addon may do only once the player has approved it. */
public enum Permission {
  STORAGE("storage", "Keep data of its own between sessions"),
  PACKETS("packets", "Watch your game's packets, without changing them"),
  KEYS("keys", "See the keys that you press in the game"),
  COMMANDS("commands", "Send game commands when you press a key, click or run a command"),
  KEEP_ALIVE("keepalive", "In Darkness Falls, send one command a minute at most, by itself"),
  HTTP("http", "Serve pages on this computer to whoever has the token"),
  HTTP_PUBLIC("http.public", "Serve pages on this computer without a token"),
  PUSH("ws.push", "Push live data to its pages");

  private final String id;
  private final String meaning;

  Permission(String id, String meaning) {
    this.id = id;
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }

  public static Optional<Permission> parse(String text) {
    return Arrays.stream(values())
        .filter(known -> known.id.equalsIgnoreCase(text.strip()))
        .findFirst();
  }

  public static String list(Collection<Permission> permissions) {
    return permissions.stream()
        .sorted()
        .map(Permission::toString)
        .collect(Collectors.joining(", "));
  }

  public static String unknown(String text) {
    return Problem.quote(text) + " is not a permission. There are: " + list(List.of(values()));
  }

  /** As a manifest spells it. */
  @Override
  public String toString() {
    return id;
  }
}
