package dev.visor.widget.party.settings;

import dev.visor.rules.ServerRules;
import dev.visor.scene.Size;
import dev.visor.world.Catalog;
import dev.visor.world.World;
import java.util.List;

/** What the commands and the settings window need from a running party widget. */
public interface PartyControls {
  World world();

  Catalog catalog();

  /** The size of the game's picture, which an automatic scale follows. */
  Size picture();

  /** The layouts to choose from, without their alliance variants. */
  List<String> layoutNames();

  /** Throws a {@code VisorException} that says why, unless the layout exists and loads. */
  void validateLayout(String name);

  /** Asks the game to target someone. Throws a {@code VisorException} if it cannot be asked. */
  void target(String name);

  default ServerRules rules() {
    return ServerRules.NONE;
  }

  boolean isArranging();

  /** Begins or ends arranging. */
  void arrange(boolean on);
}
