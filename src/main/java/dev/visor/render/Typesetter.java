package dev.visor.render;

import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.scene.TextStyle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Lays out one line of text, taking each character from the first font that has it. */
final class Typesetter {
  static final int MAX_CHARACTERS = 1024;

  /**
   * @param size the em, in 64ths of a pixel
   */
  record Text(String text, String font, int size) {}

  record Glyph(Typeface face, int index, float x, int y) {}

  /** Distances are in pixels from the start of the baseline. */
  record Line(List<Glyph> glyphs, float width, float ascent, float middle) {}

  private record Sized(Typeface face, int size) {}

  private final Map<Fonts.File, Typeface> open = new HashMap<>();
  private final Cache<String, Typeface> named = new Cache<>(1 << 16, face -> 0);
  private final Cache<Integer, Typeface> standIns = new Cache<>(1 << 18, face -> 0);
  private final Cache<Sized, Float> middles = new Cache<>(1 << 15, middle -> 0);
  private final Cache<Text, Line> lines = new Cache<>(1 << 18, line -> 40L * line.glyphs.size());

  Line set(Text text) {
    return lines.get(text, this::layOut);
  }

  private Line layOut(Text wanted) {
    Typeface main = named.get(wanted.font, name -> open(Fonts.named(name)));
    String text =
        SafeText.line(wanted.text.substring(0, Math.min(wanted.text.length(), MAX_CHARACTERS)));
    List<Glyph> glyphs = new ArrayList<>();
    float pen = 0;
    for (int start = 0, end; start < text.length(); start = end) {
      int first = text.codePointAt(start);
      Typeface face = faceFor(first, main);
      float scale = face.scale(wanted.size);
      end = start + Character.charCount(first);
      if (isDigit(first)) {
        // Every digit gets the same whole number of pixels, so a changing number stands still.
        Shaper.Step digit = face.digit(first - '0');
        int cell = Math.round(face.digitWidth() * scale);
        pen = Math.round(pen);
        glyphs.add(new Glyph(face, digit.glyph(), pen + (cell - digit.advance() * scale) / 2, 0));
        pen += cell;
        continue;
      }
      while (end < text.length()
          && !isDigit(text.charAt(end))
          && faceFor(text.codePointAt(end), main) == face) {
        end = text.offsetByCodePoints(end, 1);
      }
      for (Shaper.Step step : face.shape(text.substring(start, end))) {
        glyphs.add(
            new Glyph(face, step.glyph(), pen + step.x() * scale, -Math.round(step.y() * scale)));
        pen += step.advance() * scale;
      }
    }
    float middle = middles.get(new Sized(main, wanted.size), key -> key.face.middle(key.size));
    return new Line(glyphs, pen, main.ascent(wanted.size), middle);
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private Typeface faceFor(int character, Typeface main) {
    return main.has(character) ? main : standIns.get(character, this::standIn);
  }

  private Typeface standIn(int character) {
    String likely =
        Character.getType(character) == Character.PRIVATE_USE ? TextStyle.ICONS : TextStyle.REGULAR;
    List<Supplier<Fonts.File>> candidates =
        List.of(
            () -> Fonts.named(likely),
            Fonts::japanese,
            Fonts::bundledJapanese,
            Fonts::symbols,
            () -> Fonts.named(TextStyle.ICONS));
    for (Supplier<Fonts.File> candidate : candidates) {
      Typeface face = open(candidate.get());
      if (face.has(character)) {
        return face;
      }
    }
    return open(Fonts.named(TextStyle.REGULAR));
  }

  private Typeface open(Fonts.File file) {
    Typeface face = open.get(file);
    if (face == null) {
      try {
        face = new Typeface(file);
      } catch (IOException failure) {
        String problem =
            "The font " + file.path() + " cannot be used: " + Failures.reason(failure) + ".";
        Fonts.File inter = Fonts.named(TextStyle.REGULAR);
        if (file.equals(inter)) {
          throw new VisorException(problem + " Build or unpack Visor again.", failure);
        }
        Log.warnOnce(problem);
        face = open(inter);
      }
      open.put(file, face);
    }
    return face;
  }
}
