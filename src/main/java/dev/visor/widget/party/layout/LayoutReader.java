package dev.visor.widget.party.layout;

import dev.visor.config.ConfigException;
import dev.visor.config.Leaf;
import dev.visor.config.Problem;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import dev.visor.scene.Rgba;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Merges one file over the {@link Schema}. */
final class LayoutReader {
  /** XivParty's own xiv_alliance.xml has these, to no effect, and so has every copy of it. */
  private static final Pattern STOCK_LEFTOVER =
      Pattern.compile("(?i)partyList/listItem/mp/hp(Yellow|Orange|Red)Color");

  private static final int MOST_EXTRAS = 64;
  private static final Set<Part> ROWS = Set.of(Part.LIST_ITEM, Part.PET_ROW, Part.TARGET_BAR);

  private final Path file;
  private final List<LayoutFile.ImageUse> images = new ArrayList<>();
  private final Map<Part, Row> rows = new HashMap<>();

  // What has been met so far in the row that is being read.
  private final Map<String, Rgba> roleColors = new HashMap<>();
  private final Set<String> rowPaths = new HashSet<>();
  private final List<Leaf> hideLists = new ArrayList<>();

  private LayoutReader(Path file) {
    this.file = file;
  }

  /** A 1.x layout is converted on the way. */
  static LayoutFile read(XmlDocument document, @Nullable String character) {
    if (LegacyLayout.isLegacy(document)) {
      return LegacyLayout.read(document);
    }
    return new LayoutReader(document.file()).read(Values.of(document, character));
  }

  private LayoutFile read(Values values) {
    if (!values.has("partyList") && !values.has("targetBar")) {
      values.report(
          new Problem(file, 0, "this is no layout: it has no <partyList> inside <global>"));
    }
    Element root = Objects.requireNonNull(element(Schema.ROOT, values, "", true, 0));
    Element list = Objects.requireNonNull(root.child(Part.GROUP));
    Grid grid =
        new Grid(
            list.get(Params.ROWS),
            list.get(Params.COLUMNS),
            list.get(Params.ALL_GROUPS),
            list.get(Params.ROW_HEIGHT),
            list.get(Params.COLUMN_WIDTH),
            Placing.of(list),
            list.child(Part.BACKGROUND),
            rows.get(Part.LIST_ITEM),
            rows.get(Part.PET_ROW));
    ThemeKeys theme = ThemeKeys.read(values.group("theme"), grid, images::add);
    List<Problem> unknown =
        values.unread().stream()
            .filter(leaf -> !STOCK_LEFTOVER.matcher(leaf.key()).matches())
            .map(
                leaf ->
                    Problem.warning(
                        file, leaf.line(), leaf.key() + " is not a layout key and is ignored"))
            .toList();
    return new LayoutFile(
        grid, rows.get(Part.TARGET_BAR), theme, values.problems(), unknown, List.copyOf(images));
  }

  /** Null if it is disabled. It is read all the same, so that its keys are not called unknown. */
  private @Nullable Element element(
      Spec spec, Values values, String path, boolean parentShown, int line) {
    if (ROWS.contains(spec.part)) {
      roleColors.clear();
      rowPaths.clear();
      hideLists.clear();
    }
    if (spec.part == Part.ROLE_COLORS) {
      readRoleColors(spec, values);
      return null;
    }
    boolean shown =
        parentShown
            && (!spec.isPlaced()
                || Boolean.TRUE.equals(value(Params.ENABLED, "false", values, parentShown)));
    Map<Param<?>, Object> own = new HashMap<>();
    spec.defaults.forEach(
        (param, fallback) -> {
          Object value = value(param, fallback, values, shown);
          if (value != null) {
            own.put(param, value);
          }
        });
    Element element = new Element(spec.part, path, own, children(spec, values, path, shown));
    rowPaths.add(path);
    if (shown) {
      note(element, values, line);
    }
    return shown ? element : null;
  }

