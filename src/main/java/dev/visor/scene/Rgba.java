package dev.visor.scene;

/** A colour as 0xRRGGBBAA, with straight alpha. */
public record Rgba(int value) {
  public static final Rgba WHITE = new Rgba(0xFFFFFFFF);
  public static final Rgba CLEAR = new Rgba(0);

  /** Each part is clamped to 0..255. */
  public static Rgba of(int red, int green, int blue, int alpha) {
    return new Rgba(clamp(red) << 24 | clamp(green) << 16 | clamp(blue) << 8 | clamp(alpha));
  }

  private static int clamp(int part) {
    return Math.max(0, Math.min(255, part));
  }

  public int red() {
    return value >>> 24;
  }

  public int green() {
    return value >>> 16 & 0xFF;
  }

  public int blue() {
    return value >>> 8 & 0xFF;
  }

  public int alpha() {
    return value & 0xFF;
  }

  /** The same colour with its alpha multiplied. */
  public Rgba faded(float opacity) {
    return of(red(), green(), blue(), Math.round(alpha() * opacity));
  }

  @Override
  public String toString() {
    return String.format("#%08X", value);
  }
}
