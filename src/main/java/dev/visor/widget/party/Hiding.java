package dev.visor.widget.party;

import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Settings;
import dev.visor.world.World;
import java.util.Optional;

/** When the state of the game hides the lists. */
public final class Hiding {
  private Hiding() {}

  /** The reason, fit to follow "because". Empty if they show. */
  public static Optional<String> reason(World world, PartySettings settings) {
    if (world.phase() == World.Phase.LOGGED_OUT) {
      return Optional.of("nobody is logged in");
    }
    if (world.phase() == World.Phase.ZONING) {
      return Optional.of("the player is between zones");
    }
    if (settings.get(Settings.HIDE_CUTSCENE) && world.inCutscene()) {
      return Optional.of("the player is in a cutscene and hideCutscene is on");
    }
    if (settings.get(Settings.HIDE_SOLO) && !world.inParty()) {
      return Optional.of("the player is solo and hideSolo is on");
    }
    return Optional.empty();
  }
}
