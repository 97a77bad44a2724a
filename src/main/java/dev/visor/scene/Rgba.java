package dev.visor.scene;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A colour as 0xRRGGBBAA, with straight alpha. */
public record Rgba(int value) {
  public static final Rgba WHITE = new Rgba(0xFFFFFFFF);
  public static final Rgba CLEAR = new Rgba(0);

  private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{6})(\\p{XDigit}{0,2})");

  /** From {@code #RRGGBB} or {@code #RRGGBBAA}. */
  public static Optional<Rgba> parse(String text) {
    Matcher hex = HEX.matcher(text.strip());
    if (!hex.matches()) {
      return Optional.empty();
    }
    int alpha = hex.group(2).isEmpty() ? 0xFF : Integer.parseInt(hex.group(2), 16);
    return Optional.of(new Rgba(Integer.parseInt(hex.group(1), 16) << Byte.SIZE | alpha));
  }

  /** From 0xRRGGBB. */
  public static Rgba opaque(int rgb) {
    return new Rgba(rgb << Byte.SIZE | 0xFF);
  }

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

  public Rgba withAlpha(int alpha) {
    return of(red(), green(), blue(), alpha);
  }

  /** A share of the way to another colour. The alpha stays this one's. */
  public Rgba toward(Rgba other, float share) {
    return of(
        Math.round(red() + (other.red() - red()) * share),
        Math.round(green() + (other.green() - green()) * share),
        Math.round(blue() + (other.blue() - blue()) * share),
        alpha());
  }

  @Override
  public String toString() {
    return String.format("#%08X", value);
  }
}
