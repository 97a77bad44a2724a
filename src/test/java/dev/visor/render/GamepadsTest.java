package dev.visor.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.input.InputEvent;
import dev.visor.input.InputEvent.Pad;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWGamepadState;

class GamepadsTest {
  private final Gamepads pads = new Gamepads();
  private final ByteBuffer memory = BufferUtils.createByteBuffer(GLFWGamepadState.SIZEOF);
  private final GLFWGamepadState state =
      new GLFWGamepadState(memory)
          .axes(GLFW.GLFW_GAMEPAD_AXIS_LEFT_TRIGGER, -1)
          .axes(GLFW.GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER, -1);

  @Test
  void aButtonIsReportedOnceAndReleasedWhenThePadGoes() {
    state.buttons(GLFW.GLFW_GAMEPAD_BUTTON_DPAD_LEFT, (byte) GLFW.GLFW_PRESS);
    assertThat(poll()).containsExactly(new Pad(Pad.Button.LEFT, true));
    assertThat(poll()).isEmpty();
    List<InputEvent> events = new ArrayList<>();
    pads.report(Set.of(), events::add);
    assertThat(events).containsExactly(new Pad(Pad.Button.LEFT, false));
  }

  @Test
  void aTriggerHeldHalfWayDoesNotFlutter() {
    List<InputEvent> events = new ArrayList<>();
    for (float pull : new float[] {-0.1f, 0.1f, -0.1f, 0.1f, -0.9f}) {
      state.axes(GLFW.GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER, pull);
      events.addAll(poll());
    }
    assertThat(events)
        .containsExactly(
            new Pad(Pad.Button.RIGHT_TRIGGER, true), new Pad(Pad.Button.RIGHT_TRIGGER, false));
  }

  private List<InputEvent> poll() {
    List<InputEvent> events = new ArrayList<>();
    pads.report(pads.pressed(state), events::add);
    return events;
  }
}
