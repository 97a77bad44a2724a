package dev.visor.ui;

import imgui.ImGui;
import imgui.glfw.ImGuiImplGlfw;
import org.lwjgl.glfw.GLFW;

/** ImGui's GLFW back end, mended where quick clicks go astray, and at its shutdown. */
final class GlfwInput extends ImGuiImplGlfw {
  private static final int IGNORED_CHARACTER = 1;

  private static final class State extends Data {
    void notePointerIn(long window) {
      mouseWindow = window;
    }

    void standInForMissingCursors() {
      for (int i = 0; i < mouseCursors.length; i++) {
        if (mouseCursors[i] == 0) {
          mouseCursors[i] = GLFW.glfwCreateStandardCursor(GLFW.GLFW_ARROW_CURSOR);
        }
      }
    }
  }

  @Override
  protected Data newData() {
    return new State();
  }

  /**
   * A tab takes a click only if the pointer was over it a frame before, which a quick hand or a
   * touch screen does not allow for. ImGui ends a frame between a move and a character, so one is
   * put in.
   */
  @Override
  public void mouseButtonCallback(long window, int button, int action, int modifiers) {
    if (action == GLFW.GLFW_PRESS) {
      ImGui.getIO().addInputCharacter(IGNORED_CHARACTER);
    }
    super.mouseButtonCallback(window, button, action, modifiers);
  }

  /**
   * A window that opens under the pointer misses its entering. The original then asks where the
   * pointer is now, and not where each click was.
   */
  @Override
  public void cursorPosCallback(long window, double x, double y) {
    ((State) data).notePointerIn(window);
    super.cursorPosCallback(window, x, y);
  }

  /** The original throws if the desktop lacks one of its cursors. */
  @Override
  public void shutdown() {
    ((State) data).standInForMissingCursors();
    super.shutdown();
  }
}
