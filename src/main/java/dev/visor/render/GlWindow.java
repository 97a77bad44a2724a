package dev.visor.render;

import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_DEPTH_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_SCALE_TO_MONITOR;
import static org.lwjgl.glfw.GLFW.GLFW_STENCIL_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.GLFW_X11_CLASS_NAME;
import static org.lwjgl.glfw.GLFW.GLFW_X11_INSTANCE_NAME;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDefaultWindowHints;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwGetCurrentContext;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowHintString;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.visor.base.VisorException;
import dev.visor.scene.Size;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** A GLFW window with an OpenGL 3 context of its own. It starts hidden. All share one thread. */
public final class GlWindow implements AutoCloseable {
  private final long handle;
  private final GLCapabilities capabilities;

  /**
   * @param size at a display scale of 100%
   * @throws VisorException if there is no display or no OpenGL 3
   */
  public GlWindow(String title, Size size) {
    Glfw.start();
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "Visor");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "visor");
    handle = glfwCreateWindow(size.width(), size.height(), title, NULL, NULL);
    if (handle == NULL) {
      throw new VisorException(
          "OpenGL 3 is not available ("
              + Glfw.lastError()
              + "). Install or update the graphics driver.");
    }
    glfwMakeContextCurrent(handle);
    capabilities = GL.createCapabilities();
  }

  public long handle() {
    return handle;
  }

  public void makeCurrent() {
    if (glfwGetCurrentContext() != handle) {
      glfwMakeContextCurrent(handle);
      GL.setCapabilities(capabilities);
    }
  }

  /** Every texture and buffer of its context goes with it. */
  @Override
  public void close() {
    Callbacks.glfwFreeCallbacks(handle);
    glfwDestroyWindow(handle);
  }
}
