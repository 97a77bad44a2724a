package dev.visor.ui.party;

import dev.visor.base.Home;
import dev.visor.scene.EffectArt;
import dev.visor.scene.TextMetrics;
import dev.visor.ui.Page;
import dev.visor.widget.icons.StatusIcons;
import dev.visor.widget.party.settings.PartyControls;
import dev.visor.world.Catalog;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The party lists' pages of the settings window. They save to the files that the lists follow. */
public final class PartyPages {
  private PartyPages() {}

  /**
   * Layout, Party lists and Buffs.
   *
   * @param running the party widget of the game's window in use; null while there is none
   */
  public static List<Page> of(
      Home home,
      Catalog catalog,
      EffectArt art,
      TextMetrics metrics,
      Supplier<? extends @Nullable PartyControls> running) {
    Editing editing = new Editing(home, catalog, running);
    Preview preview = new Preview(home, catalog, art, metrics);
    return List.of(
        new LayoutPage(editing, preview),
        new ListsPage(editing, preview),
        new BuffsPage(editing, new StatusIcons(home, catalog, art)));
  }
}
