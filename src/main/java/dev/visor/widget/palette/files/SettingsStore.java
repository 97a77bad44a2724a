package dev.visor.widget.palette.files;

import dev.visor.base.Log;
import dev.visor.config.Numbers;
import dev.visor.config.Option;
import dev.visor.config.OptionStore;
import dev.visor.config.Problem;
import dev.visor.config.SettingsFile;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import dev.visor.scene.Size;
import dev.visor.widget.place.Spot;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** SuperMacro's {@code settings.xml}, as it applies to the character who is playing. */
public final class SettingsStore implements OptionStore {
  public static final List<Option<?>> OPTIONS =
      Stream.<Option<?>>concat(
              Stream.of(Setting.values()).map(Setting::option),
              Stream.of(ColorSetting.values()).map(ColorSetting::option))
          .toList();

  private static final SettingValues STANDARD = new SettingValues(Values.empty());
  private static final List<Setting> LOOK =
      List.of(
          Setting.BUTTON_WIDTH,
          Setting.BUTTON_HEIGHT,
          Setting.SPACING_X,
          Setting.SPACING_Y,
          Setting.TEXT_SIZE_1,
          Setting.TEXT_SIZE_2,
          Setting.CHAR_LIMIT_1,
          Setting.CHAR_LIMIT_2,
          Setting.FONT,
          Setting.PLATE_ALPHA);

  private static final List<Setting> PLACE =
      List.of(
          Setting.POS_X, Setting.POS_Y, Setting.SCALE, Setting.WINDOW_WIDTH, Setting.WINDOW_HEIGHT);

  /** They suit one game's client, and no other. */
  private static final List<Setting> PACE =
      List.of(Setting.TYPING, Setting.TYPING_PRESS, Setting.TYPING_GAP, Setting.TYPING_OPEN);

  private final SettingsFile file;
  private @Nullable String character;
  private SettingValues values;

  SettingsStore(Path path) {
    MacroFolder.createIfMissing(path, template());
    file = new SettingsFile(path);
    values = read(List.of());
  }

  /** The defaults of the keys that decide how the buttons look. */
  public static Map<String, String> standardLook() {
    Map<String, String> keys = new LinkedHashMap<>();
    for (ColorSetting color : ColorSetting.values()) {
      keys.putAll(color.spell(color.standard()));
    }
    LOOK.forEach(setting -> keys.put(setting.key(), setting.standard()));
    return keys;
  }

  /** Every key with its default. */
  static Map<String, String> defaults() {
    Map<String, String> keys = standardLook();
    for (Setting setting : Setting.values()) {
      keys.put(setting.key(), setting.standard());
    }
    return keys;
  }

  private static String template() {
    StringBuilder text = new StringBuilder("<?xml version=\"1.1\" ?>\n<settings>\n    <global>\n");
    defaults()
        .forEach((key, value) -> text.append("        <" + key + ">" + value + "</" + key + ">\n"));
    return text.append("    </global>\n</settings>\n").toString();
  }

  private SettingValues read(List<Problem> toldAlready) {
    SettingValues read = new SettingValues(file.values(character));
    read.problems().stream()
        .filter(problem -> !toldAlready.contains(problem))
        .forEach(problem -> Log.warn(problem.toString()));
    return read;
  }

  private void refresh() {
    values = read(values.problems());
  }

  /** A new object whenever the file or the character has changed. */
  public SettingValues values() {
    return values;
  }

  /** Why the file on disk is not the one in use. */
  public Optional<Problem> problem() {
    return file.problem();
  }

  /**
   * Saves each value in the character's section if that has the key, and else for everyone. Throws
   * a {@code VisorException}, and leaves the file alone, if it is broken.
   */
  public void set(Map<String, String> changes) {
    set(changes, false);
  }

