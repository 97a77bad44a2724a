package dev.visor.widget.party.settings;

import dev.visor.config.Pair;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Size;
import dev.visor.world.Catalog;
import dev.visor.world.Effect;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The settings in force for one character on one job. Immutable. */
public final class PartySettings {
  /** A new player's. */
  public static final PartySettings DEFAULTS = new PartySettings(Map.of(), BuffOrder.BY_CATEGORY);

  private static final double HEIGHT_AT_SCALE_ONE = 1440;

  // Holds only what differs from the setting's fallback, so that equal settings have equal maps.
  private final Map<Setting<?>, Object> values;
  private final BuffOrder order;

  private PartySettings(Map<Setting<?>, Object> values, BuffOrder order) {
    this.values = values;
    this.order = order;
  }

  public <T> T get(Setting<T> setting) {
    Object value = values.get(setting);
    return value == null ? setting.fallback() : setting.cast(value);
  }

  public <T> PartySettings with(Setting<T> setting, T value) {
    Map<Setting<?>, Object> changed = new HashMap<>(values);
    if (setting.fallback().equals(value)) {
      changed.remove(setting);
    } else {
      changed.put(setting, value);
    }
    return new PartySettings(changed, order);
  }

  PartySettings withOrder(BuffOrder newOrder) {
    return new PartySettings(values, newOrder);
  }

  /** Whether the range markers and the buff settings are the current job's own. */
  public boolean jobEnabled() {
    return get(Settings.JOB_ENABLED);
  }

  /** The panel's position in whole pixels. It may lie off the picture. */
  public Point origin(PartyPanel panel, Size picture) {
    Pair share = get(panel.position());
    return new Point(
        (float) Math.round(share.x() * picture.width()),
        (float) Math.round(share.y() * picture.height()));
  }

  /** The panel's scale along x and y, with an automatic one worked out. */
  public Pair scale(PartyPanel panel, Size picture) {
    Pair scale = get(panel.scale());
    double automatic = Math.max(0.01, round(picture.height() / HEIGHT_AT_SCALE_ONE, 100));
    return new Pair(scale.x() == 0 ? automatic : scale.x(), scale.y() == 0 ? automatic : scale.y());
  }

  /**
   * After the user has moved or scaled a panel. The placement's scale is the one along x; the one
   * along y keeps its proportion. A scale that was not touched stays automatic.
   */
  public PartySettings placed(PartyPanel panel, Placement placement, Size picture) {
    Point origin = placement.origin();
    PartySettings moved =
        with(
            panel.position(),
            new Pair(
                round((double) origin.x() / picture.width(), 1e7),
                round((double) origin.y() / picture.height(), 1e7)));
    Pair before = scale(panel, picture);
    double x = round(placement.scale(), 1e4);
    return x == round(before.x(), 1e4)
        ? moved
        : moved.with(panel.scale(), new Pair(x, round(before.y() * x / before.x(), 1e4)));
  }

  /** Whether the buff filter lets an effect through. */
  public boolean shows(int effectId) {
    return get(Settings.FILTERS).contains(effectId)
        == (get(Settings.FILTER_MODE) == FilterMode.WHITELIST);
  }

  /** The effects to draw: filtered, then sorted. */
  public List<Effect> visibleEffects(List<Effect> effects, Catalog catalog) {
    Comparator<Effect> byId = Comparator.comparingInt(Effect::id);
    Comparator<Effect> byRank =
        Comparator.comparingInt(effect -> effect.harmful() ? -1 : order.rank(effect.id(), catalog));
    return effects.stream()
        .filter(effect -> shows(effect.id()))
        .sorted(get(Settings.CUSTOM_ORDER) ? byRank.thenComparing(byId) : byId)
        .toList();
  }

  private static double round(double number, double steps) {
    return Math.round(number * steps) / steps;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PartySettings that
        && values.equals(that.values)
        && order.equals(that.order);
  }

  @Override
  public int hashCode() {
    return Objects.hash(values, order);
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
