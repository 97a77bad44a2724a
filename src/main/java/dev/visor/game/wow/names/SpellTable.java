package dev.visor.game.wow.names;

import dev.visor.scene.EffectArt;
import dev.visor.scene.Rgba;
import dev.visor.world.Catalog;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The spells that Visor knows by name. Each rank of a spell has an id of its own. */
final class SpellTable {
  static final SpellTable ALL = new SpellTable();

  private static final int NAME = 0;
  private static final int KIND = 1;
  private static final int COLOR = 2;
  private static final int SYMBOL = 3;
  private static final int IDS = 4;

  final Map<Integer, String> names = new HashMap<>();
  final SortedMap<Integer, Catalog.EffectInfo> effects = new TreeMap<>();
  final Map<Integer, EffectArt.Emblem> emblems = new HashMap<>();

  private SpellTable() {
    for (List<String> row : Table.rows("spells")) {
      for (String id : row.get(IDS).split(" ", -1)) {
        add(Integer.parseInt(id), row);
      }
    }
  }

  private void add(int id, List<String> row) {
    names.put(id, row.get(NAME));
    String kind = row.get(KIND);
    if (kind.equals("cast")) {
      return;
    }
    boolean removable = kind.equals("removable");
    Catalog.EffectInfo.Category category =
        removable
            ? Catalog.EffectInfo.Category.DEBUFF
            : Catalog.EffectInfo.Category.valueOf(kind.toUpperCase(Locale.ROOT));
    effects.put(id, new Catalog.EffectInfo(id, row.get(NAME), category, removable));
    Rgba color = new Rgba(Integer.parseUnsignedInt(row.get(COLOR) + "FF", 16));
    emblems.put(
        id,
        new EffectArt.Emblem(color, Character.toString(Integer.parseInt(row.get(SYMBOL), 16)), ""));
  }
}
