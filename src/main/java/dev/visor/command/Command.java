package dev.visor.command;

import java.util.List;

/**
 * Something that the user can type in the console, pass to {@code visor ctl} or put on a button.
 *
 * @param names the main name first, then its aliases, in lower case
 */
public record Command(List<String> names, String summary, Handler handler) {
  public interface Handler {
    /** Returns the reply, which may be empty. Throws a {@code VisorException} to refuse. */
    String run(List<String> arguments);
  }

  public static Command of(String name, String summary, Handler handler) {
    return new Command(List.of(name), summary, handler);
  }
}
