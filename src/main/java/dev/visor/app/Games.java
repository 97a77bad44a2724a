package dev.visor.app;

import dev.visor.base.VisorException;
import dev.visor.game.Game;
import dev.visor.game.dfc.Dfc;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.game.raw.Raw;
import dev.visor.game.wow.Wow;
import java.util.List;

/** The games that Visor knows. */
public final class Games {
  public static final List<Game> ALL = List.of(new Ffxi(), new Wow(), new Dfc(), new Raw());

  /** The one meant when none is named. */
  public static final String DEFAULT_ID = "ffxi";

  public static final Game DEFAULT = byId(DEFAULT_ID);

  private Games() {}

  public static Game byId(String id) {
    return ALL.stream()
        .filter(game -> game.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new VisorException(
                    "There is no game \"" + id + "\". Choose from: " + String.join(", ", ids())));
  }

  public static List<String> ids() {
    return ALL.stream().map(Game::id).toList();
  }
}
