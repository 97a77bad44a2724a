package dev.visor.widget.party.layout;

import static dev.visor.widget.party.layout.Spec.element;
import static dev.visor.widget.party.layout.Spec.image;
import static dev.visor.widget.party.layout.Spec.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The tree that every layout is merged over. Siblings of equal z are drawn in this order. */
final class Schema {
  private static final String XIV = "assets/xiv/";
  private static final String JOB_ICONS = "assets/jobIcons/";
  private static final String ARIAL = "Arial";
  private static final String GRAMMARA = "Grammara";

  static final Spec ROOT =
      new Spec("global", Part.GROUP)
          .holding(
              new Spec("partyList", Part.GROUP)
                  .with(Params.ROWS, "6")
                  .with(Params.COLUMNS, "1")
                  .with(Params.ALL_GROUPS, "false")
                  .with(Params.ROW_HEIGHT, "46")
                  .with(Params.COLUMN_WIDTH, "410")
                  .asPanel()
                  .holding(
                      background(),
                      row("listItem", Part.LIST_ITEM),
                      row("petRow", Part.PET_ROW).with(Params.ROW_HEIGHT, "30")),
              row("targetBar", Part.TARGET_BAR)
                  .with(Params.SIZE, "400,50")
                  .asPanel()
                  .unset(
                      Params.ENEMY_COLOR,
                      Params.OWN_CLAIM_COLOR,
                      Params.OTHER_CLAIM_COLOR,
                      Params.FRIEND_BAR));

  private Schema() {}

