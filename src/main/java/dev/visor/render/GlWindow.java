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

import dev.visor.base.Installation;
import dev.visor.base.VisorException;
import dev.visor.scene.ImageSource;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import java.nio.ByteBuffer;
import java.util.List;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWImage;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.MemoryStack;

/** A GLFW window with an OpenGL 3 context of its own. It starts hidden. All share one thread. */
public final class GlWindow implements AutoCloseable {
  private static final int ICON = 64;
  private static final int FRAME = 64;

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

  /** Readies a window that will be shown: in the middle of the main monitor, with Visor's icon. */
  public void centreWithIcon() {
    centre();
    Rect whole = new Rect(0, 0, ICON, ICON);
    ImageSource file = new ImageSource.File(Installation.root().resolve("assets/icon.png"), 0);
    int[] pixels =
        Snapshots.pixels(
            new Size(ICON, ICON), List.of(new Shape.Picture(file, whole, Rgba.WHITE, false)));
    try (MemoryStack stack = MemoryStack.stackPush()) {
      ByteBuffer rgba = stack.malloc(pixels.length * Integer.BYTES);
      for (int pixel : pixels) {
        rgba.putInt(Argb.swapRedAndBlue(pixel));
      }
      GLFW.glfwSetWindowIcon(
          handle, GLFWImage.malloc(1, stack).width(ICON).height(ICON).pixels(rgba.flip()));
    }
  }

  /** The part of the main monitor that windows may cover. Empty if that is unknown. */
  public static PixelRect workArea() {
    int[] left = {0};
    int[] top = {0};
    int[] across = {0};
    int[] down = {0};
    long monitor = GLFW.glfwGetPrimaryMonitor();
    if (monitor != NULL) {
      GLFW.glfwGetMonitorWorkarea(monitor, left, top, across, down);
    }
    return new PixelRect(left[0], top[0], across[0], down[0]);
  }

  /** How large the desktop wants things here: 1 at 96 dots per inch. */
  public float density() {
    float[] scale = {1};
    GLFW.glfwGetWindowContentScale(handle, scale, null);
    return scale[0];
  }

  private void centre() {
    int[] width = {0};
    int[] height = {0};
    GLFW.glfwGetWindowSize(handle, width, height);
    centre(new Size(width[0], height[0]));
  }

  /** A window that is too large for the monitor shrinks, leaving room for its frame. */
  public void centre(Size wanted) {
    PixelRect area = workArea();
    if (area.width() <= FRAME || area.height() <= FRAME) {
      return;
    }
    int width = Math.min(wanted.width(), area.width());
    int height = Math.min(wanted.height(), area.height() - FRAME);
    GLFW.glfwSetWindowSize(handle, width, height);
    GLFW.glfwSetWindowPos(
        handle, area.x() + (area.width() - width) / 2, area.y() + (area.height() - height) / 2);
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
