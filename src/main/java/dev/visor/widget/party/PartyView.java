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
import dev.visor.widget.party.layout.Row;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Settings;
import dev.visor.widget.place.Extent;
import dev.visor.world.Catalog;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Draws the three lists and the target bar. Whether they should show is not its concern. */
final class PartyView {
  private static final long SHORTEST_STEP = 8 * Micros.MILLISECOND;

  private final StatusIcons icons;
  private final Catalog catalog;
  private final TextMetrics metrics;
  private final ListPlaces places;
  private final Map<PartyPanel, ListView> lists = new EnumMap<>(PartyPanel.class);
  private final Map<Boolean, World> samples = new HashMap<>();
  private TargetView target = new TargetView();
  private @Nullable Members members;
  private int edition;

  PartyView(StatusIcons icons, Catalog catalog, TextMetrics metrics, ListPlaces places) {
    this.icons = icons;
    this.catalog = catalog;
    this.metrics = metrics;
    this.places = places;
  }

  /** An image may have changed, so no row can be used again. */
  void forgetShapes() {
    edition++;
    places.measureAgain();
  }

  /** Other members are about to be shown, whose bars must not glide on from these. */
  void forgetRows() {
    lists.clear();
    target = new TargetView();
    members = null;
  }

  /** Comes before each drawing, and also while the lists are hidden. */
  void claim(Layout layout, PartySettings settings, Size picture, Predicate<PartyPanel> isOn) {
    boolean allianceLists =
        !settings.get(Settings.HIDE_ALLIANCE)
            && !layout.party().allGroups()
            && catalog.rules().mostGroups() > 1;
    Set<PartyPanel> on = EnumSet.noneOf(PartyPanel.class);
    for (PartyPanel panel : PartyPanel.values()) {
      if (isOn.test(panel)
          && (allianceLists || panel == PartyPanel.PARTY || panel == PartyPanel.TARGET)) {
        on.add(panel);
      }
    }
    places.claim(
        layout,
        settings,
        picture,
        on,
        (panel, at) -> measure(panel, layout, settings, at, picture));
  }

  private @Nullable Extent measure(
      PartyPanel panel, Layout layout, PartySettings settings, Transform origin, Size picture) {
    Frame frame = sampleFrame(layout, picture);
    World world = frame.world();
    Members sample = new Members(catalog, settings);
    PaintContext context = context(layout, settings);
    if (panel == PartyPanel.TARGET) {
      Row row = layout.targetBar();
      Member aimed = sample.target(world, sampleTarget());
      Panel bar = row == null ? null : new TargetView().draw(context, row, aimed, origin, frame);
      return bar == null ? null : Extent.of(bar.body());
    }
    boolean own = panel == PartyPanel.PARTY;
    // A sample that has no alliance still knows how large a group is.
    List<Member> listed =
        own
            ? ownList(sample, layout, settings, world)
            : sample.group(world, Math.min(1, world.groups().size() - 1));
    return new ListView(panel)
        .measure(
            context,
            own ? layout.party() : layout.alliance(),
            settings,
            listed,
            own ? pet(sample, layout, world) : null,
            origin,
            frame);
  }

  Drawing draw(Layout layout, PartySettings settings, Frame frame) {
    return draw(layout, settings, frame, frame.world().target());
  }

  /** The invented alliance, in which time stands still. */
  List<Panel> drawSample(Layout layout, PartySettings settings, Size size) {
    return draw(layout, settings, sampleFrame(layout, size), sampleTarget()).panels();
  }

  private Frame sampleFrame(Layout layout, Size size) {
    World world =
        catalog.fitsSampleAlliance()
            ? SampleAlliance.WORLD
            : samples.computeIfAbsent(
                layout.party().allGroups(), all -> SampleGroups.of(catalog, all));
    return new Frame(world, size, SampleAlliance.NOW, 0, null, true, true);
  }

  private Unit sampleTarget() {
    return catalog.fitsSampleAlliance() ? SampleAlliance.MONSTER : SampleGroups.MONSTER;
  }

  private PaintContext context(Layout layout, PartySettings settings) {
    long step =
        Math.max(SHORTEST_STEP, settings.get(Settings.UPDATE_INTERVAL) * Micros.MILLISECOND);
    return new PaintContext(layout.assets(), icons, catalog, metrics, step, edition);
  }

  private static List<Member> ownList(
      Members members, Layout layout, PartySettings settings, World world) {
    return layout.party().allGroups() && !settings.get(Settings.HIDE_ALLIANCE)
        ? members.everyone(world)
        : members.group(world, 0);
  }

  private static @Nullable Member pet(Members members, Layout layout, World world) {
    Unit self = world.self();
    Unit pet = self == null || layout.party().petRow() == null ? null : world.unit(self.petId());
    return pet == null ? null : members.pet(world, pet);
  }

  private Drawing draw(Layout layout, PartySettings settings, Frame frame, @Nullable Unit aim) {
    Members known =
        members != null && members.settings().equals(settings)
            ? members
            : new Members(catalog, settings);
    members = known;
    PaintContext context = context(layout, settings);
    World world = frame.world();
    boolean swap = world.groups().size() < 3 && settings.get(Settings.SWAP_SINGLE_ALLIANCE);
    List<Panel> panels = new ArrayList<>();
    long validFor = Micros.NEVER;
    for (PartyPanel which : PartyPanel.LISTS) {
      boolean own = which == PartyPanel.PARTY;
      ListView list = lists.computeIfAbsent(which, ListView::new);
      Panel panel =
          places.draw(
              which,
              at ->
                  list.draw(
                      context,
                      own ? layout.party() : layout.alliance(),
                      settings,
                      own
                          ? ownList(known, layout, settings, world)
                          : known.group(world, (which == PartyPanel.ALLIANCE1) == swap ? 2 : 1),
                      own ? pet(known, layout, world) : null,
                      at,
                      frame));
      if (panel == null) {
        lists.remove(which);
      } else {
        panels.add(panel);
        validFor = Math.min(validFor, list.validFor(frame));
      }
    }
    Row row = layout.targetBar();
    Panel bar =
        row == null || aim == null
            ? null
            : places.draw(
                PartyPanel.TARGET,
                at -> target.draw(context, row, known.target(world, aim), at, frame));
    if (bar == null) {
      target = new TargetView();
    } else {
      panels.add(bar);
    }
    return new Drawing(panels, Math.min(validFor, target.validFor(frame)));
  }

  /** Of the last drawing. */
  List<RowArea> rowAreas() {
    return lists.values().stream().flatMap(ListView::rowAreas).toList();
  }
}
