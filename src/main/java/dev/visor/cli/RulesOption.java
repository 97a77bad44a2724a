package dev.visor.cli;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.features.Features;
import dev.visor.rules.RulesAdvice;
import dev.visor.rules.RulesFile;
import dev.visor.rules.ServerRules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --rules}, for every command that opens an overlay. */
final class RulesOption {
  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Keep to a server's rules: a file of them, display-only or six-line-macros.")
  private @Nullable String named;

  ServerRules read(Home home) {
    if (named == null) {
      return ServerRules.NONE;
    }
    ServerRules rules = RulesFile.load(named, home, Features.ids());
    Log.info(rules.summary());
    return rules;
  }

  /** A message, and never a prompt, so that scripts go on. */
  static List<String> linesOf(RulesAdvice advice) {
    List<String> lines = new ArrayList<>(advice.paragraphs());
    lines.add("A page to send them: " + RulesAdvice.pageForStaff());
    lines.add("To keep to a server's rules: visor run --rules FILE");
    return lines;
  }
}
