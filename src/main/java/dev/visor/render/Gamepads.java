package dev.visor.render;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.input.InputEvent;
import dev.visor.input.InputEvent.Pad.Button;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryStack;

/**
 * Reads all gamepads as one, on the renderer's thread. Pads that are plugged in later are found by
 * {@link Renderer#pump}.
 */
public final class Gamepads {
  /** A trigger rests at -1. It lets go later than it takes hold, so that it cannot flutter. */
  private static final float PULLED = 0;

  private static final float RELEASED = -0.4f;

  private final Set<Button> held = EnumSet.noneOf(Button.class);
  private boolean unavailable;

  /** Reports what went down or up since the last call. Unplugging a pad releases its buttons. */
  public void poll(Consumer<InputEvent> buttons) {
    if (unavailable) {
      return;
    }
    try {
      Glfw.start();
    } catch (VisorException | LinkageError failure) {
      unavailable = true;
      Log.warn("Gamepads cannot be read. " + failure.getMessage());
      return;
    }
    Set<Button> down = EnumSet.noneOf(Button.class);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      GLFWGamepadState state = GLFWGamepadState.malloc(stack);
      for (int pad = GLFW.GLFW_JOYSTICK_1; pad <= GLFW.GLFW_JOYSTICK_LAST; pad++) {
        if (GLFW.glfwGetGamepadState(pad, state)) {
          down.addAll(pressed(state));
        }
      }
    }
    report(down, buttons);
  }

  Set<Button> pressed(GLFWGamepadState state) {
    Set<Button> down = EnumSet.noneOf(Button.class);
    for (Button button : Button.values()) {
      int index = index(button);
      boolean trigger = button == Button.LEFT_TRIGGER || button == Button.RIGHT_TRIGGER;
      if (trigger
          ? state.axes(index) > (held.contains(button) ? RELEASED : PULLED)
          : state.buttons(index) == GLFW.GLFW_PRESS) {
        down.add(button);
      }
    }
    return down;
  }

  void report(Set<Button> down, Consumer<InputEvent> buttons) {
    for (Button button : Button.values()) {
      if (down.contains(button) ? held.add(button) : held.remove(button)) {
        buttons.accept(new InputEvent.Pad(button, down.contains(button)));
      }
    }
  }

  /** The place among GLFW's buttons, or for a trigger among its axes. */
  private static int index(Button button) {
    return switch (button) {
      case A -> GLFW.GLFW_GAMEPAD_BUTTON_A;
      case B -> GLFW.GLFW_GAMEPAD_BUTTON_B;
      case X -> GLFW.GLFW_GAMEPAD_BUTTON_X;
      case Y -> GLFW.GLFW_GAMEPAD_BUTTON_Y;
      case LEFT_BUMPER -> GLFW.GLFW_GAMEPAD_BUTTON_LEFT_BUMPER;
      case RIGHT_BUMPER -> GLFW.GLFW_GAMEPAD_BUTTON_RIGHT_BUMPER;
      case LEFT_TRIGGER -> GLFW.GLFW_GAMEPAD_AXIS_LEFT_TRIGGER;
      case RIGHT_TRIGGER -> GLFW.GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER;
      case BACK -> GLFW.GLFW_GAMEPAD_BUTTON_BACK;
      case START -> GLFW.GLFW_GAMEPAD_BUTTON_START;
      case LEFT_STICK -> GLFW.GLFW_GAMEPAD_BUTTON_LEFT_THUMB;
      case RIGHT_STICK -> GLFW.GLFW_GAMEPAD_BUTTON_RIGHT_THUMB;
      case UP -> GLFW.GLFW_GAMEPAD_BUTTON_DPAD_UP;
      case RIGHT -> GLFW.GLFW_GAMEPAD_BUTTON_DPAD_RIGHT;
      case DOWN -> GLFW.GLFW_GAMEPAD_BUTTON_DPAD_DOWN;
      case LEFT -> GLFW.GLFW_GAMEPAD_BUTTON_DPAD_LEFT;
    };
  }
}
