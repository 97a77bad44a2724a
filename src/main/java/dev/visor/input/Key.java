package dev.visor.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A key by its place on the keyboard, whatever is printed on it. The code is DirectInput's, as in
 * the addons' settings; the names are those of a US keyboard.
 */
public record Key(int code) {
  public static final Key ESCAPE = new Key(1);
  public static final Key BACKSPACE = new Key(14);
  public static final Key TAB = new Key(15);
  public static final Key ENTER = new Key(28);
  public static final Key BACKTICK = new Key(41);
  public static final Key SLASH = new Key(53);
  public static final Key SPACE = new Key(57);
  public static final Key CAPS_LOCK = new Key(58);
  public static final Key NUM_LOCK = new Key(69);
  public static final Key UP = new Key(200);
  public static final Key LEFT = new Key(203);
  public static final Key RIGHT = new Key(205);
  public static final Key END = new Key(207);
  public static final Key DOWN = new Key(208);
  public static final Key LEFT_WIN = new Key(219);

  private static final int MAX_CODE = 255;
  private static final String BY_CODE = "Code";
  private static final Map<Integer, String> NAMES = new TreeMap<>();
  private static final Map<String, Key> BY_NAME = new HashMap<>();

  static {
    nameFrom(1, "Esc 1 2 3 4 5 6 7 8 9 0 Minus Equals Backspace Tab Q W E R T Y U I O P");
    nameFrom(26, "LeftBracket RightBracket Enter LeftCtrl A S D F G H J K L Semicolon Apostrophe");
    nameFrom(41, "Backtick LeftShift Backslash Z X C V B N M Comma Period Slash RightShift");
    nameFrom(55, "NumMultiply LeftAlt Space CapsLock F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 NumLock");
    nameFrom(70, "ScrollLock Num7 Num8 Num9 NumMinus Num4 Num5 Num6 NumPlus Num1 Num2 Num3 Num0");
    nameFrom(83, "NumPeriod");
    nameFrom(86, "Iso102 F11 F12");
    nameFrom(156, "NumEnter RightCtrl");
    nameFrom(181, "NumDivide");
    nameFrom(183, "PrintScreen RightAlt");
    nameFrom(197, "Pause");
    nameFrom(199, "Home Up PageUp");
    nameFrom(203, "Left");
    nameFrom(205, "Right");
    nameFrom(207, "End Down PageDown Insert Delete");
    nameFrom(219, "LeftWin RightWin Menu");
    BY_NAME.putAll(
        Map.of(
            "win", LEFT_WIN, "super", LEFT_WIN, "escape", ESCAPE, "return", ENTER, "`", BACKTICK,
            "/", SLASH));
  }

  /** Names a run of keys whose codes follow one another. */
  private static void nameFrom(int firstCode, String names) {
    int code = firstCode;
    for (String name : names.split(" ", -1)) {
      NAMES.put(code, name);
      BY_NAME.put(name.toLowerCase(Locale.ROOT), new Key(code++));
    }
  }

  /** Takes a name in any letter case, {@code Code219}, or a bare code of two or more digits. */
  public static Optional<Key> parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    if (BY_NAME.containsKey(name) || !name.matches("(code)?\\d{1,3}")) {
      return Optional.ofNullable(BY_NAME.get(name));
    }
    int code = Integer.parseInt(name.replace("code", ""));
    return code >= 1 && code <= MAX_CODE ? Optional.of(new Key(code)) : Optional.empty();
  }

  /** Every key that has a name. */
  public static List<Key> named() {
    return NAMES.keySet().stream().map(Key::new).toList();
  }

  @Override
  public String toString() {
    return NAMES.getOrDefault(code, BY_CODE + code);
  }
}
