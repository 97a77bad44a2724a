package dev.visor.importer;

import dev.visor.base.SafeText;
import dev.visor.config.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What an import did.
 *
 * @param notes what was converted, assumed, set aside or not carried over
 * @param problems what is wrong in the files, which were copied all the same
 * @param failures the files that could not be copied
 */
public record ImportReport(
    List<Copy> copies, List<String> notes, List<Problem> problems, List<Problem> failures) {
  /**
   * One addon's files.
   *
   * @param kept files that stay as they were changed in Visor
   */
  public record Copy(String addon, Path from, Path to, int copied, int unchanged, int kept) {
    @Override
    public String toString() {
      return addon
          + ": "
          + copied
          + (copied == 1 ? " file" : " files")
          + " copied to "
          + to
          + (unchanged > 0 ? ", " + unchanged + " already there" : "")
          + (kept > 0 ? ", " + kept + " kept as changed in Visor" : "");
    }
  }

  /** The whole report, safe to show. It ends on the outcome, as the last lines stay in view. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    section(lines, "Notes:", notes);
    section(lines, "Copied, but worth a look:", problems);
    section(lines, "Not copied:", failures);
    copies.forEach(copy -> lines.add(copy.toString()));
    lines.add(summary());
    return lines.stream().map(SafeText::line).toList();
  }

  private String summary() {
    int copied = copies.stream().mapToInt(Copy::copied).sum();
    String outcome =
        copied == 0
            ? "nothing new to copy"
            : copied + (copied == 1 ? " file" : " files") + " copied";
    long failed = failures.stream().filter(Problem::isError).count();
    long broken = problems.stream().filter(Problem::isError).count();
    return (failed > 0
            ? "The import is incomplete: " + outcome + ", " + failed + " not"
            : "The import is done: " + outcome)
        + (failed + broken > 0 ? ". See above for what needs mending." : ".");
  }

  private static void section(List<String> lines, String heading, List<?> items) {
    if (!items.isEmpty()) {
      lines.add(heading);
      items.forEach(item -> lines.add("  " + item));
      lines.add("");
    }
  }
}
