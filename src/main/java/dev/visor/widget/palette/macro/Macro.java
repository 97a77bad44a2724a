package dev.visor.widget.palette.macro;

import dev.visor.base.Micros;
import java.util.List;

/** What one press of a button does. It has no jumps and starts no other macro, so it ends. */
public record Macro(List<Step> steps) {
  public static final int MAX_CHARACTERS = 16_384;
  public static final int MAX_STEPS = 100;
  public static final long MAX_WAITING = 600 * Micros.SECOND;

  /** The palette's own command and its aliases. */
  public static final List<String> COMMAND_NAMES = List.of("sm", "supermacro", "smacro");

  public sealed interface Step {}

  /** One line for the game's chat input. It starts with a single slash. */
  public record Chat(String line) implements Step {}

  /** One of Visor's own commands. */
  public record Run(List<String> command) implements Step {}

  public record Wait(long micros) implements Step {}

  /** Reads a button's action. Throws a {@code VisorException} that says what is wrong with it. */
  public static Macro parse(String action) {
    return new MacroParser().parse(action);
  }

  public List<String> chatLines() {
    return steps.stream().filter(Chat.class::isInstance).map(s -> ((Chat) s).line()).toList();
  }
}
