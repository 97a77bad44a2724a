package dev.visor.ui;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.scene.Rgba;
import imgui.ImGui;
import imgui.ImGuiInputTextCallbackData;
import imgui.callback.ImGuiInputTextCallback;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiKey;
import imgui.type.ImString;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;

/** Runs Visor's commands. */
public final class ConsolePage implements Page {
  private static final int MAX_LINES = 500;
  private static final int MAX_INPUT = 1024;

  private record Line(String text, Rgba color) {}

  private final UnaryOperator<String> commands;
  private final Deque<Line> lines = new ArrayDeque<>();
  private final History history = new History();
  private final ImString input = new ImString(MAX_INPUT);
  private boolean justRan;

  /**
   * @param commands gives the reply to a line, or throws a {@link VisorException}. It runs in the
   *     middle of a frame, so it must not close the window itself
   */
  public ConsolePage(UnaryOperator<String> commands) {
    this.commands = commands;
    print("Type help for a list of commands. Up and Down bring back earlier ones.", Theme.DIM);
  }

  @Override
  public String title() {
    return "Console";
  }

  @Override
  public String icon() {
    return Icons.TERMINAL;
  }

  @Override
  public void draw(Ui ui) {
    Transcript.draw(
        ui,
        ImGui.getFrameHeightWithSpacing(),
        justRan,
        () -> lines.forEach(line -> ui.text(line.text, line.color)));
    if (ImGui.isWindowAppearing()) {
      ImGui.setKeyboardFocusHere();
    }
    ImGui.setNextItemWidth(-1);
    justRan =
        ImGui.inputTextWithHint(
            "##command",
            "Command",
            input,
            ImGuiInputTextFlags.EnterReturnsTrue | ImGuiInputTextFlags.CallbackHistory,
            new Recall());
    if (justRan) {
      ImGui.setKeyboardFocusHere(-1);
    }
    if (justRan && !input.get().isBlank()) {
      run(input.get().strip());
      input.clear();
    }
  }

  private void run(String line) {
    history.add(line);
    print("> " + line, Theme.ACCENT);
    try {
      print(commands.apply(line), Theme.TEXT);
    } catch (VisorException refusal) {
      print(String.valueOf(refusal.getMessage()), Theme.DANGER);
    } catch (RuntimeException fault) {
      print(Log.describeFault("The command failed", fault), Theme.DANGER);
    }
  }

  private void print(String text, Rgba color) {
    if (!text.isBlank()) {
      lines.add(new Line(text, color));
    }
    if (lines.size() > MAX_LINES) {
      lines.remove();
    }
  }

  private final class Recall extends ImGuiInputTextCallback {
    @Override
    public void accept(ImGuiInputTextCallbackData field) {
      String line = history.step(field.getEventKey() == ImGuiKey.UpArrow ? -1 : 1, field.getBuf());
      field.deleteChars(0, field.getBufTextLen());
      field.insertChars(0, line);
    }
  }
}
