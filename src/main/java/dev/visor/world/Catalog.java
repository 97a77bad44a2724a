package dev.visor.world;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a game's numbers mean. Servers send ids only. Null means that the id is not known. */
public interface Catalog {
  /**
   * A job or class.
   *
   * @param role {@code tank}, {@code healer}, {@code support}, {@code dd} or {@code special}
   */
  record JobInfo(int id, String code, String name, String role) {}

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
}
