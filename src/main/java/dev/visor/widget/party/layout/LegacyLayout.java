package dev.visor.widget.party.layout;

import dev.visor.config.Problem;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Layouts of XivParty 1.x, which 2.x cannot read. */
public final class LegacyLayout {
  /**
   * A 2.x layout that looks as the old one did.
   *
   * @param notes what could not be carried over
   * @param topShift pixels to add to a 1.x {@code posY}; {@code posX} stays as it is
   * @param bottomShift the same with {@code alignBottom}, if there is no item spacing
   */
  public record Converted(String text, List<Problem> notes, double topShift, double bottomShift) {}

  private LegacyLayout() {}

  public static boolean isLegacy(XmlDocument document) {
    return document.find("global/partyList").isEmpty()
        && Stream.of("bar", "bg", "list", "text")
            .anyMatch(key -> document.find("global/" + key).isPresent());
  }

  public static Converted convert(XmlDocument document) {
    LegacyValues old = new LegacyValues(document);
    LegacyConverter converter = new LegacyConverter(old);
    String text = converter.convert();
    for (String character : Values.characters(document)) {
      old.note("", "the section for " + Problem.quote(character) + " is left out");
    }
    return new Converted(text, old.notes(), converter.topShift(), converter.bottomShift());
  }

  /** The lines of the converted text mean nothing to the user, so none is named. */
  static LayoutFile read(XmlDocument document) {
    Path file = document.file();
    Converted converted = convert(document);
    LayoutFile read = LayoutReader.read(XmlDocument.parse(file, converted.text()), null);
    List<Problem> problems = new ArrayList<>();
    problems.add(
        Problem.warning(
            file,
            0,
            "this is a layout of XivParty 1.x; it is converted as it is read, and visor import"
                + " saves it in today's form"));
    read.problems()
        .forEach(
            problem -> problems.add(new Problem(file, 0, problem.cause(), problem.severity())));
    return new LayoutFile(
        read.grid(),
        null,
        read.theme(),
        List.copyOf(problems),
        converted.notes(),
        read.images().stream().map(image -> new LayoutFile.ImageUse(image.path(), 0)).toList());
  }
}
