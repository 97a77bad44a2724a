package dev.visor.addon.manifest;

import dev.visor.base.Installation;
import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.Problem;
import dev.visor.config.XmlDocument;
import dev.visor.config.XmlElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Reads {@code manifest.xml}: Windower 5's, with versions and permissions added. Used once. */
final class ManifestXml {
  static final String FILE = "manifest.xml";
  private static final String FORMAT = "1";
  private static final int LONGEST_TEXT = 256;

  /** Windower 5 has addons list these. Here they are always there. */
  private static final Set<String> MODULES =
      Set.of(
          "ui",
          "command",
          "player",
          "party",
          "target",
          "world",
          "event",
          "timer",
          "settings",
          "storage",
          "log",
          "web",
          "packets",
          "game",
          "keys",
          "json",
          "bit");

  private final Path file;
  private final XmlElement root;
  private final List<Problem> warnings = new ArrayList<>();

  ManifestXml(Path file) {
    this.file = file;
    root = XmlDocument.read(file).root();
  }

  Manifest read(String name, Path folder) {
    root.child("format")
        .filter(format -> !format.text().equals(FORMAT))
        .ifPresent(
            format -> {
              throw wrong(
                  format, "this Visor reads manifests of format " + FORMAT + " only; update Visor");
            });
    allowOnly(
        root,
        "format name version type description author homepage license game visor dependencies permissions");
    XmlElement stated = required("name");
    if (!stated.text().equalsIgnoreCase(name)) {
      throw wrong(
          stated,
          "the name " + Problem.quote(stated.text()) + " must be that of the folder, " + name);
    }
    XmlElement version = required("version");
    version(version);
    root.child("visor").ifPresent(this::checkRange);
    Optional<XmlElement> permissions = root.child("permissions");
    permissions.ifPresent(group -> allowOnly(group, "required optional"));
    return new Manifest(
        name,
        Manifest.Kind.VISOR,
        folder,
        version.text(),
        text("description"),
        text("game").toLowerCase(Locale.ROOT),
        files(name, folder),
        dependencies(),
        permissions(permissions, "required"),
        permissions(permissions, "optional"),
        Map.of(),
        List.copyOf(warnings));
  }

  private List<String> files(String name, Path folder) {
    XmlElement type = required("type");
    boolean library = type.text().equalsIgnoreCase("library");
    if (!library && !type.text().equalsIgnoreCase("addon")) {
      throw wrong(type, "the type is addon or library, not " + Problem.quote(type.text()));
    }
    Path main = FolderTree.child(folder, name + ".lua");
    if (!Files.isRegularFile(main)) {
      throw wrong(required("name"), "there is no " + name + ".lua beside the manifest");
    }
    return library ? List.of() : List.of(String.valueOf(main.getFileName()));
  }

  private void checkRange(XmlElement range) {
    allowOnly(range, "minVersion maxVersion");
    Optional<Version> least = range.child("minVersion").map(this::version);
    Optional<Version> most = range.child("maxVersion").map(this::version);
    if (least.isPresent() && most.isPresent() && least.get().compareTo(most.get()) > 0) {
      throw wrong(range, "minVersion is above maxVersion");
    }
    Version.parse(Installation.version())
        .ifPresent(
            own -> {
              requireSide(range, "minVersion", bound -> bound.compareTo(own) <= 0, "or later");
              requireSide(range, "maxVersion", bound -> bound.compareTo(own) >= 0, "or earlier");
            });
  }

  private void requireSide(XmlElement range, String key, Predicate<Version> fits, String side) {
    range
        .child(key)
        .filter(bound -> !fits.test(version(bound)))
        .ifPresent(
            bound -> {
              throw wrong(
                  bound,
                  "the addon needs Visor "
                      + bound.text()
                      + " "
                      + side
                      + ", and this is "
                      + Installation.version());
            });
  }

  private List<String> dependencies() {
    Set<String> names = new LinkedHashSet<>();
    root.child("dependencies")
        .ifPresent(
            group -> {
              allowOnly(group, "dependency");
              for (XmlElement dependency : group.children("dependency")) {
                if (!Manifest.isName(dependency.text())) {
                  throw wrong(
                      dependency, Problem.quote(dependency.text()) + " is not an addon's name");
                }
                names.add(dependency.text().toLowerCase(Locale.ROOT));
              }
            });
    names.removeAll(MODULES);
    return List.copyOf(names);
  }

  private Set<Permission> permissions(Optional<XmlElement> group, String key) {
    Set<Permission> found = EnumSet.noneOf(Permission.class);
    for (XmlElement list : group.map(element -> element.children(key)).orElse(List.of())) {
      if (!list.children().isEmpty()) {
        throw wrong(
            list,
            "list the permissions as text, with commas: <" + key + ">storage, keys</" + key + ">");
      }
      for (String word : list.text().split("[,\\s]+", -1)) {
        if (!word.isEmpty()) {
          found.add(
              Permission.parse(word).orElseThrow(() -> wrong(list, Permission.unknown(word))));
        }
      }
    }
    return Set.copyOf(found);
  }

  private void allowOnly(XmlElement group, String names) {
    if (!group.text().isEmpty()) {
      throw wrong(
          group, "<" + group.name() + "> holds elements, not text: " + names.replace(" ", ", "));
    }
    for (XmlElement child : group.children()) {
      if (Arrays.stream(names.split(" ", -1)).noneMatch(child.name()::equalsIgnoreCase)) {
        warnings.add(
            Problem.warning(
                file, child.line(), "<" + child.name() + "> means nothing here, and is ignored"));
      }
    }
  }

  private Version version(XmlElement element) {
    return Version.parse(element.text())
        .orElseThrow(
            () ->
                wrong(
                    element,
                    "expected a version such as 1.0 or 1.2.3, not "
                        + Problem.quote(element.text())));
  }

  private String text(String key) {
    Optional<XmlElement> element = root.child(key);
    if (element.isPresent() && element.get().text().length() > LONGEST_TEXT) {
      throw wrong(element.get(), "<" + key + "> has at most " + LONGEST_TEXT + " characters");
    }
    return element.map(XmlElement::text).orElse("");
  }

  private XmlElement required(String key) {
    return root.child(key).orElseThrow(() -> wrong(root, "<" + key + "> is missing"));
  }

  private ConfigException wrong(XmlElement where, String cause) {
    return new ConfigException(file, where.line(), cause);
  }
}
