package dev.visor.console;

import dev.visor.base.VisorException;
import dev.visor.world.Group;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** World of Warcraft's names for units, such as {@code party2target}, in any game's world. */
final class UnitIds {
  static final String PATTERN =
      "(player|target|subtarget|pet|focus|mouseover|(?:party|raid)(?:pet)?\\d{1,2})((?:target|pet){0,8})";
  private static final Pattern ID = Pattern.compile(PATTERN);
  private static final Pattern STEP = Pattern.compile("target|pet");

  private UnitIds() {}

  /** The unit's id, or null if there is no such unit now. */
  static @Nullable Long find(String unitId, World world) {
    Matcher parts = ID.matcher(unitId);
    if (!parts.matches()) {
      return null;
    }
    Long id = first(parts.group(1), world);
    for (Matcher step = STEP.matcher(parts.group(2)); step.find(); ) {
      id = follow(world, id, step.group());
    }
    return id;
  }

  private static @Nullable Long first(String name, World world) {
    return switch (name) {
      case "player" -> world.selfId();
      case "target" -> world.targetId();
      case "subtarget" -> world.subTargetId();
      case "pet" -> follow(world, world.selfId(), "pet");
      case "focus", "mouseover" ->
          throw new VisorException(
              "Only the game's client knows its "
                  + name
                  + " unit: it is in no packet. Use target.");
      default -> member(name, world);
    };
  }

  /** A party's numbers leave the player out, and a raid's do not. */
  private static @Nullable Long member(String name, World world) {
    boolean raid = name.startsWith("raid");
    List<Long> ids =
        world.groups().stream()
            .limit(raid ? Long.MAX_VALUE : 1)
            .sorted(Comparator.comparingInt(Group::number))
            .flatMap(group -> group.members().stream())
            .map(Group.Member::id)
            .filter(id -> raid || !id.equals(world.selfId()))
            .toList();
    int number = Integer.parseInt(name.replaceAll("\\D", ""));
    Long id = number >= 1 && number <= ids.size() ? ids.get(number - 1) : null;
    return name.contains("pet") ? follow(world, id, "pet") : id;
  }

  private static @Nullable Long follow(World world, @Nullable Long id, String step) {
    Unit unit = world.unit(id);
    if (unit == null) {
      return null;
    }
    return step.equals("pet") ? unit.petId() : unit.targetId();
  }
}
