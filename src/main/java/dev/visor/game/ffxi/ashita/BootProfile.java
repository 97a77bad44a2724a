package dev.visor.game.ffxi.ashita;

import dev.visor.config.ConfigException;
import dev.visor.config.TextFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of Ashita v4's boot profiles, as far as it starts the loader. Its command may hold a
 * password, so no message quotes it.
 *
 * @param loader the program's path as the profile spells it; empty for PlayOnline's own
 * @param start where the command's text lies in the file, as does {@code end}
 * @param line that of the command
 */
record BootProfile(Path file, TextFile content, String loader, int start, int end, int line) {
  private static final String SECTION = "ashita.boot";
  private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(?:\\r\\n?|\\n|$)");
  private static final Pattern HEADING = Pattern.compile("\\h*+\\[([^\\]]*+)\\].*", Pattern.DOTALL);
  private static final Pattern ENTRY = Pattern.compile("(?is)\\h*+(file|command)\\h*+=\\h*+(.*)");

  /** Throws a {@link ConfigException} if it starts no loader. */
  static BootProfile read(Path file) {
    TextFile content = TextFile.read(file);
    String section = "";
    String loader = "";
    int start = 0;
    int end = 0;
    int commandLine = 0;
    Matcher lines = LINE.matcher(content.text());
    for (int line = 1; lines.find(); line++) {
      Matcher heading = HEADING.matcher(lines.group(1));
      Matcher entry = ENTRY.matcher(lines.group(1));
      if (heading.matches()) {
        section = heading.group(1).strip();
      } else if (section.equalsIgnoreCase(SECTION) && entry.matches()) {
        if (entry.group(1).equalsIgnoreCase("file")) {
          loader = entry.group(2).strip();
        } else if (commandLine != 0) {
          throw new ConfigException(
              file, line, "command is given twice. Put a ; before the one that you do not use");
        } else {
          commandLine = line;
          start = lines.start() + entry.start(2);
          end = start + entry.group(2).stripTrailing().length();
        }
      }
    }
    BootProfile profile = new BootProfile(file, content, loader, start, end, commandLine);
    boolean retail = loader.isEmpty() || profile.command().startsWith("/game");
    if (commandLine == 0 || (retail && profile.value("--server").isEmpty())) {
      throw new ConfigException(
          file,
          commandLine,
          "this profile starts no private server's loader, as the command under ["
              + SECTION
              + "] has no --server. Choose another, or for retail connect through the bridge");
    }
    return profile;
  }

  private String command() {
    return content.text().substring(start, end);
  }

  /** Group 1 is the value with its quotes, if there is one. */
  private Matcher find(String option) {
    return Pattern.compile(
            "(?<![^\\h\"])"
                + option
                + "(?![^\\h=\"])(?:(?:\\h++|=)(\"[^\"]*+\"|(?!--)[^\\h\";]++))?")
        .matcher(command());
  }

  boolean has(String option) {
    return find(option).find();
  }

  Optional<String> value(String option) {
    Matcher found = find(option);
    return Optional.ofNullable(found.find() ? found.group(1) : null)
        .map(value -> value.replace("\"", ""));
  }

  /** With this value for the option, and every other byte as it is. */
  BootProfile with(String option, String value) {
    String given = option + " " + (value.contains(" ") ? '"' + value + '"' : value);
    String old = command();
    int first = old.startsWith("\"") ? 1 : 0;
    String changed =
        has(option)
            ? find(option).replaceAll(Matcher.quoteReplacement(given))
            : (old.substring(0, first) + given + " " + old.substring(first)).strip();
    return new BootProfile(
        file, content.replace(start, end, changed), loader, start, start + changed.length(), line);
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
