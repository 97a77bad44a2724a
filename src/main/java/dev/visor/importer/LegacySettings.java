package dev.visor.importer;

import static java.util.Objects.requireNonNullElseGet;

import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.Leaf;
import dev.visor.config.Numbers;
import dev.visor.config.Pair;
import dev.visor.config.Problem;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import dev.visor.scene.Size;
import dev.visor.widget.party.layout.LegacyLayout;
import dev.visor.widget.party.settings.PartyPanel;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the flat settings of XivParty 1.x into today's. Comments and other keys stay. */
final class LegacySettings {
  private static final Pair DEFAULT_POSITION = new Pair(70, 400);
  private static final String AUTO_LAYOUT = "auto";
  private static final int TALLEST_FOR_1080P_LAYOUT = 1200;
  private static final List<String> PLACING_KEYS = List.of("posX", "posY", "alignBottom", "layout");
  private static final List<Size> COMMON_SIZES =
      List.of(
          new Size(1920, 1080),
          new Size(1920, 1200),
          new Size(2560, 1440),
          new Size(3440, 1440),
          new Size(3840, 2160));

  private final XmlDocument old;
  private final Path addonFolder;
  private final List<String> notes;
  private final List<String> sections;
  private final Set<Problem> lost = new LinkedHashSet<>();
  private XmlDocument result;

  LegacySettings(XmlDocument old, Path addonFolder, List<String> notes) {
    this.old = old;
    this.addonFolder = addonFolder;
    this.notes = notes;
    sections = Stream.concat(Stream.of(Values.GLOBAL), Values.characters(old).stream()).toList();
    result = old;
  }

  XmlDocument convert(@Nullable Size given) {
    WindowerFolder.Screen screen = WindowerFolder.screen(addonFolder);
    Size size =
        given != null
            ? given
            : requireNonNullElseGet(screen.window(), () -> smallestSizeThatFits(screen));
    sections.forEach(section -> convert(section, screen.uiSize(size)));
    String basis =
        given != null
            ? ", as given."
            : (screen.window() != null ? ", from Windower's settings." : ", which is assumed.")
                + " If your game has another size, import again with --size WxH.";
    notes.add(
        old.file()
            + " was converted from XivParty 1.x. Its positions were read for "
            + size.width()
            + "x"
            + size.height()
            + (screen.uiScale() == 1
                ? ""
                : " under a UI scale of " + Numbers.format(screen.uiScale()))
            + basis);
    lost.forEach(problem -> notes.add(problem.toString()));
    return result;
  }

  private Size smallestSizeThatFits(WindowerFolder.Screen screen) {
    List<Pair> positions =
        sections.stream().map(section -> position(Values.of(old, section))).toList();
    return COMMON_SIZES.stream()
        .filter(size -> positions.stream().allMatch(at -> lies(at, screen.uiSize(size))))
        .findFirst()
        .orElse(COMMON_SIZES.get(COMMON_SIZES.size() - 1));
  }

  private static boolean lies(Pair at, Size within) {
    return at.x() < within.width() && at.y() <= within.height();
  }

  private void convert(String section, Size size) {
    Values values = Values.of(old, section);
    boolean global = section.equals(Values.GLOBAL);
    String layout = values.text("layout", AUTO_LAYOUT);
    if (layout.equalsIgnoreCase(AUTO_LAYOUT)) {
      layout = size.height() <= TALLEST_FOR_1080P_LAYOUT ? "1080p" : "1440p";
      if (global || has(section, "layout")) {
        result = result.set(section + "/layout", layout);
        lost.add(
            Problem.warning(
                old.file(),
                values.line("layout"),
                "the layout auto no longer exists and became " + layout));
      }
    }
    if (global || PLACING_KEYS.stream().anyMatch(key -> has(section, key))) {
      Pair pixels = position(values);
      double y = pixels.y() + shift(layout, values.bool("alignBottom", false));
      result =
          result.set(
              section + "/" + PartyPanel.PARTY.position().key(),
              new Pair(share(pixels.x(), size.width()), share(y, size.height())).toString());
    }
    // Versions before 1.5 call the spacing spacingY.
    move(section, values, "spacingY", PartyPanel.PARTY.itemSpacing().key());
    move(section, values, "itemSpacing", PartyPanel.PARTY.itemSpacing().key());
    move(section, values, "alignBottom", PartyPanel.PARTY.alignBottom().key());
    result = result.remove(section + "/posX").remove(section + "/posY");
    values.problems().stream()
        .filter(
            problem ->
                problem.isError()
                    && problem.cause().regionMatches(true, 0, "pos", 0, "pos".length()))
        .forEach(
            problem ->
                lost.add(
                    Problem.warning(
                        problem.file(),
                        problem.line(),
                        problem.cause() + "; it is not carried over")));
  }

  private void move(String section, Values values, String oldKey, String newKey) {
    if (has(section, oldKey)) {
      result =
          result
              .set(section + "/" + newKey, values.leaf(oldKey).map(Leaf::text).orElse(""))
              .remove(section + "/" + oldKey);
    }
  }

  private boolean has(String section, String key) {
    return old.find(section + "/" + key).isPresent();
  }

  /** 1.x placed the corner of the background; today it is that of the rows. */
  private double shift(String layout, boolean alignBottom) {
    try {
      return new FolderTree(addonFolder)
          .find("layouts/" + layout + ".xml")
          .map(XmlDocument::read)
          .filter(LegacyLayout::isLegacy)
          .map(LegacyLayout::convert)
          .map(converted -> alignBottom ? converted.bottomShift() : converted.topShift())
          .orElse(0.0);
    } catch (ConfigException reportedWithTheLayout) {
      return 0;
    }
  }

  private static Pair position(Values values) {
    return new Pair(
        values.number("posX", DEFAULT_POSITION.x()), values.number("posY", DEFAULT_POSITION.y()));
  }

  private static double share(double pixels, int whole) {
    return Math.round(pixels / whole * 1e7) / 1e7;
  }
}
