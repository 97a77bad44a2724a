package dev.visor.render;

import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.glBlendFunc;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glGetError;
import static org.lwjgl.opengl.GL11.glReadPixels;
import static org.lwjgl.opengl.GL11.glScissor;
import static org.lwjgl.opengl.GL12.GL_BGRA;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL30.glGenFramebuffers;

import dev.visor.base.VisorException;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Size;
import imgui.ImDrawData;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.gl3.ImGuiImplGl3;
import imgui.internal.ImGuiContext;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/**
 * Paints through Dear ImGui and OpenGL. The areas to repaint are packed side by side on a small
 * sheet, so that a frame is one draw and one read, and no buffer has the size of the screen.
 */
final class GlBrush implements Brush, AutoCloseable {
  private static final int SHEET = 512;

  /** What 16-bit indices can reach, with room to spare. */
  private static final int MAX_BATCH = 16_000;

  private record Tile(PixelRect onCanvas, PixelRect onSheet) {}

  private static final class PremultipliedBackend extends ImGuiImplGl3 {
    @Override
    protected void setupRenderState(ImDrawData data, int width, int height, int vertexArray) {
      super.setupRenderState(data, width, height, vertexArray);
      glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    }
  }

  private final GlWindow window = new GlWindow("Visor renderer", new Size(1, 1));
  private final ImGuiContext context = ImGuiLibrary.createContext();
  private final ImGuiImplGl3 backend = new PremultipliedBackend();
  private final Atlas atlas = new Atlas(this::flush);
  private final ShelfPacker sheet = new ShelfPacker(SHEET);
  private final List<Tile> tiles = new ArrayList<>();
  private final IntBuffer readBack = MemoryUtil.memAllocInt(SHEET * SHEET);
  private @Nullable ImDrawList batch;
  private int batched;

  GlBrush() {
    ImGui.getIO().setDisplaySize(SHEET, SHEET);
    backend.init("#version 130");
    backend.newFrame();
    glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
    glFramebufferTexture2D(
        GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, Textures.blank(SHEET, SHEET), 0);
    glEnable(GL_SCISSOR_TEST);
  }

  /**
   * @throws VisorException if the driver reports an error
   */
  @Override
  public void repaint(List<Quad> quads, List<PixelRect> areas, IntBuffer canvas, int stride) {
    window.makeCurrent();
    ImGui.setCurrentContext(context);
    for (PixelRect area : areas) {
      for (int y = area.y(); y < area.bottom(); y += SHEET) {
        for (int x = area.x(); x < area.right(); x += SHEET) {
          PixelRect part = new PixelRect(x, y, SHEET, SHEET).intersect(area);
          while (!place(part)) {
            paintSheet(quads, canvas, stride);
          }
        }
      }
    }
    paintSheet(quads, canvas, stride);
    int error = glGetError();
    if (error != GL_NO_ERROR) {
      throw new VisorException(
          "OpenGL failed with error " + error + ". Update the graphics driver.");
    }
  }

  private boolean place(PixelRect part) {
    PixelRect onSheet = sheet.place(part.width(), part.height());
    return onSheet != null && tiles.add(new Tile(part, onSheet));
  }

  private void paintSheet(List<Quad> quads, IntBuffer canvas, int stride) {
    // OpenGL counts rows from the bottom.
    PixelRect used = sheet.used();
    glScissor(0, SHEET - used.height(), used.width(), used.height());
    glClear(GL_COLOR_BUFFER_BIT);
    // By index and over an array, as this runs tens of thousands of times for a busy frame.
    Tile[] all = tiles.toArray(Tile[]::new);
    PixelRect around = tiles.stream().map(Tile::onCanvas).reduce(PixelGrid::union).orElse(used);
    for (int i = 0; i < quads.size(); i++) {
      Quad quad = quads.get(i);
      if (quad.touches(around)) {
        for (Tile tile : all) {
          if (quad.touches(tile.onCanvas)) {
            add(quad, tile);
          }
        }
      }
    }
    flush();
    glReadPixels(
        0, SHEET - used.height(), used.width(), used.height(), GL_BGRA, GL_UNSIGNED_BYTE, readBack);
    for (Tile tile : tiles) {
      PixelRect to = tile.onCanvas;
      for (int y = 0; y < to.height(); y++) {
        int from = (used.height() - 1 - tile.onSheet.y() - y) * used.width() + tile.onSheet.x();
        canvas.put((to.y() + y) * stride + to.x(), readBack, from, to.width());
      }
    }
    tiles.clear();
    sheet.clear();
  }

  /** Cuts the quad to the tile here, since a clip rectangle would cost a draw call. */
  private void add(Quad quad, Tile tile) {
    Atlas.Slot slot = atlas.slot(quad.bitmap());
    if (batch == null) {
      ImGui.newFrame();
      batch = ImGui.getBackgroundDrawList();
      batch.pushTextureID(slot.texture());
    }
    PixelRect part = quad.area().intersect(tile.onCanvas);
    int x = part.x() - tile.onCanvas.x() + tile.onSheet.x();
    int y = part.y() - tile.onCanvas.y() + tile.onSheet.y();
    batch.addImage(
        slot.texture(),
        x,
        y,
        x + part.width(),
        y + part.height(),
        slot.u(quad.column(part.x())),
        slot.v(quad.row(part.y())),
        slot.u(quad.column(part.right())),
        slot.v(quad.row(part.bottom())),
        Argb.swapRedAndBlue(quad.tint()));
    if (++batched == MAX_BATCH) {
      flush();
    }
  }

  private void flush() {
    if (batch != null) {
      ImGui.render();
      backend.renderDrawData(ImGui.getDrawData());
      batch = null;
      batched = 0;
    }
  }

  @Override
  public void close() {
    window.makeCurrent();
    ImGui.setCurrentContext(context);
    backend.shutdown();
    ImGui.destroyContext(context);
    window.close();
    MemoryUtil.memFree(readBack);
  }
}
