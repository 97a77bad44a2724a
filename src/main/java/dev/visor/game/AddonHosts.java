package dev.visor.game;

import dev.visor.base.Home;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The programs that run addons inside a game, and so can run Visor's bridge. */
public interface AddonHosts {
  /** The likeliest first. The name of a host's folder usually begins with its own. */
  List<String> names();

  /**
   * Returns what the player should do next, or throws a {@code VisorException} with the cure.
   *
   * @param host one of the names in any letter case, or null to tell it by the folder's files
   */
  List<String> installBridge(Path folder, @Nullable String host, Home home);

  /** What to type in the game to load the bridge, such as "/load visor in SomeHost". */
  String loadCommands();
}
