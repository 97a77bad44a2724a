package dev.visor.widget.palette.files;

import dev.visor.config.Leaf;
import dev.visor.config.Numbers;
import dev.visor.config.Problem;
import dev.visor.config.Values;
import dev.visor.input.InputEvent.Pad;
import dev.visor.input.Key;
import dev.visor.input.TypingPace;
import dev.visor.scene.Rgba;
import dev.visor.scene.Size;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every setting as it applies to one character. A bad value gives way to the default. */
public final class SettingValues {
  /** Those that the open palette does not use itself. */
  public static final List<String> PAD_BUTTONS =
      List.of(
          "LeftTrigger",
          "RightTrigger",
          "LeftBumper",
          "RightBumper",
          "LeftStick",
          "RightStick",
          "Back",
          "Start",
          "Y");

  /** Keys that the open palette always uses itself. */
  public static final Set<Key> RESERVED_KEYS =
      Set.of(Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT, Key.ENTER, Key.ESCAPE);

  private static final float PIXELS_PER_POINT = 4 / 3f;
  private static final int LIGHT = 3 * 128;

  private final Values values;
  private final Map<Setting, String> texts = new EnumMap<>(Setting.class);
  private final Map<ColorSetting, Rgba> colors = new EnumMap<>(ColorSetting.class);

  SettingValues(Values values) {
    this.values = values;
    for (Setting setting : Setting.values()) {
      texts.put(setting, values.get(setting.key(), fallback(setting), leaf -> read(setting, leaf)));
    }
    for (ColorSetting setting : ColorSetting.values()) {
      colors.put(setting, readColor(setting));
    }
    colors.put(ColorSetting.TEXT, legible(color(ColorSetting.TEXT), color(ColorSetting.BUTTON)));
    dropRepeatedKeys();
  }

  /** A file from SuperMacro has none of Visor's keys, and is drawn as SuperMacro drew it. */
  private String fallback(Setting setting) {
    if (setting == Setting.SCALE && values.has(Setting.POS_X.key())) {
      return "1";
    }
    return setting == Setting.PLATE_ALPHA && values.has("buttonColorRed")
        ? "0"
        : setting.standard();
  }

  private String read(Setting setting, Leaf leaf) {
    String text = leaf.text().strip();
    if (setting.kind() == Setting.Kind.NUMBER && !text.equalsIgnoreCase(Setting.AUTO)) {
      return Numbers.format(clamped(leaf, setting.least(), setting.most()));
    }
    return setting.kind() == Setting.Kind.TEXT && text.isEmpty()
        ? setting.standard()
        : setting.option().spell(leaf);
  }

  static String keyName(Leaf leaf) {
    String text = leaf.text().strip();
    if (text.isEmpty() || text.equalsIgnoreCase(Setting.NONE)) {
      return Setting.NONE;
    }
    Optional<Key> key = Key.parse(text);
    if (key.isEmpty() || RESERVED_KEYS.contains(key.get())) {
      throw leaf.expected(
          "none or a key such as LeftWin, CapsLock or F9 (not an arrow, Enter or Esc)",
          key.isPresent()
              ? ""
              : Key.nearest(text).map(near -> " Did you mean " + near + "?").orElse(""));
    }
    return key.get().toString();
  }

  /** SuperMacro enforces no range, so a value beyond one is taken as near as it can be. */
  private double clamped(Leaf leaf, double least, double most) {
    double written = leaf.asNumber();
    double number = Math.max(least, Math.min(most, written));
    if (written < least || written > most) {
      String range = Numbers.format(least) + " to " + Numbers.format(most);
      warn(leaf, "should be from " + range + "; using " + Numbers.format(number));
    }
    return number;
  }

  private void warn(Leaf leaf, String cause) {
    values.report(Problem.warning(leaf.file(), leaf.line(), leaf.key() + " " + cause));
  }

  private Rgba readColor(ColorSetting setting) {
    List<Integer> parts = new ArrayList<>();
    setting
        .spell(setting.standard())
        .forEach(
            (key, standard) ->
                parts.add(
                    values.get(
                        key, Integer.parseInt(standard), leaf -> (int) clamped(leaf, 0, 255))));
    return Rgba.of(parts.get(0), parts.get(1), parts.get(2), parts.get(3));
  }

