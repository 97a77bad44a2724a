package dev.visor.widget.palette.files;

import dev.visor.base.Home;
import dev.visor.config.TextFile;
import dev.visor.config.XmlDocument;
import dev.visor.widget.palette.files.Player.Scope;
import dev.visor.world.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bars that come with Visor: a new player's first, and a healer's for the demo. */
public final class Samples {
  private static final String DEFAULT_BAR = "default.xml";
  private static final List<String> HEALER = List.of("healing.xml", "support.xml", "battle.xml");

  private Samples() {}

  /** The game's own, or else those in FFXI's commands. */
  static Catalog.Bars of(Catalog.@Nullable Bars own) {
    return own != null
        ? own
        : new Catalog.Bars(file(DEFAULT_BAR), HEALER.stream().map(Samples::file).toList());
  }

  private static Catalog.BarFile file(String name) {
    return new Catalog.BarFile(name, text(name));
  }

  /** Gives a character a healer's bars, on every job. Files that exist are kept. */
  public static void installDemo(Home home, String character, Catalog.@Nullable Bars own) {
    MacroFolder folder = new MacroFolder(home, () -> own);
    StringBuilder profile = new StringBuilder("<bars>\n");
    for (Catalog.BarFile bar : of(own).demo()) {
      MacroFolder.createIfMissing(folder.barPath(bar.name()), bar.text());
      profile.append("    <bar>").append(bar.name()).append("</bar>\n");
    }
    MacroFolder.createIfMissing(
        folder.profilePath(new Player(character, "", ""), Scope.CHARACTER), profile + "</bars>\n");
  }

  /** Something to arrange while no character has logged in. */
  public static List<Bar> preview(Catalog catalog) {
    return of(catalog.bars()).demo().stream().limit(2).map(Samples::bar).toList();
  }

  private static Bar bar(Catalog.BarFile file) {
    String name = file.name();
    XmlDocument document =
        XmlDocument.parse(Path.of(name), TextFile.of(file.text()), BarFormat.TEXT_FIELDS);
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
