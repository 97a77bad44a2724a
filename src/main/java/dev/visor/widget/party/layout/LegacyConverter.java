package dev.visor.widget.party.layout;

import dev.visor.config.Pair;
import dev.visor.scene.Rgba;
import java.util.List;

/**
 * Places every image and text where XivParty 1.6 drew it. There, {@code scale} applied to the sizes
 * of images alone, and most things were measured from the HP or the TP bar.
 */
final class LegacyConverter {
  private static final int MOST_BUFFS = 32;
  private static final int BACK = -1;

  private final LegacyValues old;
  private final XmlWriter xml = new XmlWriter();
  private final double scale;
  private final Pair listOffset;
  private final double hpLeft;
  private final double mpLeft;
  private final double tpLeft;
  private final double tpRight;

  LegacyConverter(LegacyValues old) {
    this.old = old;
    scale = old.number("scale");
    listOffset = old.pair("list/offset");
    double spacing = old.number("bar/spacingX");
    hpLeft = listOffset.x() + old.pair("bar/offset").x();
    mpLeft = hpLeft + size("bar/hp/imgBg").x() + spacing;
    tpLeft = mpLeft + size("bar/mp/imgBg").x() + spacing;
    tpRight = tpLeft + size("bar/tp/imgBg").x();
  }

  /** From the top of the background, where 1.x measured, to the top of the first row. */
  double topShift() {
    return size("bg/imgTop").y() + listOffset.y();
  }

  /** From the bottom of the background to the bottom of the last row. */
  double bottomShift() {
    return listOffset.y() - size("bg/imgBottom").y();
  }

  String convert() {
    xml.open("settings").open("global").open("partyList");
    xml.put(Params.ROWS, 6).put(Params.COLUMNS, 1).put(Params.AUTO_SCALE, false);
    xml.put(Params.ROW_HEIGHT, old.number("list/itemHeight")).put(Params.COLUMN_WIDTH, tpRight);
    background();
    xml.open("listItem").put(Params.ENABLED, true);
    jobIcon();
    marker("cursor", "cursor", listOffset.x());
    gauge("hp", hpLeft);
    gauge("mp", mpLeft);
    gauge("tp", tpLeft);
    text("txtName", "name", hpLeft).put(Params.MAX_CHARS, 0.0).close();
    text("txtJob", "job", hpLeft).close();
    text("txtSubJob", "subJob", hpLeft).close();
    boolean zoneRight = old.flag("text/zone/alignRight");
    text("txtZone", "zone", zoneRight ? tpRight : tpLeft)
        .put(Params.ALIGN_RIGHT, zoneRight)
        .put(Params.SHORT, old.flag("text/zone/short"))
        .close();
    leader();
    xml.element("range", 0, 0);
    marker("imgNear", "range", hpLeft);
    marker("imgFar", "rangeFar", hpLeft);
    xml.close();
    buffIcons();
    return xml.finish();
  }

  private void background() {
    xml.element("background", 0, -topShift());
    image("imgTop", "bg/imgTop", 0, 0, "bg/imgTop/color");
    image("imgMid", "bg/imgMid", 0, size("bg/imgTop").y(), "bg/imgMid/color");
    image("imgBottom", "bg/imgBottom", 0, 0, "bg/imgBottom/color");
    xml.close();
  }

  private void jobIcon() {
    Pair offset = old.pair("jobIcon/offset");
    xml.element("jobIcon", listOffset.x() + offset.x(), offset.y())
        .put(Params.Z_ORDER, (double) BACK)
        .put(Params.SNAP, false)
        .put(Params.PATH, old.get("jobIcon/path", Params.PATH))
        .open("colors");
    for (var role :
        List.of(Params.DD, Params.TANK, Params.HEALER, Params.SUPPORT, Params.SPECIAL)) {
      xml.put(role, old.get("jobIcon/colors/" + role.name(), role));
    }
    xml.close();
    for (String name : List.of("imgHighlight", "imgBg", "imgGradient", "imgIcon", "imgFrame")) {
      String key = "jobIcon/" + name;
      Pair at = old.pair(key + "/offset");
      image(name, key, at.x(), at.y(), key + "/color");
    }
    xml.close();
  }

