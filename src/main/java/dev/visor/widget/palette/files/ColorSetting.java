package dev.visor.widget.palette.files;

import dev.visor.config.Option;
import dev.visor.scene.Rgba;
import java.util.LinkedHashMap;
import java.util.Map;

/** A colour of {@code settings.xml}, which SuperMacro spreads over four keys. */
@SuppressWarnings("ImmutableEnumChecker") // An option never changes.
public enum ColorSetting {
  BUTTON("buttonColor", "buttonAlpha", 0x28334EFF, "Buttons"),
  TEXT("buttonText", "buttonTextAlpha", 0xF4F7FCFF, "Labels"),
  CURSOR("cursorColor", "cursorAlpha", 0x286498FF, "Cursor"),
  MOD_CURSOR("mCursorColor", "mCursorAlpha", 0x8A6A22FF, "Cursor in modified mode");

  private final String alphaKey;
  private final Option<Rgba> option;

  ColorSetting(String stem, String alphaKey, int standard, String label) {
    this.alphaKey = alphaKey;
    option = Option.color(stem, label, "", new Rgba(standard));
  }

  /** All four keys as one value. */
  public Option<Rgba> option() {
    return option;
  }

  public Rgba standard() {
    return option.fallback();
  }

  public String label() {
    return option.label();
  }

  /** The keys and values that spell a colour: red, green, blue, then alpha. */
  public Map<String, String> spell(Rgba color) {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put(option.key() + "Red", Integer.toString(color.red()));
    keys.put(option.key() + "Green", Integer.toString(color.green()));
    keys.put(option.key() + "Blue", Integer.toString(color.blue()));
    keys.put(alphaKey, Integer.toString(color.alpha()));
    return keys;
  }
}
