package dev.visor.game.wow.message;

/** What the top bits of a guid say about its owner. */
public final class Guids {
  private static final int KIND_SHIFT = 52;
  private static final long PET = 0xF14;

  private Guids() {}

  /** Also true of zero, which is nobody. */
  public static boolean isPlayer(long guid) {
    return guid >>> (Long.SIZE - 4) == 0;
  }

  public static boolean isPet(long guid) {
    return guid >>> KIND_SHIFT == PET;
  }
}
