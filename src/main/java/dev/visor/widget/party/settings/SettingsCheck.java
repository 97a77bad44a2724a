package dev.visor.widget.party.settings;

import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.OptionCheck;
import dev.visor.config.Problem;
import dev.visor.config.XmlDocument;
import dev.visor.config.XmlElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds what is wrong in XivParty's settings, job files and {@code bufforder.lua}. */
public final class SettingsCheck {
  static final List<Setting<?>> JOB_KEYS =
      Stream.concat(Stream.of(Settings.JOB_ENABLED), Settings.PER_JOB.stream()).toList();

  private SettingsCheck() {}

  /** Whether these are the flat settings of XivParty 1.x, which hold a position in pixels. */
  public static boolean isLegacy(XmlDocument document) {
    List<XmlElement> sections = document.root().children();
    return sections.stream()
            .anyMatch(
                section -> section.child("posX").isPresent() || section.child("posY").isPresent())
        && sections.stream()
            .noneMatch(section -> section.child(PartyPanel.PARTY.key()).isPresent());
  }

  /** Looks for the layouts that it names, too, if the file lies in a {@code data} folder. */
  public static List<Problem> settings(XmlDocument document) {
    if (isLegacy(document)) {
      return errors(
          document,
          Settings.ALL,
          Problem.warning(
              document.file(),
              document.root().line(),
              "these settings are from XivParty 1.x; visor import converts them"));
    }
    List<Problem> problems = new ArrayList<>(OptionCheck.of(document, Settings.ALL));
    Path data = document.file().toAbsolutePath().getParent();
    if (data != null
        && data.getParent() != null
        && "data".equalsIgnoreCase(String.valueOf(data.getFileName()))) {
      PartyFiles files = new PartyFiles(new FolderTree(data.getParent()));
      for (XmlElement section : document.root().children()) {
        section
            .child(Settings.LAYOUT.key())
            .filter(layout -> !files.hasLayout(layout.text()))
            .ifPresent(
                layout ->
                    problems.add(
                        missingLayout(document.file(), layout.line(), layout.text(), files)));
      }
    }
    return problems;
  }

  public static List<Problem> job(XmlDocument document) {
    return OptionCheck.of(document, JOB_KEYS);
  }

  public static List<Problem> buffOrder(Path file) {
    try {
      BuffOrder.read(file);
      return List.of();
    } catch (ConfigException refused) {
      return List.of(refused.problem());
    }
  }

  static Problem missingLayout(Path file, int line, String name, PartyFiles files) {
    return Problem.warning(
        file,
        line,
        "there is no layout "
            + Problem.quote(name)
            + ", so "
            + files.usableLayout(name)
            + " is used");
  }

  private static List<Problem> errors(XmlDocument document, List<Setting<?>> keys, Problem first) {
    return Stream.concat(
            Stream.of(first), OptionCheck.of(document, keys).stream().filter(Problem::isError))
        .toList();
  }
}
