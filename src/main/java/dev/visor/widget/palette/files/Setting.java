package dev.visor.widget.palette.files;

import dev.visor.config.Option;
import java.util.List;

/** A key of {@code settings.xml}, other than a colour: SuperMacro's first, then Visor's own. */
@SuppressWarnings("ImmutableEnumChecker") // An option never changes.
public enum Setting {
  BUTTON_COUNT("buttonCount", "10", 1, Bar.MAX_BUTTONS, "Buttons per bar"),
  BUTTON_WIDTH("buttonSizeX", "72", 1, 500, "Button width"),
  BUTTON_HEIGHT("buttonSizeY", "56", 1, 500, "Button height"),
  SPACING_X("spacingX", "4", 0, 500, "Gap between buttons"),
  SPACING_Y("spacingY", "4", 0, 500, "Gap between bars"),
  POS_X("posX", Setting.AUTO, -20_000, 20_000, "Left edge"),
  POS_Y("posY", Setting.AUTO, -20_000, 20_000, "Top of the bottom bar"),
  TEXT_SIZE_1("buttonTextSize1", "10", 1, 48, "First line, points"),
  TEXT_SIZE_2("buttonTextSize2", "10", 1, 48, "Second line, points"),
  CHAR_LIMIT_1("buttonTextCharLimit1", "16", 1, 255, "First line, characters"),
  CHAR_LIMIT_2("buttonTextCharLimit2", "16", 1, 255, "Second line, characters"),

  SCALE("scale", Setting.AUTO, 0.25, 8, "Scale"),
  WINDOW_WIDTH("posWindowWidth", Setting.AUTO, 1, 20_000, "Window width when dragged"),
  WINDOW_HEIGHT("posWindowHeight", Setting.AUTO, 1, 20_000, "Window height when dragged"),
  PLATE_ALPHA("plateAlpha", "244", 0, 255, "Opacity of the plate"),
  FONT("font", "Inter SemiBold", Kind.TEXT, "Font"),
  HOTBAR("hotbar", "false", Kind.SWITCH, "Always show the bars"),
  CAPTION("showAction", "true", Kind.SWITCH, "Show the selected button's action"),
  RECASTS("showRecasts", "true", Kind.SWITCH, "Show recasts"),
  DIMMING("dimWhenShort", "true", Kind.SWITCH, "Dim when MP or TP is short"),
  HOLD_KEY("holdKey", "LeftWin", Kind.KEY, "Open the palette"),
  TOGGLE("toggle", "false", Kind.SWITCH, "Toggle instead of holding"),
  MODIFY_KEY("modifyKey", "Backtick", Kind.KEY, "Modified mode"),
  SEARCH_KEY("searchKey", "Slash", Kind.KEY, "Search"),
  EDIT_KEY("editKey", "E", Kind.KEY, "Edit the selected button"),
  GAMEPAD("gamepad", "false", Kind.SWITCH, "Use a gamepad"),
  GAMEPAD_BUTTON("gamepadButton", "RightTrigger", Kind.PAD_BUTTON, "Open it from the gamepad"),
  TYPING_PRESS("typingPressMsec", "20", 0, 1000, "Each key is down for, ms"),
  TYPING_GAP("typingGapMsec", "10", 0, 1000, "Pause between keys, ms"),
  TYPING_OPEN("typingOpenMsec", "120", 0, 2000, "Pause while the chat line opens, ms"),
  INTERRUPT_WAITS("interruptWaits", "false", Kind.SWITCH, "A new macro ends one that is waiting"),
  TYPING("typing", Setting.PACED, Kind.TYPING, "How a line is typed"),
  FULL_KEYBOARD("fullKeyboard", "false", Kind.SWITCH, "Any letter opens the game's chat line"),
  CLICK_CARD("showClicks", "true", Kind.SWITCH, "Over a member, show what each click casts");

  public static final String PACED = "paced";
  public static final String BURST = "burst";

  /** In place of a number: Visor chooses. */
  public static final String AUTO = Option.AUTO;

  /** In place of a key: the function has none. */
  public static final String NONE = "none";

  public enum Kind {
    NUMBER,
    SWITCH,
    KEY,
    PAD_BUTTON,
    TEXT,
    TYPING
  }

  private final Kind kind;
  private final Option<?> option;

  Setting(String key, String standard, double least, double most, String label) {
    kind = Kind.NUMBER;
    boolean auto = standard.equals(AUTO);
    Option<Double> number =
        Option.number(key, label, "", auto ? 0 : Double.parseDouble(standard), least, most)
            .slider(least, most, least % 1 == 0 ? 0 : 2, "");
    option = auto ? number.orAuto() : number;
  }

  Setting(String key, String standard, Kind kind, String label) {
    this.kind = kind;
    option =
        switch (kind) {
          case SWITCH -> Option.toggle(key, label, "", Boolean.parseBoolean(standard));
          case KEY -> Option.line(key, label, "", standard, SettingValues::keyName);
          case PAD_BUTTON -> Option.choice(key, label, "", standard, SettingValues.PAD_BUTTONS);
          case TYPING -> Option.choice(key, label, "", standard, List.of(PACED, BURST));
          case TEXT, NUMBER -> Option.text(key, label, "", standard);
        };
  }

  public Option<?> option() {
    return option;
  }

  public String key() {
    return option.key();
  }

  /** The default, as it is written in the file. */
  public String standard() {
    return option.standard();
  }

  public Kind kind() {
    return kind;
  }

  public double least() {
    return option.control() instanceof Option.Control.Slider range ? range.least() : 0;
  }

  public double most() {
    return option.control() instanceof Option.Control.Slider range ? range.most() : 0;
  }

  public String label() {
    return option.label();
  }
}