  private void gauge(String name, double left) {
    String key = "bar/" + name;
    xml.element(name, left, 0).put(Params.SNAP, false);
    var colors =
        switch (name) {
          case "hp" -> List.of(Params.HP_YELLOW, Params.HP_ORANGE, Params.HP_RED);
          case "tp" -> List.of(Params.TP_FULL);
          default -> List.<Param<Rgba>>of();
        };
    colors.forEach(color -> xml.put(color, old.get("text/" + color.name(), color)));

    Pair frame = size(key + "/imgBg");
    Pair fill = size(key + "/imgFg");
    double fillLeft = (frame.x() - fill.x()) / 2;
    xml.element("bar", 0, old.pair("bar/offset").y())
        .put(Params.ANIM_SPEED, old.number("bar/animSpeed"));
    image("imgBg", key + "/imgBg", 0, 0, key + "/imgBg/color");
    image("imgBar", key + "/imgFg", fillLeft, (frame.y() - fill.y()) / 2, key + "/imgFg/color");
    glow("imgGlow", "bar/imgGlowMid", frame, key);
    glow("imgGlowSides", "bar/imgGlowSides", frame, key);
    xml.close();
    text("txtValue", "numbers", frame.x()).put(Params.ALIGN_RIGHT, true).close();
    xml.close();
  }

  private void glow(String name, String key, Pair frame, String bar) {
    image(name, key, 0, (frame.y() - size(key).y()) / 2, bar + "/glowColor");
  }

  /** The three marks were one image in three colours, stacked upwards. */
  private void leader() {
    Pair offset = old.pair("leader/offset");
    double height = size("leader/img").y();
    xml.element("leader", hpLeft + offset.x(), offset.y());
    image("imgParty", "leader/img", 0, 0, "leader/img/color");
    image("imgAlliance", "leader/img", 0, -height, "leader/allianceColor");
    image("imgQuarterMaster", "leader/img", 0, -2 * height, "leader/quarterMasterColor");
    xml.close();
  }

  /** Rows that grow leftwards ended at the offset, so the indent of the second one turns round. */
  private void buffIcons() {
    Pair offset = old.pair("buffIcons/offset");
    Pair size = size("buffIcons");
    Pair spacing = old.pair("buffIcons/spacing");
    boolean right = old.flag("buffIcons/alignRight");
    double first = Math.max(0, Math.min(MOST_BUFFS, Math.floor(old.number("buffIcons/wrap"))));
    double second = MOST_BUFFS - first;
    double indent = old.number("buffIcons/wrapOffset");
    xml.element("buffIcons", tpLeft + offset.x(), offset.y())
        .put(Params.PATH, old.get("buffIcons/path", Params.PATH))
        .put(Params.SIZE, size)
        .put(Params.SPACING, spacing)
        .put(Params.ALIGN_RIGHT, right)
        .put(Params.ICONS_BY_ROW, List.of(first, second))
        .put(
            Params.OFFSET_BY_ROW,
            right ? List.of(second + 1, first + 1 - indent) : List.of(0.0, indent))
        .close();
  }

  private void marker(String name, String key, double left) {
    Pair offset = old.pair(key + "/offset");
    image(name, key + "/img", left + offset.x(), offset.y(), key + "/img/color");
  }

  private void image(String name, String key, double x, double y, String colorKey) {
    xml.element(name, x, y)
        .put(Params.PATH, old.get(key + "/path", Params.PATH))
        .put(Params.SIZE, size(key))
        .put(Params.COLOR, old.get(colorKey, Params.COLOR))
        .close();
  }

  /** Leaves the element open. */
  private XmlWriter text(String name, String oldName, double left) {
    String key = "text/" + oldName + "/";
    Pair offset = old.pair(key + "offset");
    xml.element(name, left + offset.x(), offset.y());
    for (Param<?> param :
        List.of(Params.FONT, Params.FONT_SIZE, Params.COLOR, Params.STROKE, Params.STROKE_WIDTH)) {
      copy(key, param);
    }
    return xml;
  }

  private <T> void copy(String group, Param<T> param) {
    xml.put(param, old.get(group + param.name(), param));
  }

  private Pair size(String image) {
    Pair size = old.pair(image + "/size");
    return new Pair(size.x() * scale, size.y() * scale);
  }
}
