package dev.visor.config;

import java.math.BigDecimal;

/** Spells numbers for files and messages. */
public final class Numbers {
  private Numbers() {}

  /** With a point in every locale, no exponent and no needless zeros. */
  public static String format(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  public static double round(double number, int decimals) {
    double steps = Math.pow(10, decimals);
    return Math.round(number * steps) / steps;
  }
}
