package dev.visor.widget.palette.files;

import dev.visor.scene.Rgba;
import java.util.LinkedHashMap;
import java.util.Map;

/** A colour of {@code settings.xml}, which SuperMacro spreads over four keys. */
public enum ColorSetting {
  BUTTON("buttonColor", "buttonAlpha", 0x28334EFF, "Buttons"),
  TEXT("buttonText", "buttonTextAlpha", 0xF4F7FCFF, "Labels"),
  CURSOR("cursorColor", "cursorAlpha", 0x286498FF, "Cursor"),
  MOD_CURSOR("mCursorColor", "mCursorAlpha", 0x8A6A22FF, "Cursor in modified mode");

  private final String stem;
  private final String alphaKey;
  private final int standard;
  private final String label;

  ColorSetting(String stem, String alphaKey, int standard, String label) {
    this.stem = stem;
    this.alphaKey = alphaKey;
    this.standard = standard;
    this.label = label;
  }

  public Rgba standard() {
    return new Rgba(standard);
  }

  public String label() {
    return label;
  }

  /** The keys and values that spell a colour: red, green, blue, then alpha. */
  public Map<String, String> spell(Rgba color) {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put(stem + "Red", Integer.toString(color.red()));
    keys.put(stem + "Green", Integer.toString(color.green()));
    keys.put(stem + "Blue", Integer.toString(color.blue()));
    keys.put(alphaKey, Integer.toString(color.alpha()));
    return keys;
  }
}
