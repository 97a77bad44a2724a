package dev.visor.widget.party;

import dev.visor.base.Home;
import dev.visor.config.OptionFile;
import dev.visor.rules.ServerRules;
import dev.visor.scene.EffectArt;
import dev.visor.scene.Panel;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.FeatureSettings;
import dev.visor.widget.Frame;
import dev.visor.widget.icons.StatusIcons;
import dev.visor.widget.party.layout.Layout;
import dev.visor.widget.party.layout.Layouts;
import dev.visor.widget.party.layout.LiveLayout;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Settings;
import dev.visor.widget.place.Places;
import dev.visor.world.Catalog;
import dev.visor.world.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Still pictures of the lists, for the settings window. Only the target bar heeds its switch. */
public final class PartyPreview {
  private final Layouts layouts;
  private final StatusIcons icons;
  private final PartyView view;
  private final OptionFile switches;
  private final TargetSwitch target;
  private @Nullable LiveLayout named;

  public PartyPreview(Home home, Catalog catalog, EffectArt art, TextMetrics metrics) {
    layouts = new Layouts(home);
    icons = new StatusIcons(home, catalog, art);
    view =
        new PartyView(icons, catalog, metrics, new ListPlaces(new Places(), (panel, spot) -> {}));
    switches = new OptionFile(home);
    target = new TargetSwitch(new FeatureSettings(switches, ServerRules.NONE));
  }

  /**
   * The invented alliance in the layout that the settings name. Cheap enough for every frame while
   * the name stays the same.
   */
  public List<Panel> sample(PartySettings settings, Size picture) {
    String name = settings.get(Settings.LAYOUT);
    if (named == null || !named.isFor(name, null)) {
      named = layouts.watch(name, null);
    }
    Layout layout = named.current();
    return layout == null ? List.of() : sample(layout, settings, picture);
  }

  public List<Panel> sample(Layout layout, PartySettings settings, Size picture) {
    return view.drawSample(placed(layout, settings, picture), settings, picture);
  }

  /** A world as it looks at a time on the feed's clock, whether or not it would be hidden. */
  public List<Panel> still(
      Layout layout, PartySettings settings, Size picture, World world, long now) {
    Frame frame = new Frame(world, picture, now, 0, null, false, true);
    return view.draw(placed(layout, settings, picture), settings, frame).panels();
  }

  private Layout placed(Layout chosen, PartySettings settings, Size picture) {
    switches.reloadIfChanged();
    Layout layout = target.applyTo(chosen);
    view.claim(layout, settings, picture, panel -> panel != PartyPanel.TARGET || target.isOn());
    return layout;
  }

  /** The widget does this for its own preview. */
  boolean reloadChangedFiles() {
    if (named == null) {
      return false;
    }
    boolean changed = named.reloadIfChanged();
    changed |= icons.reloadChangedFiles();
    if (changed) {
      view.forgetShapes();
    }
    return changed;
  }
}
