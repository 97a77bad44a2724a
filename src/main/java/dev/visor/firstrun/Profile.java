package dev.visor.firstrun;

import dev.visor.base.VisorException;
import dev.visor.game.BootLauncher;
import dev.visor.game.GameOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One way to start Visor. It has no place for a password.
 *
 * @param loader the program to launch once the relay is up; empty for none
 * @param options those of {@code visor run}, by their names with dashes; "true" for a switch
 * @param bootProfile the file that a launcher starts the game from; empty for none. It takes the
 *     loader's place, and tells the server and its ports
 * @param administrator whether Visor is to have an administrator's rights on Windows
 */
public record Profile(
    String name,
    String game,
    boolean bridge,
    String server,
    String loader,
    Map<String, String> options,
    String bootProfile,
    boolean administrator) {
  public Profile(
      String name,
      String game,
      boolean bridge,
      String server,
      String loader,
      Map<String, String> options) {
    this(name, game, bridge, server, loader, options, "", false);
  }

  private static final Pattern BOOT_FOLDER =
      Pattern.compile("(?i)(.config.boot)?[\\\\/][^\\\\/]*$");

  static final GameOption RULES = new GameOption("--rules", "FILE", "the server's rules.", false);
  static final GameOption LISTEN =
      new GameOption("--listen", "ADDR", "the relay's address, if it is not 127.0.0.1.", false);
  static final GameOption WINDOW =
      new GameOption("--window", "TITLE", "the game window's title, if it is not found.", false);

  static Profile blank(String game) {
    return new Profile("", game, false, "", "", Map.of());
  }

  /** The address at which the game finds the relay. */
  public String listen() {
    return options.getOrDefault(LISTEN.name(), "127.0.0.1");
  }

  /** Its name, or else what it connects to. */
  String label() {
    if (!name.isEmpty()) {
      return name;
    }
    if (bridge) {
      return "Bridge";
    }
    if (!server.isEmpty() || bootProfile.isEmpty()) {
      return server;
    }
    // The launchers of two servers may give their boot profiles the same name.
    return fileName(bootProfile) + " in " + BOOT_FOLDER.matcher(bootProfile).replaceFirst("");
  }

  /** Of a path as it was typed or saved, on any system. */
  static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  Profile asAdministrator() {
    return new Profile(name, game, bridge, server, loader, options, bootProfile, true);
  }

  /** With what the boot profile tells. What the player has typed here wins. */
  Profile aimedAt(BootLauncher.Target target) {
    String host = server.isEmpty() ? target.server() : server;
    Map<String, String> all = new HashMap<>(target.options());
    if (host.matches("(?i)localhost|127\\.0\\.0\\.1")) {
      // The server is where the relay would listen.
      all.put(LISTEN.name(), "127.0.0.3");
    }
    all.putAll(options);
    return new Profile(name, game, bridge, host, loader, all, bootProfile, administrator);
  }

  /** Throws a {@link VisorException} if something is missing. */
  List<String> runArguments(GameChoice choice) {
    List<String> arguments = new ArrayList<>(List.of("run", "--game", game));
    if (bridge) {
      arguments.add("--bridge");
    } else if (server.matches("[\\p{L}\\p{N}_.:\\[\\]-]+")) {
      arguments.add("--server=" + server);
    } else {
      throw new VisorException("Type your server's address alone, such as login.example.org.");
    }
    for (GameOption option : choice.optionsFor(bridge)) {
      String value = options.get(option.name());
      if (value != null) {
        arguments.add(option.valueLabel().isEmpty() ? option.name() : option.name() + "=" + value);
      }
    }
    return arguments;
  }
}
