package dev.visor.render;

import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.glfwGetError;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;

import dev.visor.base.Platform;
import dev.visor.base.VisorException;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** The process's one connection to GLFW. Only the thread that started it may use it. */
final class Glfw {
  private static boolean started;

  private Glfw() {}

  static void start() {
    if (started) {
      return;
    }
    Preload.await();
    if (!Platform.WINDOWS) {
      // Under Wayland too: the game and the overlay both live on XWayland.
      glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    }
    if (!glfwInit()) {
      throw new VisorException(
          "Cannot open the display ("
              + lastError()
              + "). Run Visor on the desktop that shows the game.");
    }
    started = true;
  }

  static void pollEvents() {
    if (started) {
      glfwPollEvents();
    }
  }

  static String lastError() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      glfwGetError(description);
      String text = MemoryUtil.memUTF8Safe(description.get(0));
      return text == null ? "no reason given" : text;
    }
  }
}
