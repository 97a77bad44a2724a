package dev.visor.game.ffxi.decode.fields;

import static java.util.Objects.requireNonNull;

import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that one 0x028 tells. What the packet's end cuts short is left out, whatever the counts say.
 *
 * @param category one of the numbers in {@link Act}
 * @param recast in seconds; stale unless a spell ends
 */
public record ActionReport(
    long actorId, int category, long argument, long recast, List<Target> targets) {
  public record Target(long id, List<Result> results) {}

  /** One swing, or what a spell or skill did. The message says what the value is. */
  public record Result(
      int outcome,
      int kind,
      int animation,
      int info,
      int scale,
      int value,
      int message,
      int flags,
      @Nullable Effect added,
      @Nullable Effect reaction) {}

  /** An added effect such as a skillchain, or a reaction such as spikes. */
  public record Effect(int kind, int info, int value, int message) {}

  /** Null if the packet ends within its head. Never throws. */
  public static @Nullable ActionReport read(byte[] packet) {
    Values head = new Values(Act.LAYOUT.values(packet));
    if (!head.has("recast")) {
      return null;
    }
    List<Target> targets = new ArrayList<>();
    for (Values target : head.recordsWith("target", "results")) {
      List<Result> results =
          target.recordsWith("result", "flags").stream().map(ActionReport::result).toList();
      targets.add(new Target(target.number("target_id"), results));
    }
    return new ActionReport(
        head.number("actor_id"),
        head.small("category"),
        head.number("argument"),
        head.number("recast"),
        List.copyOf(targets));
  }

  private static Result result(Values result) {
    return new Result(
        result.small("outcome"),
        result.small("kind"),
        result.small("animation"),
        result.small("info"),
        result.small("scale"),
        result.small("value"),
        result.small("message"),
        result.small("flags"),
        effect(result, "added_"),
        effect(result, "reaction_"));
  }

  private static @Nullable Effect effect(Values result, String prefix) {
    return result.has(prefix + "message")
        ? new Effect(
            result.small(prefix + "kind"),
            result.small(prefix + "info"),
            result.small(prefix + "value"),
            result.small(prefix + "message"))
        : null;
  }

  private record Values(Map<?, ?> byName) {
    boolean has(String name) {
      return byName.containsKey(name);
    }

    long number(String name) {
      return (Long) requireNonNull(byName.get(name), name);
    }

    int small(String name) {
      return (int) number(name);
    }

    /** The records of a group that reach as far as this field. */
    List<Values> recordsWith(String group, String field) {
      return ((List<?>) requireNonNull(byName.get(group), group))
          .stream()
              .map(record -> new Values((Map<?, ?>) record))
              .filter(record -> record.has(field))
              .toList();
    }
  }
}