  private List<Element> children(Spec spec, Values values, String path, boolean shown) {
    List<Element> children = new ArrayList<>();
    for (Spec child : childSpecs(spec, values)) {
      String name = child.name.toLowerCase(Locale.ROOT);
      String childPath = ROWS.contains(child.part) ? "" : path.isEmpty() ? name : path + "/" + name;
      // Most files leave out most of the tree, and what is left out is disabled.
      if (!values.has(name) && child.isPlaced()) {
        notePaths(child, childPath);
        continue;
      }
      Element element = element(child, values.group(name), childPath, shown, values.line(name));
      if (element != null) {
        children.add(element);
      }
    }
    if (spec.isPlaced()) {
      // Adding zero turns -0 into 0, with which it must tie.
      children.sort(Comparator.comparingDouble(child -> child.zOrder() + 0.0));
    }
    return List.copyOf(children);
  }

  private void notePaths(Spec spec, String path) {
    rowPaths.add(path);
    spec.children.forEach(
        child -> notePaths(child, path + "/" + child.name.toLowerCase(Locale.ROOT)));
  }

  private List<Spec> childSpecs(Spec spec, Values values) {
    if (spec.children.isEmpty() || !spec.isPlaced()) {
      return spec.children;
    }
    List<Spec> all = new ArrayList<>(spec.children);
    for (String name : values.keys()) {
      Spec extra = Schema.extra(name);
      if (extra == null) {
        continue;
      }
      if (all.size() - spec.children.size() == MOST_EXTRAS) {
        values.report(
            new Problem(
                file,
                values.line(name),
                spec.name + " has more than " + MOST_EXTRAS + " extra images and texts"));
        break;
      }
      all.add(extra);
    }
    return all;
  }

  private <T> @Nullable T value(Param<T> param, String fallback, Values values, boolean shown) {
    Leaf leaf = values.leaf(param.name()).orElse(null);
    if (leaf != null) {
      try {
        return param.read(leaf, values::report);
      } catch (ConfigException refused) {
        values.report(
            shown ? refused.problem() : Readers.doubt(refused, "the element is not in use"));
      }
    }
    return param.read(new Leaf(file, 0, param.name(), fallback), values::report);
  }

  /** XivParty lets users invent roles, so every key here is one. */
  private void readRoleColors(Spec spec, Values values) {
    spec.defaults.forEach(
        (role, fallback) -> {
          if (value(role, fallback, values, true) instanceof Rgba color) {
            roleColors.put(role.name(), color);
          }
        });
    for (String role : values.keys()) {
      values
          .leaf(role)
          .map(leaf -> Readers.color(leaf, values::report))
          .ifPresent(color -> roleColors.put(role, color));
    }
  }

  private void note(Element element, Values values, int line) {
    if (element.showsOwnFile()) {
      int pathLine = values.line(Params.PATH.name());
      images.add(new LayoutFile.ImageUse(element.get(Params.PATH), pathLine > 0 ? pathLine : line));
    }
    if (element.find(Params.HIDE) != null) {
      values.leaf(Params.HIDE.name()).ifPresent(hideLists::add);
    }
    if (element.part() == Part.BUFFS
        && element.get(Params.ICONS_BY_ROW).size() != element.get(Params.OFFSET_BY_ROW).size()) {
      values.report(
          Problem.warning(
              file,
              line,
              "numIconsByRow and offsetByRow differ in length, so no buff icons are drawn"));
    }
    if (ROWS.contains(element.part())) {
      finishRow(element, values);
    }
  }

  private void finishRow(Element row, Values values) {
    if (!values.has("jobIcon")) {
      readRoleColors(Schema.roleColors(), Values.empty());
    }
    rows.put(row.part(), new Row(row, Map.copyOf(roleColors)));
    for (Leaf hide : hideLists) {
      for (String path : hide.asList()) {
        if (!rowPaths.contains(path.toLowerCase(Locale.ROOT))) {
          values.report(
              Problem.warning(
                  file,
                  hide.line(),
                  hide.key() + " names " + Problem.quote(path) + ", which is no element of a row"));
        }
      }
    }
  }
}
