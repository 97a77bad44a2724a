package dev.visor.protocol;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers and bytes as people type them. Null means that the text is no such thing. */
public final class Literals {
  private static final Pattern WHOLE =
      Pattern.compile("([+-]?)(?:0[xX](\\p{XDigit}{1,16})|(\\d{1,20}))");
  private static final Pattern REAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

  private Literals() {}

  /** Decimal, or hex after {@code 0x}, in 64 bits with or without a sign. */
  public static @Nullable Long whole(String text) {
    Matcher number = WHOLE.matcher(text);
    if (!number.matches()) {
      return null;
    }
    BigInteger size =
        number.group(2) != null
            ? new BigInteger(number.group(2), 16)
            : new BigInteger(number.group(3));
    boolean negative = number.group(1).equals("-");
    BigInteger value = negative ? size.negate() : size;
    return value.bitLength() <= (negative ? Long.SIZE - 1 : Long.SIZE) ? value.longValue() : null;
  }

  /** Always finite. */
  public static @Nullable Double real(String text) {
    double number = REAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(number) ? number : null;
  }

  /** Pairs of hex digits, with or without spaces, commas or {@code 0x} between them. */
  public static byte @Nullable [] bytes(String text) {
    StringBuilder digits = new StringBuilder();
    for (String word : text.split("[\\s,]+", -1)) {
      String bare = word.replaceFirst("^0[xX](?=.)", "");
      if (!bare.chars().allMatch(HexFormat::isHexDigit)
          || (bare.length() > 1 && bare.length() % 2 != 0)) {
        return null;
      }
      digits.append(bare.length() == 1 ? "0" : "").append(bare);
    }
    return HexFormat.of().parseHex(digits);
  }
}
