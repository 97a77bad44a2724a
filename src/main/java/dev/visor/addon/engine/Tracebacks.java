package dev.visor.addon.engine;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Leaves in a Lua traceback only what concerns the addon's author. */
final class Tracebacks {
  private static final Pattern OWN_FRAME =
      Pattern.compile("\t((?!\\[visor\\])[^:\n]+:\\d+:)[^\n]*");
  private static final Pattern PLACED = Pattern.compile("[^:\n]+:\\d+:");
  private static final String MARK = "stack traceback:";

  private Tracebacks() {}

  /** The message starts with the addon's file and line, if any frame has them. */
  static String tidy(String trace) {
    // A module that failed brings a traceback of its own, which is the fuller one.
    String[] parts = trace.split(MARK, -1);
    String message = parts[0].strip().replaceFirst("^\\[visor\\][^:]*:\\d+: ", "");
    List<MatchResult> frames =
        OWN_FRAME.matcher(parts.length > 1 ? parts[1] : "").results().toList();
    if (frames.isEmpty()) {
      return message;
    }
    return (PLACED.matcher(message).lookingAt() ? "" : frames.get(0).group(1) + " ")
        + message
        + "\n  "
        + MARK
        + frames.stream()
            .map(frame -> "\n    " + frame.group().strip())
            .collect(Collectors.joining());
  }
}
