package dev.visor.app.overlay;

import dev.visor.base.Home;
import dev.visor.features.Features;
import dev.visor.game.Game;
import dev.visor.overlay.StillHud;
import dev.visor.render.Fonts;
import dev.visor.scene.Panel;
import dev.visor.widget.Feature;
import dev.visor.widget.Frame;
import dev.visor.widget.party.PartyWidget;
import dev.visor.widget.party.layout.Layout;
import dev.visor.widget.party.settings.PartySettings;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One picture of the features, as the overlay would draw them. */
public final class HudPicture {
  private final Home home;
  private final StillHud host;
  private @Nullable Layout layout;
  private UnaryOperator<PartySettings> settings = UnaryOperator.identity();

  public HudPicture(Home home, Game game) {
    this.home = home;
    host = new StillHud(home, game, Fonts.metrics());
  }

  /** Has a feature drawn even if it is off. Throws a {@link VisorException} for an unknown id. */
  public void with(String id) {
    host.features().force(Feature.named(id, Features.ALL));
  }

  /** In place of what the lists' settings say. The layout may be null. */
  public void override(@Nullable Layout chosen, UnaryOperator<PartySettings> change) {
    layout = chosen;
    settings = change;
  }

  public List<Panel> lists(Frame frame) {
    PartyWidget party = new PartyWidget(host);
    party.override(layout, settings);
    return host.draw(List.of(party), frame);
  }

  /** All but addons, which would have to run. */
  public List<Panel> everything(Frame frame) {
    WindowWidgets widgets = WindowWidgets.of(host, home, null);
    widgets.party().override(layout, settings);
    return host.draw(widgets.all(), frame);
  }
}
