package dev.visor.render;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FreeType;

/**
 * Chooses and spaces a font's glyphs with the HarfBuzz inside LWJGL's FreeType library. FreeType
 * alone reads neither the kerning nor the tabular digits of today's fonts.
 */
final class Shaper {
  /** A glyph, with distances in the font's own units and y upward. */
  record Step(int glyph, int advance, int x, int y) {}

  private static final int READ_ONLY = 1;

  /** The size of both hb_glyph_info_t and hb_glyph_position_t. */
  private static final long STRUCT = 20;

  private static final long CLEAR = function("hb_buffer_clear_contents");
  private static final long ADD = function("hb_buffer_add_utf16");
  private static final long GUESS = function("hb_buffer_guess_segment_properties");
  private static final long SHAPE = function("hb_shape");
  private static final long LENGTH = function("hb_buffer_get_length");
  private static final long GLYPHS = function("hb_buffer_get_glyph_infos");
  private static final long POSITIONS = function("hb_buffer_get_glyph_positions");

  private final long font;
  private final long buffer = JNI.invokeP(function("hb_buffer_create"));

  /** The file's bytes must stay mapped for as long as the shaper is used. */
  Shaper(ByteBuffer file, int index) {
    long blob =
        JNI.invokePPPP(
            memAddress(file), file.remaining(), READ_ONLY, NULL, NULL, function("hb_blob_create"));
    font =
        JNI.invokePP(
            JNI.invokePP(blob, index, function("hb_face_create")), function("hb_font_create"));
  }

  private static long function(String name) {
    return APIUtil.apiGetFunctionAddress(FreeType.getLibrary(), name);
  }

  List<Step> shape(String text, boolean tabular) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer features = stack.mallocInt(12);
      // No ligatures: "->" in a name or a macro stays two characters.
      feature(features, "liga", false);
      feature(features, "calt", false);
      feature(features, "tnum", tabular);
      JNI.invokePV(buffer, CLEAR);
      JNI.invokePPV(
          buffer, memAddress(stack.UTF16(text, false)), text.length(), 0, text.length(), ADD);
      JNI.invokePV(buffer, GUESS);
      JNI.invokePPPV(font, buffer, memAddress(features.flip()), features.remaining() / 4, SHAPE);
    }
    int count = JNI.invokePI(buffer, LENGTH);
    long glyphs = JNI.invokePPP(buffer, NULL, GLYPHS);
    long positions = JNI.invokePPP(buffer, NULL, POSITIONS);
    List<Step> steps = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      long position = positions + i * STRUCT;
      steps.add(
          new Step(
              memGetInt(glyphs + i * STRUCT),
              memGetInt(position),
              memGetInt(position + 8),
              memGetInt(position + 12)));
    }
    return steps;
  }

  /** Writes an hb_feature_t that spans the whole text. */
  private static void feature(IntBuffer features, String tag, boolean on) {
    features.put(ByteBuffer.wrap(tag.getBytes(US_ASCII)).getInt()).put(on ? 1 : 0).put(0).put(-1);
  }
}
