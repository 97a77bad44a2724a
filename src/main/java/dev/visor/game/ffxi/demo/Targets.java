package dev.visor.game.ffxi.demo;

import dev.visor.world.Group;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whom a chat command means. */
final class Targets {
  private static final Pattern SEAT = Pattern.compile("<(?:p|a([12]))([0-5])>");

  private Targets() {}

  /** The target at the end of a command's arguments, which begin with the action's name. */
  static String wordIn(String arguments, String actionName) {
    int bracket = arguments.indexOf('<');
    if (bracket >= 0) {
      return arguments.substring(bracket, Math.max(bracket, arguments.indexOf('>')) + 1);
    }
    int nameEnd = arguments.startsWith("\"") ? arguments.indexOf('"', 1) + 1 : actionName.length();
    String rest = arguments.substring(Math.min(nameEnd, arguments.length())).strip();
    return rest.isEmpty() ? "<st>" : rest;
  }

  /** The demo has no cursor to choose with, so {@code <st>} is the target, or else the player. */
  static @Nullable Unit find(String word, World world, @Nullable Long target) {
    String name = word.replace("\"", "").strip().toLowerCase(Locale.ROOT);
    Matcher seat = SEAT.matcher(name);
    if (seat.matches()) {
      int group = seat.group(1) == null ? 0 : Integer.parseInt(seat.group(1));
      List<Group.Member> members =
          group < world.groups().size() ? world.groups().get(group).members() : List.of();
      int place = Integer.parseInt(seat.group(2));
      return place < members.size() ? world.unit(members.get(place).id()) : null;
    }
    Unit self = world.self();
    Unit current = world.unit(target);
    return switch (name) {
      case "<me>" -> self;
      case "<t>", "<lastst>" -> current;
      case "<st>", "<stpc>", "<stpt>", "<stal>" -> current != null ? current : self;
      case "<bt>", "<stnpc>" -> first(world, unit -> unit.claimedBy() != null && !unit.isDead());
      case "<pet>" -> self == null ? null : world.unit(self.petId());
      default -> first(world, unit -> name.equalsIgnoreCase(unit.name()));
    };
  }

  /** The living member of the player's party with the least health. */
  static @Nullable Unit weakest(World world) {
    return world.groups().stream()
        .limit(1)
        .flatMap(group -> group.members().stream())
        .map(member -> world.unit(member.id()))
        .filter(unit -> unit != null && !unit.isDead())
        .min(Comparator.comparing(unit -> Objects.requireNonNullElse(unit.health().percent(), 100)))
        .orElse(null);
  }

  private static @Nullable Unit first(World world, Predicate<Unit> test) {
    return world.units().values().stream().filter(test).findFirst().orElse(null);
  }
}
