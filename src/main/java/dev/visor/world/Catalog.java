package dev.visor.world;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a game's numbers mean. Servers send ids only. Null means that the id is not known. */
public interface Catalog {
  /**
   * A job or class.
   *
   * @param role {@code tank}, {@code healer}, {@code support}, {@code dd} or {@code special}
   * @param color as 0xRRGGBB, in a game whose players know each by its colour
   * @param emblem the name of its picture among a layout's job icons
   */
  record JobInfo(
      int id, String code, String name, String role, @Nullable Integer color, String emblem) {
    public JobInfo(int id, String code, String name, String role) {
      this(id, code, name, role, null, code);
    }
  }

  /** A kind of {@link Resource}, such as rage. The colour is 0xRRGGBB. */
  record PoolInfo(int kind, String name, int color) {}

  /**
   * What party lists need to know of a game's rules.
   *
   * @param castingRange within which a healer can reach a member
   * @param targetingRange within which a unit can be targeted
   * @param hasPower whether units have {@link Unit#power} at all
   * @param groupSize how many members a group can have
   * @param mostGroups how many groups an alliance or raid can have
   * @param dead what the game calls a member who has no health left
   */
  record Rules(
      double castingRange,
      double targetingRange,
      boolean hasPower,
      int groupSize,
      int mostGroups,
      String dead) {
    /** Those that XivParty's layouts were made for. */
    public static final Rules USUAL = new Rules(20.79, 50, true, 6, 3, "KO");

    /**
     * Whether these are the usual rules.
     *
     * @deprecated ask the catalog, for instance {@link Catalog#numbersEffectsAsXivParty}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public boolean suitXivParty() {
      return equals(USUAL);
    }

    /** Whether there can be more groups than a party list and two alliance lists show. */
    public boolean hasRaids() {
      return mostGroups > USUAL.mostGroups;
    }
  }

  /** The text of a bar file, and the name to save it by. */
  record BarFile(String name, String text) {}

  /** A new character's first bar, and those of the demo's character. */
  record Bars(BarFile first, List<BarFile> demo) {}

  record ZoneInfo(int id, String name, String shortName) {}

  /**
   * A buff or debuff.
   *
   * @param removable a debuff that a healer's spell can take off
   */
  record EffectInfo(int id, String name, Category category, boolean removable) {
    /** In the order in which a party list shows them by default. */
    public enum Category {
      DEBUFF,
      DEFENCE,
      OFFENCE,
      RECOVERY,
      ATTRIBUTE,
      SONG,
      ROLL,
      STANCE,
      STEALTH,
      OTHER
    }
  }

  /** Costs are 0 when there is none. The cast time is the base one, in microseconds. */
  record ActionInfo(
      Action action,
      String name,
      int manaCost,
      int powerCost,
      long castTime,
      Recast.@Nullable Timer timer) {}

  default Rules rules() {
    return Rules.USUAL;
  }

  /** Whether XivParty's icons and buff orders, which name effects by number, mean this game's. */
  default boolean numbersEffectsAsXivParty() {
    return false;
  }

  /** Whether the health and job that the server gives for a member in another zone are true. */
  default boolean knowsMembersElsewhere() {
    return true;
  }

  /**
   * Whether the jobs, zones and effects of the built-in sample alliance are this game's. If not,
   * previews show groups that are made up from this catalog.
   */
  default boolean fitsSampleAlliance() {
    return false;
  }

  /** Whether its worlds have a {@link Room}. */
  default boolean hasRooms() {
    return false;
  }

  /** Macro bars in the game's own commands. Null for those that come with the palette. */
  default @Nullable Bars bars() {
    return null;
  }

  /** A place as the game's own tools give it, which may order or turn the axes otherwise. */
  default Position coordinates(Position position) {
    return position;
  }

  default @Nullable PoolInfo pool(int kind) {
    return null;
  }

  @Nullable JobInfo job(int id);

  @Nullable ZoneInfo zone(int id);

  @Nullable EffectInfo effect(int id);

  /** Every effect, by rising id. */
  List<EffectInfo> effects();

  @Nullable ActionInfo action(Action action);

  /** The action that a chat command such as {@code /ma "Cure III" <t>} would use. */
  @Nullable ActionInfo actionOf(String command);

  /** The chat command that targets a unit by name; null if the name cannot be put into one. */
  @Nullable String targetCommand(String name);

  /** A unit's name as the target of a command; null if it cannot be put into one. */
  default @Nullable String nameInCommand(String name) {
    String command = targetCommand(name);
    return command == null ? null : command.substring(command.indexOf(' ') + 1);
  }

  /** The chat command that tells oneself a text; null unless the world's chat then shows it. */
  default @Nullable String tellSelfCommand(String text) {
    return null;
  }
}
