package dev.visor.game.ffxi.ashita;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.visor.base.Platform;
import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * The JSON file that a boot profile may hand to the loader. What it says wins over the command. It
 * may hold a password, so no message quotes it.
 *
 * @param option and {@code spelling} are how the command names it
 */
record LoaderFile(String option, String spelling, Path file, JsonObject values) {
  private static final List<String> OPTIONS = List.of("--json", "--json-file");

  /** Empty too if the file is not there, which the loader takes in silence. */
  static Optional<LoaderFile> of(BootProfile profile, Path ashita) {
    for (String option : OPTIONS) {
      String spelling = profile.value(option).orElse("");
      Optional<Path> file =
          find(ashita, profile.loader())
              .map(Path::getParent)
              .flatMap(loaders -> find(loaders, spelling))
              .or(() -> find(ashita, spelling));
      if (file.isPresent()) {
        return Optional.of(new LoaderFile(option, spelling, file.get(), parse(file.get())));
      }
    }
    return Optional.empty();
  }

  /** On Linux, C: is that of the Wine prefix which the folder lies in. */
  private static Optional<Path> find(Path folder, String windowsPath) {
    String path = windowsPath.replace("\"", "").replaceAll("[\\\\/]+", "/");
    Path base = folder;
    if (path.matches("[a-zA-Z]:/.*")) {
      while (base.getParent() != null && !base.endsWith("drive_c")) {
        base = base.getParent();
      }
      base = Platform.WINDOWS ? Path.of(path.substring(0, "C:/".length())) : base;
      path = path.substring("C:/".length());
    }
    return new FolderTree(base).find(path).filter(Files::isRegularFile);
  }

  private static JsonObject parse(Path file) {
    try {
      return JsonParser.parseString(TextFile.read(file).text()).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException quotingIt) {
      throw new ConfigException(file, 0, "the loader's settings are not a JSON object");
    }
  }

  /** The value for an option such as {@code --server}. */
  Optional<String> value(String loaderOption) {
    return Optional.ofNullable(values.get(keyOf(loaderOption)))
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString);
  }

  /** Leaves these options to the command. */
  JsonObject without(Collection<String> loaderOptions) {
    JsonObject rest = values.deepCopy();
    loaderOptions.forEach(each -> rest.remove(keyOf(each)));
    return rest;
  }

  /** How the command would name a file beside this one. */
  String spellingOf(Path sibling) {
    int folderEnd = Math.max(spelling.lastIndexOf('\\'), spelling.lastIndexOf('/')) + 1;
    return spelling.substring(0, folderEnd) + sibling.getFileName();
  }

  private static String keyOf(String loaderOption) {
    return loaderOption.substring("--".length());
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
