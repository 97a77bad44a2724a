package dev.visor.widget.party;

import dev.visor.base.Micros;
import dev.visor.scene.Panel;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.widget.RowArea;
import dev.visor.widget.icons.StatusIcons;
import dev.visor.widget.party.layout.Layout;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Settings;
import dev.visor.world.Catalog;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws the three lists and the target bar. Whether they should show is not its concern. */
final class PartyView {
  private static final long SHORTEST_STEP = 8 * Micros.MILLISECOND;

  private final StatusIcons icons;
  private final Catalog catalog;
  private final TextMetrics metrics;
  private final ListView party = new ListView(PartyPanel.PARTY);
  private final ListView alliance1 = new ListView(PartyPanel.ALLIANCE1);
  private final ListView alliance2 = new ListView(PartyPanel.ALLIANCE2);
  private final TargetView target = new TargetView();
  private final Map<Boolean, World> samples = new HashMap<>();
  private @Nullable Members members;
  private int edition;

  PartyView(StatusIcons icons, Catalog catalog, TextMetrics metrics) {
    this.icons = icons;
    this.catalog = catalog;
    this.metrics = metrics;
  }

  /** An image may have changed, so no row can be used again. */
  void forgetShapes() {
    edition++;
  }

  Drawing draw(Layout layout, PartySettings settings, Frame frame) {
    return draw(layout, settings, frame, frame.world().target());
  }

  /** The invented alliance, in which time stands still. */
  List<Panel> drawSample(Layout layout, PartySettings settings, Size size) {
    boolean handWritten = catalog.fitsSampleAlliance();
    World world =
        handWritten
            ? SampleAlliance.WORLD
            : samples.computeIfAbsent(
                layout.party().allGroups(), all -> SampleGroups.of(catalog, all));
    Frame frame = new Frame(world, size, SampleAlliance.NOW, 0, null, true, true);
    return draw(
            layout, settings, frame, handWritten ? SampleAlliance.MONSTER : SampleGroups.MONSTER)
        .panels();
  }

  private Drawing draw(Layout layout, PartySettings settings, Frame frame, @Nullable Unit aim) {
    if (members == null || !members.settings().equals(settings)) {
      members = new Members(catalog, settings);
    }
    long step =
        Math.max(SHORTEST_STEP, settings.get(Settings.UPDATE_INTERVAL) * Micros.MILLISECOND);
    PaintContext context =
        new PaintContext(layout.assets(), icons, catalog, metrics, step, edition);
    World world = frame.world();
    Unit self = world.self();
    Unit petUnit =
        self == null || layout.party().petRow() == null ? null : world.unit(self.petId());
    Member pet = petUnit == null ? null : members.pet(world, petUnit);
    Member aimed = aim == null || layout.targetBar() == null ? null : members.target(world, aim);

    boolean others = !settings.get(Settings.HIDE_ALLIANCE);
    boolean together = layout.party().allGroups();
    List<Member> own = together && others ? members.everyone(world) : members.group(world, 0);
    List<Member> first = others && !together ? members.group(world, 1) : List.of();
    List<Member> second = others && !together ? members.group(world, 2) : List.of();
    boolean swap = second.isEmpty() && settings.get(Settings.SWAP_SINGLE_ALLIANCE);
    List<Panel> panels =
        Stream.of(
                party.draw(context, layout.party(), settings, own, pet, frame),
                alliance1.draw(
                    context, layout.alliance(), settings, swap ? second : first, null, frame),
                alliance2.draw(
                    context, layout.alliance(), settings, swap ? first : second, null, frame),
                target.draw(context, layout.targetBar(), settings, aimed, frame))
            .filter(Objects::nonNull)
            .toList();
    return new Drawing(
        panels,
        Math.min(
            Math.min(party.validFor(frame), target.validFor(frame)),
            Math.min(alliance1.validFor(frame), alliance2.validFor(frame))));
  }

  /** Of the last drawing. */
  List<RowArea> rowAreas() {
    return Stream.of(party, alliance1, alliance2).flatMap(ListView::rowAreas).toList();
  }
}
