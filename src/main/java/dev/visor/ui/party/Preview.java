package dev.visor.ui.party;

import dev.visor.base.Home;
import dev.visor.config.Problem;
import dev.visor.scene.EffectArt;
import dev.visor.scene.Panel;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.party.PartyPreview;
import dev.visor.widget.party.layout.Layout;
import dev.visor.widget.party.layout.Layouts;
import dev.visor.widget.party.layout.LiveLayout;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Settings;
import dev.visor.world.Catalog;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The invented alliance in the chosen layout, following that layout's files. */
final class Preview {
  private final Layouts layouts;
  private final Supplier<PartyPreview> newPainter;
  private @Nullable PartyPreview painter;
  private @Nullable LiveLayout live;

  Preview(Home home, Catalog catalog, EffectArt art, TextMetrics metrics) {
    layouts = new Layouts(home);
    newPainter = () -> new PartyPreview(home, catalog, art, metrics);
  }

  Layouts layouts() {
    return layouts;
  }

  List<Panel> panels(PartySettings settings, @Nullable String character, Size picture) {
    String name = settings.get(Settings.LAYOUT);
    if (live == null || !live.isFor(name, character)) {
      live = layouts.watch(name, character);
    }
    if (live.reloadIfChanged() || painter == null) {
      painter = newPainter.get();
    }
    Layout layout = live.current();
    return layout == null ? List.of() : painter.sample(layout, settings, picture);
  }

  /** Why the layout's file is not what was drawn last. */
  Optional<Problem> problem() {
    return live == null ? Optional.empty() : live.problem();
  }

  /** Something like a game's picture, to judge the lists against. */
  static Shape backdrop(Rect area, float radius, boolean day) {
    return new Shape.Box(
        area,
        radius,
        new Rgba(day ? 0x9CC8EEFF : 0x1E2A47FF),
        new Rgba(day ? 0xE4D9B4FF : 0x1B2A2CFF),
        Rgba.CLEAR,
        0);
  }
}
