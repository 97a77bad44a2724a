package dev.visor.ui;

import imgui.glfw.ImGuiImplGlfw;
import org.lwjgl.glfw.GLFW;

/** ImGui's GLFW back end, mended: its shutdown throws if the desktop lacks one of its cursors. */
final class GlfwInput extends ImGuiImplGlfw {
  private static final class State extends Data {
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

  @Override
  public void shutdown() {
    ((State) data).standInForMissingCursors();
    super.shutdown();
  }
}
