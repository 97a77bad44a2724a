package dev.visor.widget.party.layout;

/** What an element stands for, which decides when it shows and with what. */
public enum Part {
  /** Shows its children. */
  GROUP,
  /** Shows whenever its parent does. */
  IMAGE,
  /** Shows its own words whenever its parent does. */
  TEXT,

  BACKGROUND,
  BACKGROUND_MIDDLE,
  BACKGROUND_BOTTOM,
  LIST_ITEM,
  PET_ROW,
  TARGET_BAR,

  ROW_BACKGROUND,
  HOVER,
  CURSOR,
  NAME,
  ZONE,
  JOB,
  SUB_JOB,
  JOBS,
  SLOT,
  GROUP_NUMBER,
  POOL_NAME,
  TARGET_NAME,

  HP,
  MP,
  TP,
  VALUE,
  PERCENT,
  TP_FULL,
  BAR,
  BAR_FILL,
  GLOW,
  GLOW_SIDES,

  JOB_ICON,
  ROLE_COLORS,
  JOB_HIGHLIGHT,
  JOB_BACKGROUND,
  JOB_EMBLEM,

  PARTY_LEADER,
  ALLIANCE_LEADER,
  QUARTERMASTER,
  NEAR,
  FAR,
  DISTANCE,

  BUFFS,
  BUFF_REMOVABLE,
  BUFF_TIME,

  CAST,
  CAST_NAME,
  CAST_TIME,

  LOW_HP,
  REMOVABLE,
  OUT_OF_RANGE,
  DEAD,
  OUT_OF_ZONE,
  AWAY,
  OFFLINE,
  STATE_TEXT
}
