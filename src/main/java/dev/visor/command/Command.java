package dev.visor.command;

import dev.visor.base.VisorException;
import java.util.List;
import java.util.function.Predicate;

/**
 * Something that the user can type in the console, pass to {@code visor ctl} or put on a button.
 *
 * @param names the main name first, then its aliases, in lower case
 * @param claims whether a macro means this command by these arguments, and not Windower's of the
 *     same name
 */
public record Command(
    List<String> names, String summary, Handler handler, Predicate<List<String>> claims) {
  public Command(List<String> names, String summary, Handler handler) {
    this(names, summary, handler, arguments -> true);
  }

  public Command claiming(Predicate<List<String>> own) {
    return new Command(names, summary, handler, own);
  }

  public interface Handler {
    /** Returns the reply, which may be empty. Throws a {@code VisorException} to refuse. */
    String run(List<String> arguments);
  }

  public static Command of(String name, String summary, Handler handler) {
    return new Command(List.of(name), summary, handler);
  }

  /** The same in name, but it only says why it cannot be used. */
  public Command refusing(String why) {
    return new Command(
        names,
        summary,
        unused -> {
          throw new VisorException(why);
        },
        claims);
  }
}
