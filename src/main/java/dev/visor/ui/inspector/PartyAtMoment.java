package dev.visor.ui.inspector;

import dev.visor.base.Home;
import dev.visor.game.Game;
import dev.visor.inspect.Inspection;
import dev.visor.render.Fonts;
import dev.visor.scene.Panel;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import dev.visor.ui.Ui;
import dev.visor.widget.party.PartyPreview;
import dev.visor.widget.party.layout.Layout;
import dev.visor.widget.party.layout.Layouts;
import dev.visor.widget.party.layout.LiveLayout;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.PartySettingsStore;
import dev.visor.widget.party.settings.Scope;
import dev.visor.widget.party.settings.Settings;
import dev.visor.world.Catalog;
import dev.visor.world.World;
import imgui.ImGui;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The party lists as they were at the time slider's moment, in the user's own layout. */
final class PartyAtMoment {
  /** At this size, layouts are drawn at their own scale. */
  private static final Size PICTURE = new Size(2560, 1440);

  /** Long rows of buffs are scrolled to, and do not shrink a list beyond reading. */
  private static final float WIDEST = 520;

  private final Game game;
  private final Layouts layouts;
  private final PartySettingsStore settings;
  private final PartyPreview preview;
  private @Nullable LiveLayout layout;
  private Inspection.@Nullable Moment shown;
  private List<Panel> panels = List.of();

  PartyAtMoment(Game game, Home home) {
    this.game = game;
    layouts = new Layouts(home);
    settings = new PartySettingsStore(home);
    preview = new PartyPreview(home, game.catalog(), game.effectArt(home), Fonts.metrics());
  }

  void draw(Ui ui, Inspection.Moment moment) {
    if (!moment.equals(shown)) {
      shown = moment;
      panels = paint(moment);
    }
    World world = moment.world();
    Catalog.ZoneInfo zone = world.zone() == null ? null : game.catalog().zone(world.zone());
    ui.dim(
        world.groups().isEmpty()
            ? "No party is known at this moment."
            : world.phase() == World.Phase.ZONING
                ? "Between zones"
                : zone == null ? "" : zone.name());
    float room = ImGui.getContentRegionAvailX();
    for (Panel panel : panels) {
      Rect bounds = panel.body().grow(6);
      ui.shapes(
          panel.shapes(),
          bounds,
          Math.max(0.05f, Math.min(ui.px(100) / 100, room / Math.min(bounds.width(), WIDEST))));
    }
  }

  private List<Panel> paint(Inspection.Moment moment) {
    Scope scope = Scope.of(moment.world(), game.catalog());
    PartySettings own = settings.settings(scope);
    String name = own.get(Settings.LAYOUT);
    if (layout == null || !layout.isFor(name, scope.character())) {
      layout = layouts.watch(name, scope.character());
    }
    Layout current = layout.current();
    return current == null || moment.world().groups().isEmpty()
        ? List.of()
        : preview.still(current, own, PICTURE, moment.world(), moment.time());
  }
}
