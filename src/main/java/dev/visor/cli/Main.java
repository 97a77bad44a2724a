package dev.visor.cli;

import picocli.CommandLine;

/** The {@code visor} command. */
@CommandLine.Command(
    name = "visor",
    mixinStandardHelpOptions = true,
    description = "A party list and macro palette over the game's window.")
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Main()).execute(arguments));
  }
}
