package dev.visor.base;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The folder that holds everything the user owns: settings, layouts, macros and logs. */
public record Home(Path root) {
  public static final String VARIABLE = "VISOR_HOME";

  /** {@code VISOR_HOME}, or else the platform's usual configuration folder. */
  public static Home locate() {
    Path chosen = fromEnvironment(VARIABLE);
    if (chosen != null) {
      return new Home(chosen);
    }
    Path user = Path.of(System.getProperty("user.home"));
    if (Platform.WINDOWS) {
      Path roaming = fromEnvironment("APPDATA");
      return new Home(
          (roaming != null ? roaming : user.resolve("AppData/Roaming")).resolve("Visor"));
    }
    Path config = fromEnvironment("XDG_CONFIG_HOME");
    return new Home((config != null ? config : user.resolve(".config")).resolve("visor"));
  }

  private static @Nullable Path fromEnvironment(String name) {
    String value = System.getenv(name);
    return value == null || value.isBlank() ? null : Path.of(value).toAbsolutePath();
  }

  /** A sub-folder, such as {@code xivparty} or a game's id. It may not exist yet. */
  public Path folder(String name) {
    return root.resolve(name);
  }

  /** Ports, tokens and locks of the running Visor. */
  public Path run() {
    return folder("run");
  }

  public Path logs() {
    return folder("logs");
  }
}
