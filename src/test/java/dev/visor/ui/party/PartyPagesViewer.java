package dev.visor.ui.party;

import dev.visor.base.Home;
import dev.visor.game.ffxi.icons.FfxiEffectArt;
import dev.visor.render.Fonts;
import dev.visor.ui.PageViewer;
import dev.visor.widget.party.settings.StandInParty;
import java.nio.file.Path;

/** The party's pages for a stand-in player, with the home folder that the argument names. */
final class PartyPagesViewer {
  private PartyPagesViewer() {}

  public static void main(String[] arguments) {
    Home home = new Home(Path.of(arguments[0]));
    StandInParty party = new StandInParty();
    PageViewer.show(
        PartyPages.of(
            home, party.catalog(), new FfxiEffectArt(home), Fonts.metrics(), () -> party));
  }
}
