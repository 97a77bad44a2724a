package dev.visor.bench;

import static org.lwjgl.glfw.GLFW.GLFW_DECORATED;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_FLOATING;
import static org.lwjgl.glfw.GLFW.GLFW_TRANSPARENT_FRAMEBUFFER;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.glClear;

import imgui.ImGui;
import imgui.flag.ImGuiWindowFlags;
import imgui.gl3.ImGuiImplGl3;
import imgui.glfw.ImGuiImplGlfw;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;

/**
 * The baseline: imgui-java's two stock back ends in one transparent 1920x1080 window, paced to 60
 * Hz, with the built-in font. It decodes nothing, and has no Netty.
 */
final class StockLoop {
  static final String FIRST_FRAME = "first frame";

  private static final long FRAME = 1_000_000_000 / 60;
  private static final int MEMBERS = 18;
  private static final int PARTY = 6;
  private static final int EFFECTS = 32;

  private StockLoop() {}

  /** With an argument, it draws a fight. */
  public static void main(String[] arguments) {
    glfwInit();
    glfwWindowHint(GLFW_TRANSPARENT_FRAMEBUFFER, GLFW_TRUE);
    glfwWindowHint(GLFW_DECORATED, GLFW_FALSE);
    glfwWindowHint(GLFW_FLOATING, GLFW_TRUE);
    long window = glfwCreateWindow(1920, 1080, "Stock loop", 0, 0);
    glfwMakeContextCurrent(window);
    GL.createCapabilities();
    ImGui.createContext();
    ImGui.getIO().setIniFilename(null);
    ImGuiImplGlfw input = new ImGuiImplGlfw();
    ImGuiImplGl3 output = new ImGuiImplGl3();
    input.init(window, true);
    output.init("#version 130");
    int picture = GL11.glGenTextures();
    GL11.glBindTexture(GL11.GL_TEXTURE_2D, picture);
    GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_MIN_FILTER, GL11.GL_LINEAR);
    GL11.glTexImage2D(
        GL11.GL_TEXTURE_2D,
        0,
        GL11.GL_RGBA,
        32,
        32,
        0,
        GL11.GL_RGBA,
        GL11.GL_UNSIGNED_BYTE,
        new Random(1).ints(32 * 32).toArray());
    long due = System.nanoTime();
    for (long frame = 0; !glfwWindowShouldClose(window); frame++) {
      glfwPollEvents();
      output.newFrame();
      input.newFrame();
      ImGui.newFrame();
      draw(arguments.length > 0, frame, picture);
      ImGui.render();
      glClear(GL_COLOR_BUFFER_BIT);
      output.renderDrawData(ImGui.getDrawData());
      glfwSwapBuffers(window);
      if (frame == 0) {
        System.out.println(FIRST_FRAME);
      }
      due = Math.max(due + FRAME, System.nanoTime());
      LockSupport.parkNanos(due - System.nanoTime());
    }
  }

  private static void draw(boolean fight, long frame, int picture) {
    ImGui.setNextWindowPos(20, 400);
    ImGui.begin("Party", ImGuiWindowFlags.NoDecoration | ImGuiWindowFlags.AlwaysAutoResize);
    for (int member = 0; member < MEMBERS; member++) {
      ImGui.textUnformatted("Member " + member);
      for (int bar = 0; bar < (fight ? 3 : 2); bar++) {
        float share = (float) (0.6 + 0.4 * Math.sin(member + bar + (fight ? frame / 20.0 : 0)));
        ImGui.sameLine(90 + bar * 105);
        ImGui.progressBar(share, 100, 16, Integer.toString((int) (share * 1500)));
      }
      for (int icon = 0; fight && member < PARTY && icon < EFFECTS; icon++) {
        ImGui.sameLine(0, 1);
        ImGui.image(picture, 20, 20);
      }
    }
    ImGui.end();
  }
}
