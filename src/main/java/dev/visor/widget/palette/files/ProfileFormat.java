package dev.visor.widget.palette.files;

import dev.visor.config.ConfigException;
import dev.visor.config.Problem;
import dev.visor.config.XmlDocument;
import dev.visor.config.XmlElement;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Reads and edits a profile: a list of bar files, bottom first. */
final class ProfileFormat {
  static final int MAX_BARS = 32;
  static final Set<String> TEXT_FIELDS = Set.of("bar");
  static final String BLANK = "<bars>\n</bars>\n";

  private ProfileFormat() {}

  static List<XmlElement> entries(XmlDocument document) {
    List<XmlElement> entries =
        document.root().children("bar").stream().filter(bar -> !bar.text().isBlank()).toList();
    if (entries.size() > MAX_BARS) {
      throw new ConfigException(
          document.file(),
          entries.get(MAX_BARS).line(),
          "a profile has at most " + MAX_BARS + " bars; remove some");
    }
    return entries;
  }

  static List<String> read(XmlDocument document, Consumer<Problem> problems) {
    document.warnings().forEach(problems);
    if (document.root().name().equalsIgnoreCase("bar")) {
      throw new ConfigException(
          document.file(),
          document.root().line(),
          "a profile lists its bars inside <bars>, as in <bars><bar>default.xml</bar></bars>");
    }
    for (XmlElement child : document.root().children()) {
      if (!child.name().equalsIgnoreCase("bar")) {
        problems.accept(
            Problem.warning(
                document.file(),
                child.line(),
                "<" + child.name() + "> is skipped; write <bar>name.xml</bar>"));
      }
    }
    return entries(document).stream().map(bar -> bar.text().strip()).toList();
  }

  /** Makes the list read as given, with as few changes to the text as will do. */
  static XmlDocument write(XmlDocument original, List<String> names) {
    XmlDocument document = original;
    for (int i = 0; i < names.size(); i++) {
      List<XmlElement> entries = entries(document);
      if (i == entries.size()) {
        document = document.append(document.root(), "bar", names.get(i));
      } else if (!entries.get(i).text().strip().equals(names.get(i))) {
        if (entries.size() > names.size()) {
          return write(document.remove(entries.get(i)), names);
        }
        document = document.setText(entries.get(i), names.get(i));
      }
    }
    while (entries(document).size() > names.size()) {
      document = document.remove(entries(document).get(names.size()));
    }
    return document;
  }
}
