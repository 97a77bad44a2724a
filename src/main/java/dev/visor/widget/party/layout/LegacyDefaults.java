package dev.visor.widget.party.layout;

import java.util.LinkedHashMap;
import java.util.Map;

/** Every key of an XivParty 1.6 layout, with the value that it has when a file leaves it out. */
final class LegacyDefaults {
  private static final String WHITE = "#FFFFFFFF";

  private final Map<String, String> values = new LinkedHashMap<>();

  private LegacyDefaults() {}

  static Map<String, String> all() {
    LegacyDefaults defaults = new LegacyDefaults();
    defaults.put("", "scale", "1");
    defaults.put("list/", "itemHeight", "46", "offset", "30,0");
    defaults.image("bg/imgTop", "BgTop", "377,21", "#FFFFFFDD");
    defaults.image("bg/imgMid", "BgMid", "377,12", "#FFFFFFDD");
    defaults.image("bg/imgBottom", "BgBottom", "377,21", "#FFFFFFDD");
    defaults.bars();
    defaults.jobIcon();
    defaults.markers();
    defaults.put("buffIcons/", "path", "assets/buffIcons/", "size", "20,20", "offset", "1,0");
    defaults.put("buffIcons/", "spacing", "0,1", "wrap", "19", "wrapOffset", "6");
    defaults.put("buffIcons/", "alignRight", "false");
    defaults.texts();
    return defaults.values;
  }

  private void bars() {
    put("bar/", "offset", "0,20", "spacingX", "24", "animSpeed", "0.1");
    image("bar/imgGlowMid", "BarGlowMid", "6,32", WHITE);
    image("bar/imgGlowSides", "BarGlowSides", "3,32", WHITE);
    for (String bar : new String[] {"bar/hp/", "bar/mp/", "bar/tp/"}) {
      put(bar, "glowColor", WHITE);
      image(bar + "imgBg", "BarBG", "107,10", WHITE);
      image(bar + "imgFg", "BarFG", "103,6", WHITE);
    }
  }

  private void jobIcon() {
    put("jobIcon/", "offset", "-41,-2", "path", "assets/jobIcons/");
    put("jobIcon/colors/", "dd", "#663535FF", "tank", "#364597FF", "healer", "#3B6529FF");
    put("jobIcon/colors/", "support", "#DAB200FF", "special", WHITE);
    jobImage("imgHighlight", "highlight", "62,62", "-13,-13");
    jobImage("imgBg", "bg", "36,36", "0,0");
    jobImage("imgGradient", "gradient", "36,36", "0,0");
    jobImage("imgFrame", "frame", "36,36", "0,0");
    put("jobIcon/imgIcon/", "path", "", "size", "36,36", "color", WHITE, "offset", "0,-0.25");
  }

  private void markers() {
    put("leader/", "offset", "58,15", "allianceColor", WHITE, "quarterMasterColor", "#66E659FF");
    image("leader/img", "Leader", "7,5", "#E6E159FF");
    put("range/", "offset", "0,30");
    image("range/img", "RangeIndicator", "10,10", WHITE);
    put("rangeFar/", "offset", "0,30");
    image("rangeFar/img", "RangeIndicator_far", "10,10", WHITE);
    put("cursor/", "offset", "-50,0");
    image("cursor/img", "Cursor", "46,36", WHITE);
  }

  private void texts() {
    put("text/", "tpFullColor", "#50B4FAFF", "hpYellowColor", "#F3F37CFF");
    put("text/", "hpOrangeColor", "#F8BA80FF", "hpRedColor", "#FC8182FF");
    text("numbers", "Grammara", "11", "2,28");
    text("name", "Arial", "15", "65,1");
    text("zone", "Arial", "13", "0,1");
    text("job", "Arial", "8", "0,0");
    text("subJob", "Arial", "8", "9,9");
    put("text/zone/", "short", "false", "alignRight", "false");
  }

  private void jobImage(String name, String file, String size, String offset) {
    image("jobIcon/" + name, "jobIcons/" + file, size, WHITE);
    put("jobIcon/" + name + "/", "offset", offset);
  }

  private void image(String key, String file, String size, String color) {
    put(key + "/", "path", "assets/" + file + ".png", "size", size, "color", color);
  }

  private void text(String name, String font, String size, String offset) {
    String key = "text/" + name + "/";
    put(key, "font", font, "size", size, "offset", offset);
    put(key, "color", "#F0FFFFFF", "stroke", "#062D54C8", "strokeWidth", "2");
  }

  private void put(String prefix, String... keysAndValues) {
    for (int i = 0; i < keysAndValues.length; i += 2) {
      values.put(prefix + keysAndValues[i], keysAndValues[i + 1]);
    }
  }
}
