package dev.visor.widget.party;

import dev.visor.base.Micros;
import dev.visor.config.Pair;
import dev.visor.scene.Rect;
import dev.visor.widget.party.layout.Element;
import dev.visor.widget.party.layout.Params;
import dev.visor.world.Catalog;
import dev.visor.world.Catalog.EffectInfo;
import dev.visor.world.Effect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Paints a row's grid of status icons. */
record BuffPainter(Sketch sketch, Catalog catalog, PaintTimes clocks, KeptIcons kept) {
  private static final int MOST_ICONS = 32;

  private record Cell(Effect effect, Transform at) {}

  /**
   * @param others paints a child that belongs to the whole grid
   */
  void paint(
      Element grid,
      Transform at,
      List<Effect> buffs,
      Predicate<Element> hidden,
      BiConsumer<Element, Transform> others) {
    List<Cell> cells = cells(grid, at, grid.get(Params.ONLY_DEBUFFS) ? debuffs(buffs) : buffs);
    Sketch icons = kept.get(grid, sketch.iconInputs(at, buffs), empty -> icons(empty, grid, cells));
    boolean iconsDone = false;
    for (Element child : grid.children()) {
      if (!iconsDone && child.zOrder() >= 0) {
        sketch.include(icons);
        iconsDone = true;
      }
      if (hidden.test(child)) {
        continue;
      }
      switch (child.part()) {
        case BUFF_REMOVABLE -> cells.forEach(cell -> markIfRemovable(child, cell));
        case BUFF_TIME -> cells.forEach(cell -> time(child, cell));
        default -> others.accept(child, at);
      }
    }
    if (!iconsDone) {
      sketch.include(icons);
    }
  }

  /** The area, grown to hold as many icons as the grid can show. */
  static Rect withAllIcons(Rect area, Element grid, Transform at) {
    Pair size = grid.get(Params.SIZE);
    return cells(grid, at, Collections.nCopies(MOST_ICONS, new Effect(0, null))).stream()
        .map(cell -> cell.at.area(size.x(), size.y()))
        .reduce(area, Rect::union);
  }

  private List<Effect> debuffs(List<Effect> buffs) {
    return buffs.stream().filter(effect -> effect.isDebuff(catalog)).toList();
  }

  private static List<Cell> cells(Element grid, Transform at, List<Effect> buffs) {
    List<Double> lengths = grid.get(Params.ICONS_BY_ROW);
    List<Double> offsets = grid.get(Params.OFFSET_BY_ROW);
    if (buffs.isEmpty() || lengths.size() != offsets.size()) {
      return List.of();
    }
    Pair size = grid.get(Params.SIZE);
    Pair spacing = grid.get(Params.SPACING);
    boolean right = grid.get(Params.ALIGN_RIGHT);
    int capacity = Math.min(MOST_ICONS, lengths.stream().mapToInt(Double::intValue).sum());
    int count = Math.min(capacity, buffs.size());
    List<Cell> cells = new ArrayList<>(count);
    for (int row = 0; cells.size() < count; row++) {
      // The limit of 32 can shorten the last row, and it still has to hold its icons.
      int length = Math.min(lengths.get(row).intValue(), capacity - cells.size());
      int used = Math.min(length, count - cells.size());
      double first = offsets.get(row) + (right ? length - used - capacity : 0);
      for (int column = 0; column < used; column++) {
        cells.add(
            new Cell(
                buffs.get(cells.size()),
                at.moved(
                    (first + column) * (size.x() + spacing.x()), row * (size.y() + spacing.y()))));
      }
    }
    return cells;
  }

  private static void icons(Sketch sketch, Element grid, List<Cell> cells) {
    Pair size = grid.get(Params.SIZE);
    for (Cell cell : cells) {
      sketch.statusIcon(
          cell.effect,
          grid.get(Params.PATH),
          cell.at.area(size.x(), size.y()),
          Sketch.colorOf(grid));
    }
  }

  private void markIfRemovable(Element mark, Cell cell) {
    EffectInfo info = catalog.effect(cell.effect.id());
    if (info != null && info.removable()) {
      sketch.image(mark, cell.at.of(mark));
    }
  }

  private void time(Element text, Cell cell) {
    Long endsAt = cell.effect.endsAt();
    if (endsAt == null) {
      return;
    }
    double last = text.get(Params.LAST_SECONDS);
    long shownFrom = endsAt - Micros.ofSeconds(last);
    if (last > 0 && clocks.now < shownFrom) {
      clocks.timerChangesAt(shownFrom);
      return;
    }
    TimeLeft left = TimeLeft.coarse(endsAt, clocks.now);
    clocks.timerChangesAt(left.changesAt());
    long expiringFrom = endsAt - Micros.ofSeconds(text.get(Params.EXPIRING_SECONDS));
    boolean expiring = clocks.now >= expiringFrom;
    if (!expiring) {
      clocks.timerChangesAt(expiringFrom);
    }
    sketch.text(
        text, cell.at.of(text), left.text(), expiring ? text.find(Params.EXPIRING_COLOR) : null);
  }
}
