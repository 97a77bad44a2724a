package dev.visor.widget;

import dev.visor.base.VisorException;
import dev.visor.config.Option;
import dev.visor.config.OptionFile;
import dev.visor.config.OptionStore;
import dev.visor.config.Values;
import dev.visor.rules.ServerRules;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The features' switches and settings for one game window. Each has a group in {@code
 * settings.xml}, unless its widget keeps its options in another program's file. Drawing thread
 * only.
 */
public final class FeatureSettings {
  private final OptionFile file;
  private final ServerRules rules;
  private final Map<String, Boolean> onByDefault = new HashMap<>();
  private final Map<String, OptionStore> ownStores = new HashMap<>();
  private final Set<String> forced = new HashSet<>();
  private @Nullable String character;
  private int editionSeen;

  public FeatureSettings(OptionFile file, ServerRules rules) {
    this.file = file;
    this.rules = rules;
  }

  /** Whether it is switched on, and the server's rules allow it. */
  public boolean isOn(Feature feature) {
    return rules.allow(feature.id()) && (isForced(feature) || isEnabled(feature));
  }

  private boolean isEnabled(Feature feature) {
    String group = groupOf(feature.id());
    return file.find(character, group, Feature.ENABLED)
        .or(() -> file.find(character, group, Feature.FORMER_SWITCH))
        .orElse(onByDefault.getOrDefault(feature.id(), feature.onByDefault()));
  }

  /** For a feature whose switch follows something else, such as the layout, until it is set. */
  public void setDefault(Feature feature, boolean on) {
    onByDefault.put(feature.id(), on);
  }

  /** Has a feature shown whatever its switch says, as for a snapshot. Nothing is saved. */
  public void force(Feature feature) {
    forced.add(feature.id());
  }

  public boolean isForced(Feature feature) {
    return forced.contains(feature.id());
  }

  /** Says where a feature keeps its {@linkplain Feature#ownOptions own options}. */
  public void keepIn(Feature feature, OptionStore own) {
    ownStores.put(feature.id(), own);
  }

  public OptionStore of(Feature feature) {
    return new Store(feature);
  }

  /** Those parts of the feature that have settings, titled by their names. */
  public List<Feature> partsOf(Feature feature) {
    return parts(feature, file.keys(character, feature.id()));
  }

  /** A section of this character's comes before the global one. */
  public void follow(World world) {
    Unit self = world.self();
    // The player is briefly unknown around a zone change, and is still the same.
    if (self != null || world.phase() == World.Phase.LOGGED_OUT) {
      character = self == null ? null : self.name();
    }
  }

  /** Differs once a value may have changed. */
  public Object edition() {
    return List.of(file.edition(), String.valueOf(character));
  }

  /** Looks at the file, and says whether it has changed since the last call, by whichever hand. */
  public boolean reloadIfChanged() {
    file.reloadIfChanged();
    return hasChanged();
  }

  /** The same without looking, for when the file's owner has just done so. */
  public boolean hasChanged() {
    boolean changed = file.edition() != editionSeen;
    editionSeen = file.edition();
    return changed;
  }

  /** The options that one section of {@code settings.xml} may hold, by their group. */
  public static Map<String, List<Option<?>>> groupsIn(Values section, List<Feature> features) {
    Map<String, List<Option<?>>> groups = new LinkedHashMap<>();
    for (Feature feature : features) {
      List<Feature> withParts = new ArrayList<>(List.of(feature));
      withParts.addAll(parts(feature, section.group(feature.id()).keys()));
      for (Feature each : withParts) {
        List<Option<?>> options = new ArrayList<>(List.of(Feature.ENABLED, Feature.FORMER_SWITCH));
        options.addAll(each.options());
        groups.put(groupOf(each.id()), options);
      }
    }
    return groups;
  }

  /** No option's key has a full stop, and every part's name has. */
  private static List<Feature> parts(Feature feature, List<String> keys) {
    return keys.stream()
        .filter(key -> key.contains("."))
        .map(key -> feature.part(key, key))
        .toList();
  }

  private static String groupOf(String id) {
    int dot = id.indexOf('.');
    return dot < 0 ? id : id.substring(0, dot) + "/" + id.substring(dot + 1);
  }

  private final class Store implements OptionStore {
    private final Feature feature;
    private final String group;

    Store(Feature feature) {
      this.feature = feature;
      group = groupOf(feature.id());
    }

    private @Nullable OptionStore ownStoreOf(Option<?> option) {
      return feature.ownOptions().contains(option) ? ownStores.get(feature.id()) : null;
    }

    @Override
    public <T> T get(Option<T> option) {
      return feature.options().contains(option)
          ? file.find(character, group, option).orElse(option.fallback())
          : option.parse(text(option));
    }

    @Override
    public String text(Option<?> option) {
      if (option.equals(Feature.ENABLED)) {
        return String.valueOf(isEnabled(feature));
      }
      OptionStore own = ownStoreOf(option);
      return own != null ? own.text(option) : file.text(character, group, option);
    }

    @Override
    public void save(Map<Option<?>, String> texts) {
      if (!rules.allow(feature.id())) {
        throw new VisorException(rules.whyNot(feature.id()));
      }
      // One change is never for both files.
      OptionStore own = texts.keySet().stream().findFirst().map(this::ownStoreOf).orElse(null);
      if (own != null) {
        own.save(texts);
      } else {
        file.save(character, group, texts);
      }
    }
  }
}
