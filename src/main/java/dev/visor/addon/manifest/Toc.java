package dev.visor.addon.manifest;

import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.Problem;
import dev.visor.config.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads World of Warcraft's table of contents: tags, then the files to run. */
final class Toc {
  private static final Pattern TAG = Pattern.compile("##\\s*+([^:\\s]++)\\s*+:(.*)");
  private static final Pattern COLOUR = Pattern.compile("\\|c\\p{XDigit}{8}|\\|r");

  private Toc() {}

  /** The one named after the folder, or else the first, as in a download's {@code Name-master}. */
  static Optional<Path> in(Path folder) {
    return Stream.concat(
            Stream.of(FolderTree.child(folder, Manifest.nameOf(folder) + ".toc")),
            new FolderTree(folder).list("").stream())
        .filter(
            file ->
                file.toString().toLowerCase(Locale.ROOT).endsWith(".toc")
                    && Files.isRegularFile(file))
        .findFirst();
  }

  static Manifest read(String name, Path folder, Path toc) {
    Map<String, String> tags = new LinkedHashMap<>();
    List<String> files = new ArrayList<>();
    List<String> dependencies = new ArrayList<>();
    List<Problem> warnings = new ArrayList<>();
    int number = 0;
    for (String line : TextFile.read(toc).text().lines().map(String::strip).toList()) {
      number++;
      Matcher tag = TAG.matcher(line);
      if (tag.matches()) {
        String key = tag.group(1).toLowerCase(Locale.ROOT);
        tags.put(key, tag.group(2).strip());
        if (key.startsWith("dep") || key.equals("requireddeps")) {
          dependencies.addAll(names(tag.group(2), toc, number));
        }
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        if (new FolderTree(folder).find(line).filter(Files::isRegularFile).isEmpty()) {
          throw new ConfigException(
              toc, number, "there is no file " + Problem.quote(line) + " in the addon's folder");
        }
        if (line.toLowerCase(Locale.ROOT).endsWith(".lua")) {
          files.add(line.replace('\\', '/'));
        } else {
          warnings.add(
              Problem.warning(
                  toc,
                  number,
                  Problem.quote(line)
                      + " is skipped: Visor runs Lua files, and reads no frames from XML"));
        }
      }
    }
    if (files.isEmpty()) {
      throw new ConfigException(toc, 0, "no Lua file is listed");
    }
    tags.put("name", String.valueOf(toc.getFileName()).replaceFirst("(?i)\\.toc$", ""));
    return new Manifest(
        name,
        Manifest.Kind.WOW,
        folder,
        tags.getOrDefault("version", ""),
        COLOUR.matcher(tags.getOrDefault("notes", "")).replaceAll(""),
        "",
        List.copyOf(files),
        List.copyOf(dependencies),
        Set.of(),
        Set.of(Permission.COMMANDS),
        Map.copyOf(tags),
        List.copyOf(warnings));
  }

  private static List<String> names(String list, Path toc, int line) {
    List<String> names =
        Arrays.stream(list.toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
            .filter(name -> !name.isEmpty())
            .toList();
    for (String name : names) {
      if (!Manifest.isName(name)) {
        throw new ConfigException(toc, line, Problem.quote(name) + " is not an addon's name");
      }
    }
    return names;
  }
}
