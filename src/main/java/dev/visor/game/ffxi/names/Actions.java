package dev.visor.game.ffxi.names;

import dev.visor.base.Micros;
import dev.visor.world.Action;
import dev.visor.world.Catalog.ActionInfo;
import dev.visor.world.Recast;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells, abilities and skills, by id and by the name that a chat command gives them. */
final class Actions {
  private static final int WEAPON_SKILL_TP = 1000;
  private static final int FIRST_MONSTER_SKILL = 256;
  private static final Pattern COMMAND =
      Pattern.compile("(?:input\\s+)?/(\\w+)\\s+(?:\"([^\"]*)\"|([^<]*))");
  private static final Pattern IGNORED_IN_NAMES = Pattern.compile("[\\s'.:-]");

  /** One table. Names are English or Japanese; of two actions with one name the first wins. */
  private static final class Book {
    final Map<Integer, ActionInfo> byId = new HashMap<>();
    final Map<String, ActionInfo> byName = new HashMap<>();

    Book(String table, Function<Table.Row, ActionInfo> read) {
      for (Table.Row row : Table.rows(table)) {
        ActionInfo info = read.apply(row);
        byId.put(row.id(), info);
        byName.putIfAbsent(key(info.name()), info);
        byName.putIfAbsent(key(row.text("japanese")), info);
      }
    }
  }

  private static final class Spells {
    static final Book BOOK = new Book("spells", Actions::spell);
  }

  private static final class Abilities {
    static final Book BOOK = new Book("abilities", Actions::ability);
  }

  private static final class WeaponSkills {
    static final Book BOOK = new Book("weapon-skills", row -> skill(row, WEAPON_SKILL_TP));
  }

  private static final class MonsterSkills {
    static final Map<Integer, ActionInfo> BY_ID =
        Table.byId("monster-skills", row -> skill(row, 0));
  }

  private Actions() {}

  static @Nullable ActionInfo find(Action action) {
    int id = action.id();
    return switch (action.kind()) {
      case SPELL -> Spells.BOOK.byId.get(id);
      case ABILITY -> Abilities.BOOK.byId.get(id);
      case SKILL ->
          (id < FIRST_MONSTER_SKILL ? WeaponSkills.BOOK.byId : MonsterSkills.BY_ID).get(id);
      case SHOT -> new ActionInfo(action, "Ranged Attack", 0, 0, 0, null);
      case ITEM -> null;
    };
  }

  static @Nullable ActionInfo usedBy(String command) {
    Matcher parts = COMMAND.matcher(command.strip());
    if (!parts.lookingAt()) {
      return null;
    }
    Book book =
        switch (parts.group(1).toLowerCase(Locale.ROOT)) {
          case "ma", "magic", "nin", "ninjutsu", "so", "song" -> Spells.BOOK;
          case "ja", "jobability", "pet" -> Abilities.BOOK;
          case "ws", "weaponskill" -> WeaponSkills.BOOK;
          default -> null;
        };
    if (book == null) {
      return null;
    }
    if (parts.group(2) != null) {
      return book.byName.get(key(parts.group(2)));
    }
    // Without quotes the last word may be part of the name, or the target's.
    String words = parts.group(3).strip();
    ActionInfo whole = book.byName.get(key(words));
    int lastSpace = words.lastIndexOf(' ');
    return whole != null || lastSpace < 0
        ? whole
        : book.byName.get(key(words.substring(0, lastSpace)));
  }

  private static String key(String name) {
    return IGNORED_IN_NAMES.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static ActionInfo spell(Table.Row row) {
    return new ActionInfo(
        new Action(Action.Kind.SPELL, row.id()),
        row.text("name"),
        row.number("mp"),
        0,
        row.number("cast_ms") * Micros.MILLISECOND,
        new Recast.Timer(Action.Kind.SPELL, row.number("timer")));
  }

  private static ActionInfo ability(Table.Row row) {
    return new ActionInfo(
        new Action(Action.Kind.ABILITY, row.id()),
        row.text("name"),
        row.number("mp"),
        row.number("tp"),
        0,
        new Recast.Timer(Action.Kind.ABILITY, row.number("timer")));
  }

  private static ActionInfo skill(Table.Row row, int tp) {
    return new ActionInfo(
        new Action(Action.Kind.SKILL, row.id()), row.text("name"), 0, tp, 0, null);
  }
}