  /** The decoration that a name stands for, if it is one. */
  static @Nullable Spec extra(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.startsWith("imgextra")) {
      return image(name, Part.IMAGE);
    }
    return lower.startsWith("txtextra") ? text(name, Part.TEXT).unset(Params.TEXT) : null;
  }

  private static Spec background() {
    String color = "#FFFFFFDD";
    return element("background", Part.BACKGROUND)
        .at("0,-21")
        .holding(
            xiv("imgTop", Part.IMAGE, "BgTop", "377,21").with(Params.COLOR, color),
            xiv("imgMid", Part.BACKGROUND_MIDDLE, "BgMid", "377,12")
                .at("0,21")
                .with(Params.PADDING, "0")
                .with(Params.COLOR, color),
            xiv("imgBottom", Part.BACKGROUND_BOTTOM, "BgBottom", "377,21")
                .with(Params.OFFSET_Y, "0")
                .with(Params.COLOR, color));
  }

  private static Spec row(String name, Part part) {
    return element(name, part)
        .holding(
            xiv("hover", Part.HOVER, "Hover", "390,60").at("20,-8").with(Params.COLOR, "#FFFFFFAA"),
            xiv("cursor", Part.CURSOR, "Cursor", "390,60").at("20,-8").z(1),
            gauge("hp", Part.HP)
                .at("19,-7")
                .z(2)
                .with(Params.HP_YELLOW, "#F3F37CFF")
                .with(Params.HP_ORANGE, "#F8BA80FF")
                .with(Params.HP_RED, "#FC8182FF")
                .unset(Params.HP_YELLOW_BAR, Params.HP_ORANGE_BAR, Params.HP_RED_BAR)
                .holding(text("txtPercent", Part.PERCENT)),
            gauge("mp", Part.MP)
                .at("150,-7")
                .z(3)
                .with(Params.HIDE_WITHOUT_MP, "false")
                .holding(
                    text("txtPercent", Part.PERCENT),
                    text("txtLabel", Part.POOL_NAME).with(Params.TEXT, "MP")),
            gauge("tp", Part.TP)
                .at("281,-7")
                .z(4)
                .with(Params.TP_FULL, "#50B4FAFF")
                .unset(Params.TP_FULL_BAR)
                .holding(
                    image("imgFull", Part.TP_FULL),
                    text("txtLabel", Part.POOL_NAME).with(Params.TEXT, "TP")),
            jobIcon(),
            text("txtName", Part.NAME, ARIAL, 15, 2)
                .at("95,1")
                .z(6)
                .with(Params.MAX_CHARS, "17")
                .with(Params.COLOR_BY_CLASS, "true"),
            text("txtZone", Part.ZONE, ARIAL, 13, 2).at("292,1").z(7).with(Params.SHORT, "false"),
            text("txtJob", Part.JOB, ARIAL, 8, 1).at("30,0").z(8).with(Params.SHOW_LEVEL, "true"),
            text("txtSubJob", Part.SUB_JOB, ARIAL, 8, 1)
                .at("39,9")
                .z(9)
                .with(Params.SHOW_LEVEL, "true"),
            leader(),
            range(),
            buffIcons(),
            image("imgRow", Part.ROW_BACKGROUND).z(-1),
            text("txtJobs", Part.JOBS)
                .z(13)
                .with(Params.ONLY_LEVEL, "false")
                .with(Params.SHOW_LEVEL, "true"),
            text("txtSlot", Part.SLOT).z(13),
            text("txtGroup", Part.GROUP_NUMBER).z(13),
            text("txtTarget", Part.TARGET_NAME).z(13).with(Params.ONLY_WITHOUT_TP, "false"),
            castBar(),
            state("lowHp", Part.LOW_HP).z(15).with(Params.PERCENT, "25"),
            state("removable", Part.REMOVABLE).z(16),
            state("outOfRange", Part.OUT_OF_RANGE).z(17),
            state("dead", Part.DEAD).z(18),
            state("outOfZone", Part.OUT_OF_ZONE).z(19),
            state("away", Part.AWAY).z(20),
            state("offline", Part.OFFLINE).z(21));
  }

  private static Spec gauge(String name, Part part) {
    return element(name, part)
        .snapped()
        .with(Params.HIDE_OUTSIDE_ZONE, "false")
        .holding(
            bar()
                .with(Params.ANIM_SPEED, "0.1")
                .with(Params.DIM_BY_RANGE, "true")
                .holding(
                    xiv("imgGlow", Part.GLOW, "BarGlow", "6,64").at("13,0"),
                    xiv("imgGlowSides", Part.GLOW_SIDES, "BarGlowSides", "2,64").at("11,0")),
            text("txtValue", Part.VALUE, GRAMMARA, 11, 2)
                .at("120,35")
                .with(Params.ALIGN_RIGHT, "true"));
  }

  private static Spec bar() {
    return element("bar", Part.BAR)
        .holding(
            xiv("imgBg", Part.IMAGE, "BarBG", "128,64"),
            xiv("imgBar", Part.BAR_FILL, "Bar", "102,64").at("13,0"),
            xiv("imgFg", Part.IMAGE, "BarFG", "128,64"));
  }

  private static Spec jobIcon() {
    String size = "36,36";
    return element("jobIcon", Part.JOB_ICON)
        .at("-11,-2")
        .z(5)
        .snapped()
        .with(Params.PATH, JOB_ICONS)
        .holding(
            roleColors(),
            image("imgHighlight", Part.JOB_HIGHLIGHT, JOB_ICONS + "highlight.png", "62,62")
                .at("-13,-13"),
            image("imgBg", Part.JOB_BACKGROUND, JOB_ICONS + "bg.png", size),
            image("imgGradient", Part.IMAGE, JOB_ICONS + "gradient.png", size),
            image("imgIcon", Part.JOB_EMBLEM, "", size),
            image("imgFrame", Part.IMAGE, JOB_ICONS + "frame.png", size));
  }

  static Spec roleColors() {
    return new Spec("colors", Part.ROLE_COLORS)
        .with(Params.DD, "#663535FF")
        .with(Params.TANK, "#364597FF")
        .with(Params.HEALER, "#3B6529FF")
        .with(Params.SUPPORT, "#DAB200FF")
        .with(Params.SPECIAL, "#FF9700FF");
  }

  private static Spec leader() {
    String size = "22,22";
    return element("leader", Part.GROUP)
        .at("-23,-6")
        .z(10)
        .holding(
            xiv("imgParty", Part.PARTY_LEADER, "Leader", size),
            xiv("imgAlliance", Part.ALLIANCE_LEADER, "AllianceLeader", size).at("0,11"),
            xiv("imgQuarterMaster", Part.QUARTERMASTER, "QuarterMaster", size).at("0,22"));
  }

  private static Spec range() {
    return element("range", Part.GROUP)
        .at("30,28.5")
        .z(11)
        .holding(
            xiv("imgNear", Part.NEAR, "Range", "14,12"),
            xiv("imgFar", Part.FAR, "RangeFar", "14,12"),
            text("txtDistance", Part.DISTANCE, GRAMMARA, 6, 1).at("0,1.5"));
  }

  private static Spec buffIcons() {
    return element("buffIcons", Part.BUFFS)
        .at("293,0")
        .z(12)
        .with(Params.PATH, "assets/buffIcons/")
        .with(Params.SIZE, "20,20")
        .with(Params.COLOR, "#FFFFFFFF")
        .with(Params.SPACING, "0,1")
        .with(Params.ICONS_BY_ROW, "19,13")
        .with(Params.OFFSET_BY_ROW, "0,6")
        .with(Params.ALIGN_RIGHT, "false")
        .with(Params.ONLY_DEBUFFS, "false")
        .holding(
            image("imgRemovable", Part.BUFF_REMOVABLE).z(1),
            text("txtTime", Part.BUFF_TIME)
                .with(Params.EXPIRING_COLOR, "#FC8182FF")
                .with(Params.EXPIRING_SECONDS, "15")
                .with(Params.LAST_SECONDS, "0"));
  }

  private static Spec castBar() {
    return element("castBar", Part.CAST)
        .z(14)
        .unset(Params.HIDE)
        .holding(
            element("bar", Part.BAR)
                .holding(
                    image("imgBg", Part.IMAGE),
                    image("imgBar", Part.BAR_FILL),
                    image("imgFg", Part.IMAGE)),
            text("txtSpell", Part.CAST_NAME),
            text("txtTime", Part.CAST_TIME));
  }

  private static Spec state(String name, Part part) {
    return element(name, part)
        .with(Params.OPACITY, "1")
        .unset(Params.HIDE)
        .holding(
            image("imgState", Part.IMAGE), text("txtState", Part.STATE_TEXT).unset(Params.TEXT));
  }

  private static Spec xiv(String name, Part part, String file, String size) {
    return image(name, part, XIV + file + ".png", size);
  }
}