  /** SuperMacro saves zeros for the labels' colour and draws them white all the same. */
  private static Rgba legible(Rgba text, Rgba button) {
    int alpha = text.alpha() == 0 ? 255 : text.alpha();
    boolean black = text.red() + text.green() + text.blue() == 0;
    boolean meant = text.alpha() > 0 && button.red() + button.green() + button.blue() >= LIGHT;
    return black && !meant
        ? Rgba.of(255, 255, 255, alpha)
        : Rgba.of(text.red(), text.green(), text.blue(), alpha);
  }

  private void dropRepeatedKeys() {
    Set<String> used = new HashSet<>();
    for (Setting setting : Setting.values()) {
      if (setting.kind() == Setting.Kind.KEY && key(setting) != null && !used.add(text(setting))) {
        values.leaf(setting.key()).ifPresent(leaf -> warn(leaf, "is in use already; pick another"));
        texts.put(setting, Setting.NONE);
      }
    }
  }

  public String text(Setting setting) {
    return texts.getOrDefault(setting, setting.standard());
  }

  public Rgba color(ColorSetting setting) {
    return colors.getOrDefault(setting, setting.standard());
  }

  boolean isInFile(Setting setting) {
    return values.has(setting.key());
  }

  public List<Problem> problems() {
    return values.problems();
  }

  private @Nullable Float unlessAuto(Setting setting) {
    return text(setting).equals(Setting.AUTO) ? null : number(setting);
  }

  private float number(Setting setting) {
    return Float.parseFloat(text(setting));
  }

  private int whole(Setting setting) {
    return (int) number(setting);
  }

  public boolean isOn(Setting setting) {
    return Boolean.parseBoolean(text(setting));
  }

  private @Nullable Key key(Setting setting) {
    return Key.parse(text(setting)).orElse(null);
  }

  public PaletteSettings settings() {
    return new PaletteSettings(
        new PaletteSettings.Grid(
            whole(Setting.BUTTON_COUNT),
            number(Setting.BUTTON_WIDTH),
            number(Setting.BUTTON_HEIGHT),
            number(Setting.SPACING_X),
            number(Setting.SPACING_Y)),
        spot(),
        new PaletteSettings.Colors(
            color(ColorSetting.BUTTON),
            color(ColorSetting.CURSOR),
            color(ColorSetting.MOD_CURSOR),
            color(ColorSetting.TEXT),
            whole(Setting.PLATE_ALPHA)),
        new PaletteSettings.Labels(
            text(Setting.FONT),
            number(Setting.TEXT_SIZE_1) * PIXELS_PER_POINT,
            number(Setting.TEXT_SIZE_2) * PIXELS_PER_POINT,
            whole(Setting.CHAR_LIMIT_1),
            whole(Setting.CHAR_LIMIT_2)),
        new PaletteSettings.Extras(
            isOn(Setting.HOTBAR),
            isOn(Setting.CAPTION),
            isOn(Setting.RECASTS),
            isOn(Setting.DIMMING)),
        keys(),
        new TypingPace(
            whole(Setting.TYPING_PRESS),
            whole(Setting.TYPING_GAP),
            whole(Setting.TYPING_OPEN),
            text(Setting.TYPING).equals(Setting.BURST)),
        isOn(Setting.INTERRUPT_WAITS));
  }

  private PaletteSettings.Spot spot() {
    Float width = unlessAuto(Setting.WINDOW_WIDTH);
    Float height = unlessAuto(Setting.WINDOW_HEIGHT);
    return new PaletteSettings.Spot(
        unlessAuto(Setting.POS_X),
        unlessAuto(Setting.POS_Y),
        unlessAuto(Setting.SCALE),
        width == null || height == null ? null : new Size(width.intValue(), height.intValue()));
  }

  private PaletteSettings.Keys keys() {
    String pad = text(Setting.GAMEPAD_BUTTON).toUpperCase(Locale.ROOT);
    return new PaletteSettings.Keys(
        key(Setting.HOLD_KEY),
        isOn(Setting.TOGGLE),
        key(Setting.MODIFY_KEY),
        key(Setting.SEARCH_KEY),
        key(Setting.EDIT_KEY),
        Stream.of(Pad.Button.values())
            .filter(button -> isOn(Setting.GAMEPAD) && button.name().replace("_", "").equals(pad))
            .findFirst()
            .orElse(null));
  }
}
