package dev.visor.widget.party;

import dev.visor.base.Micros;
import dev.visor.config.Pair;
import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.Rect;
import dev.visor.scene.UnitRow;
import dev.visor.widget.Frame;
import dev.visor.widget.RowArea;
import dev.visor.widget.party.layout.Element;
import dev.visor.widget.party.layout.Grid;
import dev.visor.widget.party.layout.Params;
import dev.visor.widget.party.layout.Part;
import dev.visor.widget.party.layout.Row;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Settings;
import dev.visor.widget.place.Extent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the three lists: puts its rows on the grid, over the background. */
final class ListView {
  /** The pet's key among the rows. Members have their places in the list, from 1. */
  private static final int PET = 0;

  private record Backdrop(
      PaintContext context, Element element, Transform list, double lift, double height) {}

  private record Cell(int key, Row row, Member member, Transform at, double width, double height) {}

  private final PartyPanel which;
  private final PanelCache cache;
  private final Map<Integer, RowView> rows = new HashMap<>();
  private @Nullable Backdrop backdrop;
  private @Nullable Sketch background;
  private List<Cell> drawn = List.of();
  private List<Sketch> painted = List.of();
  private Rect gridArea = new Rect(0, 0, 0, 0);

  ListView(PartyPanel which) {
    this.which = which;
    cache = new PanelCache(which);
  }

  /** Null if there is nothing to draw. */
  @Nullable Panel draw(
      PaintContext context,
      Grid grid,
      PartySettings settings,
      List<Member> members,
      @Nullable Member pet,
      Transform list,
      Frame frame) {
    drawn = List.of();
    Row petRow = pet == null ? null : grid.petRow();
    rows.keySet()
        .removeIf(
            slot ->
                slot == PET ? petRow == null : slot > members.size() || grid.listItem() == null);
    if (members.isEmpty()) {
      rows.clear();
      return null;
    }
    // A group of a raid has a row to itself, however large it is.
    int columns =
        grid.allGroups()
            ? Math.max(grid.columns(), members.stream().mapToInt(Member::slot).max().orElse(1))
            : grid.columns();
    int[] places = places(members, columns);
    int filled = places[places.length - 1] / columns + 1;
    double width = columns * grid.columnWidth();
    double spacing = settings.get(which.itemSpacing());
    int used =
        settings.get(which.showEmptyRows())
            ? Math.max(grid.rows(), grid.allGroups() ? filled : 0)
            : filled;
    double petHeight = petRow == null ? 0 : petRow.root().get(Params.ROW_HEIGHT);
    double lift = settings.get(which.alignBottom()) ? used * grid.rowHeight() + petHeight : 0;
    double below = used * (grid.rowHeight() + spacing);
    double height = petRow == null ? below - spacing : below + petHeight;

    List<Cell> cells = new ArrayList<>();
    Row item = grid.listItem();
    for (int i = 0; item != null && i < members.size(); i++) {
      int row = places[i] / columns;
      int column = places[i] % columns;
      Transform at =
          list.of(
              item.root(),
              column * (grid.columnWidth() + spacing),
              row * (grid.rowHeight() + spacing) - lift);
      cells.add(new Cell(i + 1, item, members.get(i), at, grid.columnWidth(), grid.rowHeight()));
    }
    if (pet != null && petRow != null) {
      Pair pos = petRow.root().pos();
      Transform at = list.of(petRow.root(), pos.x(), pos.y() + below - lift);
      cells.add(new Cell(PET, petRow, pet, at, grid.columnWidth(), petHeight));
    }
    drawn = cells;
    List<Sketch> sketches = new ArrayList<>();
    if (grid.background() != null) {
      Transform wide =
          new Transform(
              list.x(),
              list.y(),
              list.scaleX() * ((double) columns / grid.columns()),
              list.scaleY());
      sketches.add(background(new Backdrop(context, grid.background(), wide, lift, height)));
    }
    List<Hotspot> hotspots = new ArrayList<>();
    List<UnitRow> units = new ArrayList<>();
    for (Cell cell : cells) {
      Member member = cell.member;
      Rect area = cell.at.area(Math.max(0, cell.width - 1), Math.max(0, cell.height - 1));
      units.add(new UnitRow(member.place().id(), member.name(), area));
      boolean targetable = !frame.arranging() && isTargetable(context, member);
      if (targetable && settings.get(Settings.MOUSE_TARGETING)) {
        hotspots.add(new Hotspot(area, List.of("xp", Targeting.VERB, member.name())));
      }
      boolean hovered = targetable && frame.pointer() != null && area.contains(frame.pointer());
      RowView row = rows.computeIfAbsent(cell.key, unused -> new RowView());
      sketches.add(row.paint(context, cell.row, cell.member, hovered, cell.at, frame));
    }
    painted = sketches.subList(sketches.size() - cells.size(), sketches.size());
    gridArea = list.moved(0, -lift).area(width, height);
    return cache.join(sketches, gridArea, hotspots, Anchoring.placement(list), units);
  }

  /** The room that it takes with these members. Null if it draws nothing. */
  @Nullable Extent measure(
      PaintContext context,
      Grid grid,
      PartySettings settings,
      List<Member> members,
      @Nullable Member pet,
      Transform list,
      Frame frame) {
    Panel panel = draw(context, grid, settings, members, pet, list, frame);
    if (panel == null) {
      return null;
    }
    Rect most = panel.body();
    for (Cell cell : drawn) {
      Element icons = cell.row.root().child(Part.BUFFS);
      if (icons != null) {
        most = BuffPainter.withAllIcons(most, icons, cell.at.of(icons));
      }
    }
    return new Extent(panel.body(), gridArea, most);
  }

  Stream<RowArea> rowAreas() {
    return IntStream.range(0, drawn.size()).mapToObj(i -> rowArea(drawn.get(i), painted.get(i)));
  }

  private static RowArea rowArea(Cell cell, Sketch sketch) {
    Rect area = cell.at.area(cell.width, cell.height);
    Rect bounds = sketch.bounds();
    return new RowArea(cell.member.place().id(), area, bounds == null ? area : area.union(bounds));
  }

  long validFor(Frame frame) {
    long least = Micros.NEVER;
    for (RowView row : rows.values()) {
      least = Math.min(least, row.validFor(frame));
    }
    return least;
  }

  /** Each member's cell, counted row by row. The first of a group begins a row. */
  private static int[] places(List<Member> members, int columns) {
    int[] places = new int[members.size()];
    for (int i = 1; i < places.length; i++) {
      places[i] =
          members.get(i).slot() == 1 ? (places[i - 1] / columns + 1) * columns : places[i - 1] + 1;
    }
    return places;
  }

  private Sketch background(Backdrop now) {
    if (background == null || !now.equals(backdrop)) {
      backdrop = now;
      background =
          BackgroundPainter.paint(now.context, now.element, now.list, now.lift, now.height);
    }
    return background;
  }

  private static boolean isTargetable(PaintContext context, Member member) {
    return member.whereabouts().reach() != Member.Reach.BEYOND
        && context.catalog().targetCommand(member.name()) != null;
  }
}
