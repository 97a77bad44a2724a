package dev.visor.ui;

import dev.visor.base.VisorException;
import dev.visor.render.Fonts;
import dev.visor.scene.TextStyle;
import imgui.ImFont;
import imgui.ImFontAtlas;
import imgui.ImFontConfig;
import imgui.ImGui;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/**
 * The fonts baked into one ImGui context. This ImGui cannot add a glyph later, so rarer characters
 * are noted as they turn up, and the fonts are baked again.
 *
 * @param rare how many such characters were known at the baking
 */
record UiFonts(ImFont heading, ImFont title, int rare) {
  private static final int MAX_RARE = 4096;
  private static final int LIGHT_HINTING = 1 << 3;

  // Where ImFontConfig keeps its FontData and GlyphRanges pointers in Dear ImGui 1.87, on 64 bits.
  private static final int DATA_FIELD = 0;
  private static final int RANGES_FIELD = 56;

  private static final BitSet COMMON =
      ranges(0x20, 0x17F, 0x200B, 0x2027, 0x2190, 0x2193, 0xFFFD, 0xFFFD);
  private static final BitSet ICONS = ranges(0xE000, 0xF8FF);
  private static final BitSet RARE = new BitSet();

  /** Has the text's characters in the fonts from the next frame on. */
  static void note(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > ' '
          && !COMMON.get(c)
          && !ICONS.get(c)
          && !RARE.get(c)
          && !Character.isSurrogate(c)
          && c != Character.MAX_VALUE
          && RARE.cardinality() < MAX_RARE) {
        RARE.set(c);
      }
    }
  }

  boolean isStale() {
    return rare != RARE.cardinality();
  }

  /** Replaces the current context's fonts. */
  static UiFonts bake(float scale) {
    ImFontAtlas atlas = ImGui.getIO().getFonts();
    atlas.clear();
    atlas.setFreeTypeRenderer(true);
    List<ShortBuffer> lists = new ArrayList<>();
    try {
      ImFont[] fonts = new ImFont[3];
      String[] names = {TextStyle.REGULAR, TextStyle.SEMIBOLD, TextStyle.SEMIBOLD};
      int[] heights = {18, 19, 28};
      for (int i = 0; i < fonts.length; i++) {
        float height = Math.round(heights[i] * scale);
        BitSet own = (BitSet) COMMON.clone();
        own.or(RARE);
        fonts[i] = add(Fonts.named(names[i]), height, own, false, lists);
        if (i < 2) {
          add(Fonts.named(TextStyle.ICONS), height * 0.8f, ICONS, true, lists);
          if (!RARE.isEmpty()) {
            // Japanese fonts have taller lines, and ImGui sizes a font by its line.
            add(Fonts.japanese(), height * 1.15f, RARE, true, lists);
          }
        }
      }
      atlas.build();
      return new UiFonts(fonts[1], fonts[2], RARE.cardinality());
    } finally {
      lists.forEach(MemoryUtil::memFree);
    }
  }

  private static ImFont add(
      Fonts.File file, float height, BitSet characters, boolean merge, List<ShortBuffer> lists) {
    ByteBuffer content = contentOf(file);
    ShortBuffer list = MemoryUtil.memCallocShort(2 * characters.cardinality() + 1);
    lists.add(list);
    for (int first = characters.nextSetBit(0); first >= 0; ) {
      int end = characters.nextClearBit(first);
      list.put((short) first).put((short) (end - 1));
      first = characters.nextSetBit(end);
    }
    ImFontConfig config = new ImFontConfig();
    config.setFontNo(file.index());
    config.setMergeMode(merge);
    config.setFontBuilderFlags(LIGHT_HINTING);
    config.setSizePixels(height);
    config.setFontDataSize(content.remaining());
    config.setFontDataOwnedByAtlas(false); // so it makes a copy
    // The binding's setters keep pointers into Java arrays, which a collection would move. And on
    // Windows it cannot open a file whose path has letters outside ASCII.
    MemoryUtil.memPutAddress(config.ptr + DATA_FIELD, MemoryUtil.memAddress(content));
    MemoryUtil.memPutAddress(config.ptr + RANGES_FIELD, MemoryUtil.memAddress(list.rewind()));
    try {
      return ImGui.getIO().getFonts().addFont(config);
    } finally {
      Reference.reachabilityFence(content);
      config.destroy();
    }
  }

  private static ByteBuffer contentOf(Fonts.File file) {
    try {
      return file.map();
    } catch (IOException unreadable) {
      throw new VisorException(
          "The font " + file.path() + " is missing. Build or unpack Visor again.", unreadable);
    }
  }

  private static BitSet ranges(int... firstAndLast) {
    BitSet characters = new BitSet();
    for (int i = 0; i < firstAndLast.length; i += 2) {
      characters.set(firstAndLast[i], firstAndLast[i + 1] + 1);
    }
    return characters;
  }
}
