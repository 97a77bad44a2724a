package dev.visor.widget.party.layout;

import dev.visor.base.Home;
import dev.visor.config.ConfigException;
import dev.visor.config.Problem;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds all that is wrong with one layout file, for {@code visor check}. */
public final class LayoutCheck {
  private static final int MOST_CHARACTERS = 32;

  private LayoutCheck() {}

  /** By line. Unknown keys and missing images are warnings. */
  public static List<Problem> check(Home home, Path file) {
    XmlDocument document;
    try {
      document = XmlDocument.read(file);
    } catch (ConfigException broken) {
      return List.of(broken.problem());
    }
    Assets assets = new Layouts(home).assets(file);
    Set<Problem> problems = new LinkedHashSet<>();
    Set<String> images = new HashSet<>();
    for (LayoutFile read : readings(document)) {
      problems.addAll(read.problems());
      problems.addAll(read.unknownKeys());
      for (LayoutFile.ImageUse image : read.images()) {
        if (images.add(image.path())) {
          assets
              .whyMissing(image.path())
              .ifPresent(cause -> problems.add(Problem.warning(file, image.line(), cause)));
        }
      }
    }
    return problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList();
  }

  /** As everyone sees it, and as each character with a section does. */
  private static List<LayoutFile> readings(XmlDocument document) {
    return Stream.concat(
            Stream.of(Values.GLOBAL), Values.characters(document).stream().limit(MOST_CHARACTERS))
        .map(character -> LayoutReader.read(document, character))
        .toList();
  }
}
