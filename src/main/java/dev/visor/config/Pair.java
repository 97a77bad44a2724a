package dev.visor.config;

/** Two numbers, such as a position or a scale. */
public record Pair(double x, double y) {
  /** As it is written in a file. */
  @Override
  public String toString() {
    return Numbers.format(x) + "," + Numbers.format(y);
  }
}
