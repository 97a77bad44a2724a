package dev.visor.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

@Command(
    name = "completion",
    description = "Print a script that lets the shell complete Visor's commands.",
    footer = {
      "",
      "Examples, for the shell's start-up file:",
      "  source <(visor completion bash)",
      "  visor completion powershell | Out-String | Invoke-Expression"
    })
final class CompletionCommand implements Runnable {

  enum Shell {
    BASH,
    ZSH,
    POWERSHELL
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SHELL",
      description = "bash (the default), zsh or powershell.")
  private Shell shell = Shell.BASH;

  @Override
  public void run() {
    CommandLine visor = Main.commandLine();
    System.out.print(
        shell == Shell.POWERSHELL ? powerShell(visor) : AutoComplete.bash("visor", visor));
  }

  private static String powerShell(CommandLine visor) {
    return String.format(
        """
      Register-ArgumentCompleter -Native -CommandName visor, visor.cmd -ScriptBlock {
        param($word, $line)
        $options = @{
      %s
        }
        $typed = @($line.CommandElements | Select-Object -Skip 1 | Where-Object { "$_" -ne $word })
        $choices = if ($typed) { $options["$($typed[0])"] } else { $options.Keys | Sort-Object }
        $choices | Where-Object { $_ -like "$word*" }
      }
      """,
        visor.getSubcommands().values().stream()
            .map(CommandLine::getCommandSpec)
            .map(command -> "    '" + command.name() + "' = @(" + words(command) + ")")
            .collect(Collectors.joining("\n")));
  }

  private static String words(CommandSpec command) {
    return Stream.concat(
            command.subcommands().keySet().stream(),
            command.options().stream().map(OptionSpec::longestName))
        .map(word -> "'" + word + "'")
        .collect(Collectors.joining(", "));
  }
}
