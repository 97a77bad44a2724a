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

  /** The whole report, safe to show. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    copies.forEach(copy -> lines.add(copy.toString()));
    section(lines, "Notes:", notes);
    section(lines, "Copied, but worth a look:", problems);
    section(lines, "Not copied:", failures);
    return lines.stream().map(SafeText::line).toList();
  }

  private static void section(List<String> lines, String heading, List<?> items) {
    if (!items.isEmpty()) {
      lines.add("");
      lines.add(heading);
      items.forEach(item -> lines.add("  " + item));
    }
  }
}
