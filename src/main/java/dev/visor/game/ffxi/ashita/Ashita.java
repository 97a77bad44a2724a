package dev.visor.game.ffxi.ashita;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.visor.base.AtomicFiles;
import dev.visor.base.Failures;
import dev.visor.base.VisorException;
import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.TextFile;
import dev.visor.game.BootLauncher;
import dev.visor.game.ffxi.loader.Xiloader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Starts Ashita v4 with a copy of a boot profile that points at the relay. */
public final class Ashita implements BootLauncher {

  private static final String COPY_PREFIX = "visor-";
  private static final String MARK =
      "Visor writes this copy anew at each start. Edit the original.";

  @Override
  public String name() {
    return "Ashita";
  }

  /** Servers' own launchers keep an Ashita inside their folders. */
  @Override
  public boolean mayLieIn(String folderName) {
    return folderName.matches("(?i).*(ashita|xi|horizon|catseye|eden).*");
  }

  @Override
  public Optional<Path> folderNear(Path path) {
    return AshitaFolder.near(path);
  }

  private Path folder(Path near) {
    Path folder =
        folderNear(near)
            .orElseThrow(
                () ->
                    new VisorException(
                        "There is no Ashita in "
                            + near
                            + ". Choose the folder that holds "
                            + AshitaFolder.PROGRAM
                            + "."));
    AshitaFolder.refuseVersion3(folder);
    return folder;
  }

  @Override
  public List<Path> profiles(Path near) {
    Path folder = folder(near);
    List<Path> profiles =
        AshitaFolder.profiles(folder, ".ini").stream()
            .filter(file -> !isCopy(file))
            .sorted(Comparator.comparing(file -> lowerName(file).startsWith("example")))
            .toList();
    if (profiles.isEmpty()) {
      throw new VisorException(
          "There is no boot profile in "
              + folder.resolve(AshitaFolder.PROFILES)
              + ". Start the game once in your usual way.");
    }
    return profiles;
  }

  @Override
  public Target read(Path file) {
    BootProfile profile = BootProfile.read(file);
    Optional<LoaderFile> more = LoaderFile.of(profile, folder(file));
    Function<String, Optional<String>> value =
        option -> more.flatMap(json -> json.value(option)).or(() -> profile.value(option));
    Map<String, String> options = new HashMap<>();
    for (String port : Xiloader.PORTS) {
      value.apply(port).ifPresent(number -> options.put(port, requirePort(profile, port, number)));
    }
    if (more.flatMap(json -> json.value(Xiloader.HAIRPIN))
        .map(Boolean::valueOf)
        .orElse(profile.has(Xiloader.HAIRPIN))) {
      options.put(Xiloader.HAIRPIN, "true");
    }
    return new Target(value.apply(Xiloader.SERVER).orElse(""), Map.copyOf(options));
  }

  private static String requirePort(BootProfile profile, String option, String number) {
    if (!number.matches("\\d{1,5}")) {
      throw new ConfigException(profile.file(), profile.line(), option + " needs a port's number");
    }
    return number;
  }

  @Override
  public Start prepare(Path file, List<String> loaderArguments) {
    Path folder = folder(file);
    BootProfile profile = BootProfile.read(file);
    Map<String, String> wanted = new LinkedHashMap<>();
    for (int i = 0; i + 1 < loaderArguments.size(); i += 2) {
      wanted.put(loaderArguments.get(i), loaderArguments.get(i + 1));
    }
    LoaderFile more = LoaderFile.of(profile, folder).orElse(null);
    if (more != null
        && wanted.keySet().stream().anyMatch(option -> more.value(option).isPresent())) {
      JsonObject rest = more.without(wanted.keySet());
      rest.addProperty("note", MARK);
      wanted.put(
          more.option(), more.spellingOf(writeCopy(more.file(), rest.toString().getBytes(UTF_8))));
    }
    for (Map.Entry<String, String> option : wanted.entrySet()) {
      profile = profile.with(option.getKey(), option.getValue());
    }
    TextFile text = profile.content();
    Path copy = writeCopy(file, text.replace(0, 0, "; " + MARK + text.lineEnd()).bytes());
    return new Start(
        FolderTree.child(folder, AshitaFolder.PROGRAM), List.of(copy.getFileName().toString()));
  }

  /**
   * Beside the original, as Ashita looks nowhere else. It is private, as it may hold a password.
   */
  private static Path writeCopy(Path original, byte[] content) {
    // Ashita takes the name in the system's code page.
    String plain = lowerName(original).replaceAll("[^a-z0-9.-]", "_");
    Path copy = original.resolveSibling(COPY_PREFIX + plain);
    for (int number = 2; Files.exists(copy) && !isCopy(copy); number++) {
      copy = original.resolveSibling(COPY_PREFIX + number + "-" + plain);
    }
    try {
      AtomicFiles.writePrivate(copy, content);
      return copy;
    } catch (IOException failure) {
      throw new VisorException(
          "Cannot write "
              + copy
              + ": "
              + Failures.reason(failure)
              + ". Restart Visor as administrator, or move Ashita to a folder that you can write to.",
          failure);
    }
  }

  private static boolean isCopy(Path file) {
    try {
      return lowerName(file).startsWith(COPY_PREFIX) && TextFile.read(file).text().contains(MARK);
    } catch (ConfigException unreadable) {
      return false;
    }
  }

  private static String lowerName(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }
}
