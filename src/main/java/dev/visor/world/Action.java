package dev.visor.world;

/** Something that a unit can do. Ids are the game's, and are counted per kind. */
public record Action(Kind kind, int id) {
  public enum Kind {
    SPELL,
    ABILITY,
    SKILL,
    ITEM,
    SHOT
  }
}
