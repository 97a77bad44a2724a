package dev.visor.overlay;

import dev.visor.base.Home;
import dev.visor.config.Option;
import dev.visor.config.OptionCheck;
import dev.visor.config.OptionFile;
import dev.visor.config.OptionStore;
import dev.visor.config.Problem;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import dev.visor.widget.Feature;
import dev.visor.widget.FeatureSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps {@link OverlaySettings} in step with their file, which the features share. */
public final class OverlaySettingsFile implements OptionStore {
  private static final String GENERAL = "";

  private final OptionFile file;
  private OverlaySettings current;
  private int edition;

  OverlaySettingsFile(Home home) {
    file = new OptionFile(home);
    current = OverlaySettings.read(this);
  }

  /** Whether a settings file is this one, and not an addon's. */
  public static boolean isOne(XmlDocument document) {
    Values values = Values.of(document, null);
    return OverlaySettings.OPTIONS.stream().map(Option::key).anyMatch(values::has);
  }

  /** What is wrong with the general settings in the file. */
  public static List<Problem> check(XmlDocument document) {
    Values values = Values.of(document, null);
    OverlaySettings.OPTIONS.forEach(option -> option.read(values));
    return values.problems();
  }

  /** What {@code visor check} has to say about the file, with the settings of these features. */
  public static List<Problem> check(XmlDocument document, List<Feature> features) {
    return OptionCheck.of(
        document,
        section -> {
          Map<String, List<Option<?>>> groups =
              new LinkedHashMap<>(FeatureSettings.groupsIn(section, features));
          groups.put(GENERAL, OverlaySettings.OPTIONS);
          return groups;
        });
  }

  public OverlaySettings current() {
    if (edition != file.edition()) {
      edition = file.edition();
      current = OverlaySettings.read(this);
    }
    return current;
  }

  /** Saves one of the keys that {@link OverlaySettings} names. */
  public void set(String key, String text) {
    save(Map.of(Option.text(key, "", "", ""), text));
  }

  @Override
  public <T> T get(Option<T> option) {
    return file.find(null, GENERAL, option).orElse(option.fallback());
  }

  @Override
  public String text(Option<?> option) {
    return file.text(null, GENERAL, option);
  }

  @Override
  public void save(Map<Option<?>, String> texts) {
    file.save(null, GENERAL, texts);
  }

  OptionFile file() {
    return file;
  }

  void reloadIfChanged() {
    file.reloadIfChanged();
  }
}