  @Override
  public String text(Option<?> option) {
    for (Setting setting : Setting.values()) {
      if (setting.option().equals(option)) {
        return values.text(setting);
      }
    }
    return values.color(colorOf(option).orElseThrow()).toString();
  }

  @Override
  public void save(Map<Option<?>, String> texts) {
    Map<String, String> keys = new LinkedHashMap<>();
    texts.forEach(
        (option, text) ->
            keys.putAll(
                colorOf(option)
                    .map(color -> color.spell(color.option().parse(text)))
                    .orElse(Map.of(option.key(), text))));
    set(keys);
  }

  private static Optional<ColorSetting> colorOf(Option<?> option) {
    return Stream.of(ColorSetting.values())
        .filter(each -> each.option().equals(option))
        .findFirst();
  }

  /** Saves the palette's place under SuperMacro's keys, which count in pixels. */
  public void place(Spot spot) {
    Size window = spot.window();
    Map<String, String> keys = new TreeMap<>();
    keys.put(Setting.POS_X.key(), orAuto(spot.x(), 0));
    keys.put(Setting.POS_Y.key(), orAuto(spot.y(), 0));
    keys.put(Setting.SCALE.key(), orAuto(spot.scale(), 3));
    keys.put(Setting.WINDOW_WIDTH.key(), orAuto(window == null ? null : window.width(), 0));
    keys.put(Setting.WINDOW_HEIGHT.key(), orAuto(window == null ? null : window.height(), 0));
    set(keys);
  }

  private static String orAuto(@Nullable Number number, int decimals) {
    return number == null
        ? Option.AUTO
        : Numbers.format(Numbers.round(number.doubleValue(), decimals));
  }

  /** The same, in place of any character's own values. */
  public void setForEveryone(Map<String, String> changes) {
    set(changes, true);
  }

  /** The keys that are not at their defaults, but for those of typing. A place comes whole. */
  public Map<String, String> arrangement() {
    Map<String, String> keys = new TreeMap<>();
    for (ColorSetting color : ColorSetting.values()) {
      if (!values.color(color).equals(color.standard())) {
        keys.putAll(color.spell(values.color(color)));
      }
    }
    boolean moved = PLACE.stream().anyMatch(this::isChanged);
    for (Setting setting : Setting.values()) {
      if (PLACE.contains(setting) ? moved : isChanged(setting) && !PACE.contains(setting)) {
        keys.put(setting.key(), values.text(setting));
      }
    }
    return keys;
  }

  private boolean isChanged(Setting setting) {
    return !values.text(setting).equals(STANDARD.text(setting));
  }

  private void set(Map<String, String> changes, boolean forEveryone) {
    try {
      file.update(
          document -> {
            XmlDocument edited = document;
            for (Map.Entry<String, String> change : changes.entrySet()) {
              edited =
                  forEveryone ? SettingsFile.withoutOwnValues(edited, change.getKey()) : edited;
              edited =
                  edited.set(
                      SettingsFile.pathFor(edited, character, change.getKey()), change.getValue());
            }
            return keepLook(edited);
          });
    } finally {
      refresh();
    }
  }

  /** These two defaults depend on other keys, and must not change because one was added. */
  private XmlDocument keepLook(XmlDocument document) {
    SettingValues after = new SettingValues(Values.of(document, character));
    XmlDocument kept = document;
    for (Setting setting : List.of(Setting.SCALE, Setting.PLATE_ALPHA)) {
      String path = SettingsFile.pathFor(kept, character, setting.key());
      if (kept.find(path).isEmpty() && !after.text(setting).equals(values.text(setting))) {
        kept = kept.set(path, values.text(setting));
      }
    }
    return kept;
  }

  void follow(@Nullable String name) {
    character = name;
    refresh();
  }

  boolean reloadIfChanged() {
    boolean changed = file.reloadIfChanged();
    if (changed) {
      refresh();
    }
    return changed;
  }

  void reload() {
    file.reload();
    values = read(List.of());
  }
}
