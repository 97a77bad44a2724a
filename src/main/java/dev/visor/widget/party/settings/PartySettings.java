package dev.visor.widget.party.settings;

import dev.visor.config.Numbers;
import dev.visor.config.Option;
import dev.visor.config.Pair;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Size;
import dev.visor.widget.place.Spot;
import dev.visor.world.Catalog;
import dev.visor.world.Effect;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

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

  @SuppressWarnings("unchecked") // Each value was given with the setting that is its key.
  public <T> T get(Setting<T> setting) {
    return (T) values.getOrDefault(setting, setting.fallback());
  }

  /** As it is written in the file. */
  public <T> String text(Setting<T> setting) {
    return setting.format(get(setting));
  }

  /** With values as they are typed. Each option must be one of {@link Settings#ALL}. */
  public PartySettings with(Map<Option<?>, String> texts) {
    PartySettings changed = this;
    for (Map.Entry<Option<?>, String> text : texts.entrySet()) {
      changed = changed.withTyped(Settings.of(text.getKey()), text.getValue());
    }
    return changed;
  }

  private <T> PartySettings withTyped(Setting<T> setting, String text) {
    return with(setting, setting.parse(text));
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
    double automatic = Math.max(0.01, Numbers.round(picture.height() / HEIGHT_AT_SCALE_ONE, 2));
    return new Pair(scale.x() == 0 ? automatic : scale.x(), scale.y() == 0 ? automatic : scale.y());
  }

  /**
   * After the user has moved or scaled a panel. The placement's scale is the one along x; the one
   * along y keeps its proportion. A scale that was not touched stays automatic.
   */
  public PartySettings placed(PartyPanel panel, Placement placement, Size picture) {
    Point origin = placement.origin();
    boolean untouched = placement.scale() == (float) scale(panel, picture).x();
    boolean automatic = untouched && get(panel.scale()).equals(panel.scale().fallback());
    return placed(
        panel, new Spot(origin.x(), origin.y(), automatic ? null : placement.scale(), picture));
  }

  /** The same in the host's terms. */
  public PartySettings placed(PartyPanel panel, Spot spot) {
    Pair before = get(panel.scale());
    double stretch = before.x() > 0 && before.y() > 0 ? before.y() / before.x() : 1;
    Float x = spot.scale();
    return with(panel.position(), spot.share().orElse(panel.position().fallback()))
        .with(panel.window(), Optional.ofNullable(spot.window()))
        .with(
            panel.scale(),
            x == null
                ? panel.scale().fallback()
                : new Pair(Numbers.round(x, 4), Numbers.round(x * stretch, 4)));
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
