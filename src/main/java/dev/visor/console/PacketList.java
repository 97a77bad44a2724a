package dev.visor.console;

import dev.visor.base.VisorException;
import dev.visor.protocol.Kind;
import dev.visor.protocol.Protocol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A set of packets, built by putting some in and taking some out. Any thread may ask. */
final class PacketList {
  private static final int MOST_STEPS = 2000;

  private record Step(PacketSelector selector, boolean in) {}

  private volatile List<Step> steps = List.of();

  void set(PacketSelector selector, boolean in) {
    List<Step> changed = new ArrayList<>(steps);
    changed.removeIf(
        step ->
            step.selector().equals(selector)
                || (selector.isAll()
                    && (selector.direction() == null
                        || selector.direction() == step.selector().direction())));
    if (changed.size() >= MOST_STEPS) {
      throw new VisorException(
          "A list may have " + MOST_STEPS + " entries. Start afresh with \"all\".");
    }
    if (in || !changed.isEmpty()) {
      changed.add(new Step(selector, in));
    }
    steps = List.copyOf(changed);
  }

  boolean contains(Kind kind, Protocol protocol) {
    List<Step> now = steps;
    for (int i = now.size() - 1; i >= 0; i--) {
      if (now.get(i).selector().matches(kind, protocol)) {
        return now.get(i).in();
      }
    }
    return false;
  }

  /** A line for each step. Later ones win. */
  String describe(String adjective, Protocol protocol) {
    return steps.isEmpty()
        ? "No packet is " + adjective + "."
        : steps.stream()
            .map(
                step ->
                    (step.in() ? adjective : "not " + adjective)
                        + ": "
                        + step.selector().describeWithDirection(protocol))
            .collect(Collectors.joining("\n"));
  }
}
