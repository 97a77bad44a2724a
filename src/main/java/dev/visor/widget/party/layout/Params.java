package dev.visor.widget.party.layout;

import dev.visor.config.Pair;
import dev.visor.scene.Rgba;
import java.util.List;

/** Every key of the schema. {@link Schema} says which element has which, and with what default. */
public final class Params {
  private static final int MOST_PIXELS = 20_000;
  private static final int MOST_CELLS = 100;
  private static final int MOST_SCALE = 100;
  private static final int LARGEST_FONT = 500;
  private static final int WIDEST_STROKE = 100;
  private static final int MOST_ICONS = 1000;
  private static final int MOST_SECONDS = 1_000_000;

  static final Param<Boolean> ENABLED = flag("enabled");
  static final Param<Pair> POS = pixelPair("pos");
  static final Param<Pair> SCALE = new Param<>("scale", Readers.scale(MOST_SCALE));
  static final Param<Double> Z_ORDER = anyNumber("zOrder");
  static final Param<Boolean> SNAP = flag("snapToRaster");

  static final Param<Integer> ROWS = new Param<>("rows", Readers.whole(1, MOST_CELLS));
  static final Param<Integer> COLUMNS = new Param<>("columns", Readers.whole(1, MOST_CELLS));
  static final Param<Boolean> ALL_GROUPS = flag("allGroups");
  static final Param<Double> COLUMN_WIDTH = pixels("columnWidth");
  static final Param<Boolean> AUTO_SCALE = flag("autoScale");
  static final Param<Double> LEAST_SCALE = new Param<>("leastScale", Readers.number(0, MOST_SCALE));
  static final Param<Boolean> AUTO_PLACE = flag("autoPlace");
  static final Param<Double> AUTO_BOTTOM = new Param<>("autoBottom", Readers.number(0, 1));
  public static final Param<Double> ROW_HEIGHT = pixels("rowHeight");

  public static final Param<String> PATH = words("path");
  public static final Param<Pair> SIZE = pixelPair("size");
  public static final Param<Rgba> COLOR = color("color");
  public static final Param<Rgba> FILL = color("fill");
  public static final Param<Rgba> FILL_BOTTOM = color("fillBottom");
  public static final Param<Rgba> BORDER = color("border");
  public static final Param<Double> BORDER_WIDTH = pixels("borderWidth");
  public static final Param<Double> RADIUS = pixels("radius");
  public static final Param<Double> PADDING = pixels("padding");
  public static final Param<Double> OFFSET_Y = pixels("offsetY");
  public static final Param<Boolean> COLOR_BY_ROLE = flag("colorByRole");

  public static final Param<Boolean> COLOR_BY_CLASS = flag("colorByClass");
  public static final Param<Boolean> ONLY_WITHOUT_TP = flag("onlyWithoutTp");
  public static final Param<String> FONT = words("font");
  public static final Param<Double> FONT_SIZE =
      new Param<>("size", Readers.number(0, LARGEST_FONT));
  public static final Param<Rgba> STROKE = color("stroke");
  public static final Param<Double> STROKE_WIDTH =
      new Param<>("strokeWidth", Readers.number(-WIDEST_STROKE, WIDEST_STROKE));
  public static final Param<Boolean> ALIGN_RIGHT = flag("alignRight");
  public static final Param<Boolean> ALIGN_CENTER = flag("alignCenter");
  public static final Param<Boolean> ALIGN_MIDDLE = flag("alignMiddle");
  public static final Param<Double> MAX_CHARS = anyNumber("maxChars");
  public static final Param<Double> MAX_WIDTH = pixels("maxWidth");
  public static final Param<String> TEXT = new Param<>("text", Readers::label);
  public static final Param<Boolean> SHORT = flag("short");
  public static final Param<Boolean> SHOW_LEVEL = flag("showLevel");

  public static final Param<Boolean> ONLY_LEVEL = flag("onlyLevel");
  public static final Param<Boolean> HIDE_OUTSIDE_ZONE = flag("hideOutsideZone");
  public static final Param<Boolean> HIDE_WITHOUT_MP = flag("hideWithoutMp");
  public static final Param<Rgba> HP_YELLOW = color("hpYellowColor");
  public static final Param<Rgba> HP_ORANGE = color("hpOrangeColor");
  public static final Param<Rgba> HP_RED = color("hpRedColor");
  public static final Param<Rgba> HP_YELLOW_BAR = color("hpYellowBarColor");
  public static final Param<Rgba> HP_ORANGE_BAR = color("hpOrangeBarColor");
  public static final Param<Rgba> HP_RED_BAR = color("hpRedBarColor");
  public static final Param<Rgba> TP_FULL = color("tpFullColor");
  public static final Param<Rgba> TP_FULL_BAR = color("tpFullBarColor");
  public static final Param<Double> ANIM_SPEED = anyNumber("animSpeed");
  public static final Param<Boolean> DIM_BY_RANGE = flag("dimByRange");

  static final Param<Rgba> DD = color("dd");
  static final Param<Rgba> TANK = color("tank");
  static final Param<Rgba> HEALER = color("healer");
  static final Param<Rgba> SUPPORT = color("support");
  static final Param<Rgba> SPECIAL = color("special");

  public static final Param<Pair> SPACING = pixelPair("spacing");
  public static final Param<List<Double>> ICONS_BY_ROW =
      new Param<>("numIconsByRow", Readers.numbers(0, MOST_ICONS));
  public static final Param<List<Double>> OFFSET_BY_ROW =
      new Param<>("offsetByRow", Readers.numbers(-MOST_ICONS, MOST_ICONS));
  public static final Param<Boolean> ONLY_DEBUFFS = flag("onlyDebuffs");
  public static final Param<Rgba> EXPIRING_COLOR = color("expiringColor");
  public static final Param<Double> EXPIRING_SECONDS = seconds("expiringSeconds");
  public static final Param<Double> LAST_SECONDS = seconds("lastSeconds");

  public static final Param<Double> OPACITY = new Param<>("opacity", Readers.number(0, 1));
  public static final Param<Double> PERCENT = anyNumber("percent");

  /** Paths as in {@link Element#path}. */
  public static final Param<List<String>> HIDE = new Param<>("hide", Readers::paths);

  public static final Param<Rgba> ENEMY_COLOR = color("enemyColor");
  public static final Param<Rgba> OWN_CLAIM_COLOR = color("ownClaimColor");
  public static final Param<Rgba> OTHER_CLAIM_COLOR = color("otherClaimColor");
  public static final Param<Rgba> FRIEND_BAR = color("friendBarColor");

  private Params() {}

  private static Param<Boolean> flag(String name) {
    return new Param<>(name, Readers::flag);
  }

  private static Param<String> words(String name) {
    return new Param<>(name, (leaf, doubts) -> leaf.text());
  }

  private static Param<Rgba> color(String name) {
    return new Param<>(name, Readers::color);
  }

  private static Param<Double> anyNumber(String name) {
    return new Param<>(name, (leaf, doubts) -> leaf.asNumber());
  }

  private static Param<Double> seconds(String name) {
    return new Param<>(name, Readers.number(0, MOST_SECONDS));
  }

  private static Param<Double> pixels(String name) {
    return new Param<>(name, Readers.number(-MOST_PIXELS, MOST_PIXELS));
  }

  private static Param<Pair> pixelPair(String name) {
    return new Param<>(name, Readers.pair(MOST_PIXELS));
  }
}
