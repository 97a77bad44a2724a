package dev.visor.app.demo;

import dev.visor.app.Games;
import dev.visor.base.Home;
import dev.visor.game.Game;
import java.nio.file.Path;

/** The demo's macros are kept apart from the player's. */
public final class DemoMacros {
  private DemoMacros() {}

  /** Those of a plain {@code visor demo} lie at the top, and each other game's in a folder. */
  public static Home home(Home home, Game game) {
    Path folder = home.folder("demo");
    return new Home(game.id().equals(Games.DEFAULT_ID) ? folder : folder.resolve(game.id()));
  }
}
