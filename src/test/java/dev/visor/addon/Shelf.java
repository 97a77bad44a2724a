package dev.visor.addon;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.addon.manifest.Library;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.AtomicFiles;
import dev.visor.base.Home;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes addons into a home. */
public record Shelf(Path home) {
  private static final String ASKS_FOR_ALL =
      "<permissions><optional>"
          + Permission.list(List.of(Permission.values()))
          + "</optional></permissions>";

  Library library() {
    return Library.of(new Home(home));
  }

  /** Below the folder of addons. */
  public Path path(String file) {
    return home.resolve("addons").resolve(file).normalize();
  }

  public Shelf write(String file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  public Shelf write(String file, byte[] content) {
    try {
      AtomicFiles.write(path(file), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String file) {
    try {
      return Files.readString(path(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One for Visor's API, to which every permission is optional. */
  public Shelf addon(String name, String lua) {
    return addon(name, ASKS_FOR_ALL, lua);
  }

  public Shelf addon(String name, String moreManifest, String lua) {
    return write(name + "/manifest.xml", manifest(name, "addon", moreManifest))
        .write(name + "/" + name + ".lua", lua);
  }

  static String manifest(String name, String type, String more) {
    return "<package>\n<name>%s</name>\n<version>1.0</version>\n<type>%s</type>\n%s\n</package>\n"
        .formatted(name, type, more);
  }
}
