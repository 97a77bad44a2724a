package dev.visor.widget.palette;

import dev.visor.base.Micros;
import dev.visor.widget.palette.macro.MacroRunner;
import dev.visor.world.Action;
import dev.visor.world.Catalog;
import dev.visor.world.Catalog.ActionInfo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches the lines that buttons sent with the actions that the game then asked its server for. */
final class PressResults implements MacroRunner.Listener {
  /** The game speaks to its server about twice a second. */
  static final long PATIENCE = 1500 * Micros.MILLISECOND;

  static final long SHOWN_FOR = 2500 * Micros.MILLISECOND;

  /** The player picks the target in their own time, or not at all. */
  private static final Pattern PICKS_TARGET = Pattern.compile("(?i)<st(pc|npc|pt|al)?>");

  private static final long PICKING = 15 * Micros.SECOND;

  private static final class Line {
    final @Nullable ActionInfo action;
    final boolean picksTarget;
    boolean sent;
    boolean taken;

    /** Set at the first drawing after it was sent, and again after it was taken. */
    @Nullable Long since;

    Line(@Nullable ActionInfo action, boolean picksTarget) {
      this.action = action;
      this.picksTarget = picksTarget;
    }

    boolean isAwaited() {
      return action != null && !taken;
    }

    long age(long now) {
      return since == null ? 0 : now - since;
    }

    boolean isMissed(long now) {
      return isAwaited() && !picksTarget && age(now) >= PATIENCE;
    }

    long lifetime() {
      return !isAwaited() ? SHOWN_FOR : picksTarget ? PICKING : PATIENCE + SHOWN_FOR;
    }
  }

  private final Catalog catalog;
  private final Runnable onSent;

  /** By button, the newest press last. */
  private final Map<String, List<Line>> presses = new LinkedHashMap<>();

  private @Nullable Line sending;
  private long now;

  PressResults(Catalog catalog, Runnable onSent) {
    this.catalog = catalog;
    this.onSent = onSent;
  }

  @Override
  public void began(MacroRunner.Request request) {
    presses.remove(request.id());
  }

  @Override
  public void sending(MacroRunner.Request request, String line) {
    // The game's packet may come before the word that the line is out.
    sending = new Line(catalog.actionOf(line), PICKS_TARGET.matcher(line).find());
    presses.computeIfAbsent(request.id(), unused -> new ArrayList<>()).add(sending);
  }

  @Override
  public void ended(boolean sent) {
    if (sent && sending != null) {
      sending.sent = true;
      onSent.run();
    } else {
      presses.values().forEach(lines -> lines.remove(sending));
    }
  }

  boolean awaitsAction() {
    return lines().anyMatch(Line::isAwaited);
  }

  /** One packet answers one line: the oldest that still has time, or else the latest that had. */
  void seen(Action action) {
    List<Line> asking =
        lines()
            .filter(
                line ->
                    line.isAwaited() && line.action != null && line.action.action().equals(action))
            .toList();
    asking.stream()
        .filter(line -> !line.isMissed(now))
        .findFirst()
        .or(() -> asking.stream().reduce((older, newer) -> newer))
        .ifPresent(
            line -> {
              line.taken = true;
              line.since = null;
            });
  }

  /** Called before each drawing. Returns the microseconds until time alone changes a result. */
  long advanceTo(long time) {
    now = time;
    lines().filter(line -> line.sent && line.since == null).forEach(line -> line.since = now);
    presses.values().forEach(lines -> lines.removeIf(line -> line.age(now) >= line.lifetime()));
    presses.values().removeIf(List::isEmpty);
    return lines()
        .filter(line -> line.sent)
        .mapToLong(
            line ->
                (line.isAwaited() && line.age(now) < PATIENCE ? PATIENCE : line.lifetime())
                    - line.age(now))
        .min()
        .orElse(Micros.NEVER);
  }

  /** Of a macro's lines, the one that did worst counts. */
  @Nullable PressResult of(String buttonId) {
    List<Line> lines =
        presses.getOrDefault(buttonId, List.of()).stream().filter(line -> line.sent).toList();
    if (lines.isEmpty()) {
      return null;
    }
    if (lines.stream().anyMatch(line -> line.isMissed(now))) {
      return PressResult.NOT_TAKEN;
    }
    return lines.stream().anyMatch(line -> line.taken) && lines.stream().noneMatch(Line::isAwaited)
        ? PressResult.TAKEN
        : PressResult.SENT;
  }

  /** The names of the actions that the game did not take. */
  List<String> missed() {
    return lines()
        .filter(line -> line.isMissed(now))
        .flatMap(line -> Stream.ofNullable(line.action))
        .map(ActionInfo::name)
        .distinct()
        .toList();
  }

  private Stream<Line> lines() {
    return presses.values().stream().flatMap(List::stream);
  }
}
