package dev.visor.config;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An addon's settings: a {@code <global>} section and one for each character. The last good version
 * stays in use, a broken file is never overwritten, and a change touches only its own leaves, so
 * that clients which share the file do not undo each other. A missing file is made on the first
 * change. Not safe for use by several threads.
 */
public final class SettingsFile {
  private static final String BLANK =
      "<?xml version=\"1.1\" ?>\n<settings>\n    <global>\n    </global>\n</settings>\n";

  private final LiveFile<XmlDocument> live;

  public SettingsFile(Path file) {
    live = new LiveFile<>(file, blank(file), path -> requireGlobal(XmlDocument.read(path)));
  }

  /** Settings that leave everything at its default. */
  public static XmlDocument blank(Path file) {
    return XmlDocument.parse(file, BLANK);
  }

  private static XmlDocument requireGlobal(XmlDocument document) {
    Values.of(document, null).requireValid();
    return document;
  }

  public Path file() {
    return live.file();
  }

  /** The last good version. */
  public XmlDocument document() {
    return live.value();
  }

  public Values values(@Nullable String character) {
    return Values.of(document(), character);
  }

  /** Why the file on disk is not the one in use. It has been logged. */
  public Optional<Problem> problem() {
    return live.problem();
  }

  public boolean reloadIfChanged() {
    return live.reloadIfChanged();
  }

  public void reload() {
    live.reload();
  }

  /** Saves one value for a character, or with null in {@code <global>}. */
  public void set(@Nullable String character, String key, String text) {
    update(document -> document.set(section(character) + "/" + key, text));
  }

  /**
   * Edits the file as it is on disk now, perhaps more than once. Throws a {@link ConfigException}
   * if it is broken.
   */
  public void update(UnaryOperator<XmlDocument> edit) {
    try {
      XmlFiles.update(file(), Set.of(), BLANK, document -> edit.apply(requireGlobal(document)));
    } finally {
      live.reload();
    }
  }

  /** Takes each character's own value for the key away, so that the global one counts. */
  public static XmlDocument withoutOwnValues(XmlDocument document, String key) {
    XmlDocument result = document;
    for (String character : Values.characters(document)) {
      result = result.remove(character + "/" + key);
    }
    return result;
  }

  /** The name of a character's section, or with null of the global one. */
  public static String section(@Nullable String character) {
    // Names come from the server. A slash would reach into another section; a space is refused.
    return character == null ? Values.GLOBAL : character.toLowerCase(Locale.ROOT).replace('/', ' ');
  }

  /** Where a key is saved: in the character's section if that has it, and else for everyone. */
  public static String pathFor(XmlDocument document, @Nullable String character, String key) {
    String own = section(character) + "/" + key;
    return document.find(own).isPresent() ? own : Values.GLOBAL + "/" + key;
  }
}
