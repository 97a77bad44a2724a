package dev.visor.widget.palette.files;

import dev.visor.base.Home;
import dev.visor.config.TextFile;
import dev.visor.config.XmlDocument;
import dev.visor.widget.palette.files.Player.Scope;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The bars that come with Visor: a new player's first, and a healer's for the demo. */
public final class Samples {
  static final String DEFAULT_BAR = "default.xml";
  private static final List<String> HEALER = List.of("healing.xml", "support.xml", "battle.xml");

  private Samples() {}

  /** Gives a character the healer's three bars, on every job. Files that exist are kept. */
  public static void installDemo(Home home, String character) {
    MacroFolder folder = new MacroFolder(home);
    StringBuilder profile = new StringBuilder("<bars>\n");
    for (String name : HEALER) {
      MacroFolder.createIfMissing(folder.barPath(name), text(name));
      profile.append("    <bar>").append(name).append("</bar>\n");
    }
    MacroFolder.createIfMissing(
        folder.profilePath(new Player(character, "", ""), Scope.CHARACTER), profile + "</bars>\n");
  }

  /** Something to arrange while no character has logged in. */
  public static List<Bar> preview() {
    return HEALER.stream().limit(2).map(Samples::bar).toList();
  }

  private static Bar bar(String name) {
    XmlDocument document =
        XmlDocument.parse(Path.of(name), TextFile.of(text(name)), BarFormat.TEXT_FIELDS);
    return new Bar(name, BarFormat.read(document, problem -> {}), "");
  }

  static String text(String name) {
    try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
