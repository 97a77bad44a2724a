package dev.visor.widget.party;

import dev.visor.base.Micros;
import dev.visor.config.Pair;
import dev.visor.scene.Panel;
import dev.visor.widget.Frame;
import dev.visor.widget.party.layout.Params;
import dev.visor.widget.party.layout.Row;
import dev.visor.widget.party.settings.PartyPanel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The target bar. */
final class TargetView {
  private final PanelCache cache = new PanelCache(PartyPanel.TARGET);
  private @Nullable RowView view;
  private long shownId;

  @Nullable Panel draw(
      PaintContext context, Row row, Member target, Transform origin, Frame frame) {
    if (view == null || shownId != target.place().id()) {
      shownId = target.place().id();
      view = new RowView();
      view.skipAnimations(target);
    }
    Pair size = row.root().get(Params.SIZE);
    Transform at = origin.of(row.root());
    return cache.join(
        List.of(view.paint(context, row, target, false, at, frame)),
        at.area(size.x(), size.y()),
        List.of(),
        Anchoring.placement(origin),
        List.of());
  }

  long validFor(Frame frame) {
    return view == null ? Micros.NEVER : view.validFor(frame);
  }
}
