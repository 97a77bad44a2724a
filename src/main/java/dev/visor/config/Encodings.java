package dev.visor.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from a file's bytes how its text was saved. */
final class Encodings {
  /** The text starts after a byte-order mark of {@code markLength} bytes. */
  record Detected(Charset charset, int markLength) {}

  static final Charset WESTERN = Charset.forName("windows-1252");
  static final Charset JAPANESE = Charset.forName("windows-31j");

  // UTF-32LE's mark starts with UTF-16LE's, so it is tried first.
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);
  private static final int HEAD = 512;
  private static final char REPLACEMENT = 0xFFFD;
  private static final Pattern DECLARES =
      Pattern.compile("(?i)<\\?xml[^>]*?encoding\\s*=\\s*[\"']([a-z][\\w.-]*)");
  private static final Pattern DECLARES_JAPANESE =
      Pattern.compile(
          "(?i)encoding\\s*=\\s*[\"'](shift.?jis|(x-)?sjis|(cp|ms|windows-)932|windows-31j)");
  private static final Pattern DECLARES_WESTERN =
      Pattern.compile("(?i)encoding\\s*=\\s*[\"'](iso.?8859|latin|(cp|windows-)1252)");
  private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7F]++");
  private static final Pattern FULL_WIDTH_KANA = Pattern.compile("[\\u3041-\\u30FF]");
  // These half-width kana have the bytes of the accented capitals.
  private static final Pattern READS_AS_CAPITALS = Pattern.compile("[\\uFF80-\\uFF9D]{2,3}");
  private static final int FIRST_RARE_KANJI_LEAD = 0xE0;

  private Encodings() {}

  static Detected detect(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      int length = mark.length;
      if (bytes.length >= length && Arrays.equals(bytes, 0, length, mark, 0, length)) {
        // Text pasted in by a tool that knows no UTF-8 leaves the mark in place.
        return new Detected(
            charset.equals(UTF_8)
                ? byteWise(Arrays.copyOfRange(bytes, length, bytes.length))
                : charset,
            length);
      }
    }
    Charset wide = unmarkedUtf16(bytes);
    return new Detected(wide != null ? wide : byteWise(bytes), 0);
  }

  /** Markup is ASCII, so in UTF-16 many bytes are zero, nearly all on one side. */
  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int length = Math.min(bytes.length, HEAD);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 16 <= length) {
      return null;
    }
    return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
  }

  private static Charset byteWise(byte[] bytes) {
    if (strictly(bytes, UTF_8) != null) {
      return UTF_8;
    }
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
    Charset declared = declaredOther(head);
    if (declared != null && strictly(bytes, declared) != null) {
      return declared;
    }
    if (isMostlyUtf8(bytes)) {
      return UTF_8;
    }
    String japanese = strictly(bytes, JAPANESE);
    if (japanese == null) {
      return WESTERN;
    }
    int hint =
        DECLARES_JAPANESE.matcher(head).find() ? 2 : DECLARES_WESTERN.matcher(head).find() ? -2 : 0;
    return hint + japaneseEvidence(japanese) > 0 ? JAPANESE : WESTERN;
  }

  /** A code page that cannot be told from the bytes, so that the declaration must be believed. */
  private static @Nullable Charset declaredOther(String head) {
    Matcher declaration = DECLARES.matcher(head);
    if (!declaration.find() || DECLARES_JAPANESE.matcher(head).find()) {
      return null;
    }
    // Java knows Windows' Korean code page under another name.
    String name = declaration.group(1).replaceFirst("(?i)^(cp949|euc-kr)$", "windows-949");
    if (!Charset.isSupported(name)) {
      return null;
    }
    Charset charset = Charset.forName(name);
    boolean keepsAscii =
        charset.canEncode() && Arrays.equals("<a>".getBytes(charset), "<a>".getBytes(UTF_8));
    return keepsAscii && !List.of(UTF_8, ISO_8859_1, WESTERN).contains(charset) ? charset : null;
  }

  private static boolean isMostlyUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    long damaged = text.chars().filter(character -> character == REPLACEMENT).count();
    return text.chars().filter(character -> character > 0x7F).count() > 3 * damaged;
  }

  /** Bytes that a tool without UTF-8 has put into a UTF-8 file are read as Windows-1252. */
  static String decode(byte[] bytes, Detected encoding) {
    ByteBuffer in = ByteBuffer.wrap(bytes, encoding.markLength, bytes.length - encoding.markLength);
    if (!encoding.charset.equals(UTF_8)) {
      return encoding.charset.decode(in).toString();
    }
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WESTERN));
    }
    return out.flip().toString();
  }

  /**
   * Western text often is valid Shift-JIS as well. Misread, its accents and curly quotes become
   * single kanji inside Latin words, whereas real Japanese comes in runs and has kana.
   */
  private static int japaneseEvidence(String text) {
    int evidence = 0;
    Matcher run = BEYOND_ASCII.matcher(text);
    while (run.find()) {
      String found = run.group();
      boolean inWord = isLetter(text, run.start() - 1) || isLetter(text, run.end());
      byte[] first = found.substring(0, 1).getBytes(JAPANESE);
      boolean rareKanji = (first[0] & 0xFF) >= FIRST_RARE_KANJI_LEAD;
      if (FULL_WIDTH_KANA.matcher(found).find()) {
        evidence += 3;
      } else if (rareKanji) {
        // Read as Western, it starts with a small accented letter, which no capital follows.
        evidence += first.length == 2 && first[1] >= 'A' && first[1] <= 'Z' ? 1 : -1;
      } else if (READS_AS_CAPITALS.matcher(found).matches()) {
        evidence--;
      } else if (found.length() > 1) {
        evidence += inWord && first.length == 1 && found.length() == 2 ? -1 : 2;
      } else {
        // An accented letter is seldom followed by a second byte beyond ASCII.
        evidence += first.length == 2 && (!inWord || first[1] < 0) ? 1 : -1;
      }
    }
    return evidence;
  }

  private static boolean isLetter(String text, int index) {
    return index >= 0 && index < text.length() && Character.isLetter(text.charAt(index));
  }

  private static @Nullable String strictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notThisCharset) {
      return null;
    }
  }
}
