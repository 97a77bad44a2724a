package dev.visor.render;

import static org.lwjgl.util.freetype.FreeType.FT_Done_Glyph;
import static org.lwjgl.util.freetype.FreeType.FT_Get_Char_Index;
import static org.lwjgl.util.freetype.FreeType.FT_Get_Glyph;
import static org.lwjgl.util.freetype.FreeType.FT_Glyph_Stroke;
import static org.lwjgl.util.freetype.FreeType.FT_Glyph_To_Bitmap;
import static org.lwjgl.util.freetype.FreeType.FT_Init_FreeType;
import static org.lwjgl.util.freetype.FreeType.FT_LOAD_NO_BITMAP;
import static org.lwjgl.util.freetype.FreeType.FT_Load_Glyph;
import static org.lwjgl.util.freetype.FreeType.FT_New_Memory_Face;
import static org.lwjgl.util.freetype.FreeType.FT_Outline_Translate;
import static org.lwjgl.util.freetype.FreeType.FT_RENDER_MODE_LIGHT;
import static org.lwjgl.util.freetype.FreeType.FT_RENDER_MODE_NORMAL;
import static org.lwjgl.util.freetype.FreeType.FT_STROKER_LINECAP_ROUND;
import static org.lwjgl.util.freetype.FreeType.FT_STROKER_LINEJOIN_ROUND;
import static org.lwjgl.util.freetype.FreeType.FT_Set_Char_Size;
import static org.lwjgl.util.freetype.FreeType.FT_Stroker_New;
import static org.lwjgl.util.freetype.FreeType.FT_Stroker_Set;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_Bitmap;
import org.lwjgl.util.freetype.FT_BitmapGlyph;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_Glyph;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FT_Glyph_Metrics;

/** One open font. Sizes and distances are in FreeType's 64ths of a pixel unless they are floats. */
final class Typeface {
  static final int UNIT = 64;

  /** Light hinting fits heights to the grid and leaves widths alone. */
  private static final int LOAD = FT_LOAD_NO_BITMAP | FT_RENDER_MODE_LIGHT << 16;

  private static final long LIBRARY;
  private static final long STROKER;

  static {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer handle = stack.callocPointer(1);
      FT_Init_FreeType(handle);
      LIBRARY = handle.get(0);
      FT_Stroker_New(LIBRARY, handle);
      STROKER = handle.get(0);
    }
  }

  /** Both libraries read from this mapping, which ends when the buffer is collected. */
  @SuppressWarnings("FieldCanBeLocal")
  private final ByteBuffer content;

  private final FT_Face face;
  private final FT_GlyphSlot slot;
  private final Shaper shaper;
  private final Shaper.Step[] digits = new Shaper.Step[10];
  private int digitWidth;
  private int currentSize;

  Typeface(Fonts.File file) throws IOException {
    content = file.map();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer handle = stack.callocPointer(1);
      if (!content.hasRemaining()
          || FT_New_Memory_Face(LIBRARY, content, file.index(), handle) != 0) {
        throw new IOException("it is damaged");
      }
      face = FT_Face.create(handle.get(0));
    }
    if (face.units_per_EM() <= 0) {
      throw new IOException("it has no outlines");
    }
    slot = Objects.requireNonNull(face.glyph());
    shaper = new Shaper(content, file.index());
    for (int i = 0; i < digits.length; i++) {
      List<Shaper.Step> steps = shaper.shape(Integer.toString(i), true);
      digits[i] = steps.isEmpty() ? new Shaper.Step(0, 0, 0, 0) : steps.get(0);
      digitWidth = Math.max(digitWidth, digits[i].advance());
    }
  }

  boolean has(int character) {
    return FT_Get_Char_Index(face, character) != 0;
  }

  List<Shaper.Step> shape(String text) {
    return shaper.shape(text, false);
  }

  Shaper.Step digit(int value) {
    return digits[value];
  }

  /** The advance of the widest digit, in the font's units. */
  int digitWidth() {
    return digitWidth;
  }

  /** Pixels for each of the font's units. */
  float scale(int size) {
    return (float) size / UNIT / face.units_per_EM();
  }

  float ascent(int size) {
    return face.ascender() * scale(size);
  }

  /** How far the middle of a capital lies above the baseline. */
  float middle(int size) {
    if (!has('H') || !load(FT_Get_Char_Index(face, 'H'), size)) {
      return 0.36f * size / UNIT;
    }
    FT_Glyph_Metrics capital = slot.metrics();
    return (capital.horiBearingY() - capital.height() / 2f) / UNIT;
  }

  /** The glyph moved right by {@code shift}; with a radius, the line along its outline instead. */
  GlyphMask draw(int glyph, int size, int shift, int radius) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer handle = stack.callocPointer(1);
      if (!load(glyph, size)) {
        return GlyphMask.EMPTY;
      }
      FT_Outline_Translate(slot.outline(), shift, 0);
      if (FT_Get_Glyph(slot, handle) != 0) {
        return GlyphMask.EMPTY;
      }
      FT_Stroker_Set(STROKER, radius, FT_STROKER_LINECAP_ROUND, FT_STROKER_LINEJOIN_ROUND, 0);
      boolean drawn =
          (radius == 0 || FT_Glyph_Stroke(handle, STROKER, true) == 0)
              && FT_Glyph_To_Bitmap(handle, FT_RENDER_MODE_NORMAL, null, true) == 0;
      GlyphMask mask = drawn ? copy(FT_BitmapGlyph.create(handle.get(0))) : GlyphMask.EMPTY;
      FT_Done_Glyph(FT_Glyph.createSafe(handle.get(0)));
      return mask;
    }
  }

  private boolean load(int glyph, int size) {
    if (size != currentSize) {
      currentSize = FT_Set_Char_Size(face, 0, size, 0, 0) == 0 ? size : 0;
    }
    return size == currentSize && FT_Load_Glyph(face, glyph, LOAD) == 0;
  }

  private static GlyphMask copy(FT_BitmapGlyph glyph) {
    FT_Bitmap bitmap = glyph.bitmap();
    int width = bitmap.width();
    ByteBuffer rows = bitmap.buffer(bitmap.rows() * bitmap.pitch());
    if (rows == null) {
      return GlyphMask.EMPTY;
    }
    byte[] coverage = new byte[width * bitmap.rows()];
    for (int y = 0; y < bitmap.rows(); y++) {
      rows.get(y * bitmap.pitch(), coverage, y * width, width);
    }
    return new GlyphMask(glyph.left(), -glyph.top(), width, bitmap.rows(), coverage);
  }
}
