package dev.visor.importer;

import dev.visor.config.ConfigException;
import dev.visor.config.TextFile;
import dev.visor.config.XmlDocument;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of file that users edit. */
enum FileKind {
  /** Known by its root alone, as a profile of the start window has a key of that name. */
  RULES("(?!)"),
  // In the order in which content is tried: some keys, such as posX, belong to several kinds.
  LAYOUT("partyList|targetBar|listItem|imgTop|imgMid|imgBg|itemHeight"),
  PROFILE("bars"),
  BAR("text1|text2|action|modAction"),
  JOB_SETTINGS("jobEnabled"),
  PALETTE_SETTINGS("button(Count|Size|Text|Color|Alpha)\\w*|m?cursor(Color|Alpha)\\w*|holdKey\\w*"),
  PATHLOG_SETTINGS("logPath|pauseLegs|cumulativeDiff|TimestampFormat|tableEachPoint"),
  PARTY_SETTINGS(
      "alliance[12]|hide(Solo|Alliance|Cutscene|KeyCode)|rangeIndicator(Far)?|rangeNumeric|filterMode|customOrder|mouseTargeting|swapSingleAlliance|showEmptyRows|alignBottom"),
  BUFF_ORDER("(?!)");

  private static final Pattern JOB_FILE = Pattern.compile("[a-z]{3}\\.xml");
  private static final Pattern RULES_TAG = Pattern.compile("(?i)<rules\\b");

  private final Pattern telltale;

  FileKind(String tags) {
    telltale = Pattern.compile("(?i)<(" + tags + ")\\s*/?>");
  }

  /** From where the file lies, else from what it holds, which works for a broken file too. */
  static Optional<FileKind> of(Path file) {
    Path path = file.toAbsolutePath().normalize();
    if (name(path).endsWith(".lua")) {
      return name(path).contains("bufforder") ? Optional.of(BUFF_ORDER) : Optional.empty();
    }
    Optional<FileKind> byContent = byContent(file);
    Optional<FileKind> byPlace = byPlace(path);
    // A job's file may lack the one key that sets it apart.
    return byPlace.equals(Optional.of(JOB_SETTINGS))
            && byContent.equals(Optional.of(PARTY_SETTINGS))
        ? byPlace
        : byContent.or(() -> byPlace);
  }

  private static Optional<FileKind> byContent(Path file) {
    try {
      String text = TextFile.read(file).text();
      if (RULES_TAG.matcher(text).find()
          && XmlDocument.read(file).root().name().equalsIgnoreCase("rules")) {
        return Optional.of(RULES);
      }
      return Arrays.stream(values()).filter(kind -> kind.telltale.matcher(text).find()).findFirst();
    } catch (ConfigException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<FileKind> byPlace(Path path) {
    if (!name(path).endsWith(".xml")) {
      return Optional.empty();
    }
    Path parent = path.getParent();
    if (parent != null && name(parent).equals("data") && parent.getParent() != null) {
      boolean isSettings = name(path).equals("settings.xml");
      return BuiltInAddon.of(parent.getParent())
          .map(
              addon ->
                  switch (addon) {
                    case XIVPARTY ->
                        isSettings
                            ? PARTY_SETTINGS
                            : JOB_FILE.matcher(name(path)).matches() ? JOB_SETTINGS : null;
                    case SUPERMACRO -> isSettings ? PALETTE_SETTINGS : null;
                    case PATHLOG -> isSettings ? PATHLOG_SETTINGS : null;
                  });
    }
    for (Path folder = parent; folder != null; folder = folder.getParent()) {
      FileKind kind =
          switch (name(folder)) {
            case "layouts" -> LAYOUT;
            case "bars" -> BAR;
            case "profiles" -> PROFILE;
            default -> null;
          };
      if (kind != null) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  /** Settings only: the kind that their keys show, wherever they lie. */
  static Optional<BuiltInAddon> ownerOfSettings(Path file) {
    return byContent(file)
        .map(
            kind ->
                switch (kind) {
                  case PARTY_SETTINGS -> BuiltInAddon.XIVPARTY;
                  case PALETTE_SETTINGS -> BuiltInAddon.SUPERMACRO;
                  case PATHLOG_SETTINGS -> BuiltInAddon.PATHLOG;
                  default -> null;
                });
  }

  static String name(Path path) {
    return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
  }
}
