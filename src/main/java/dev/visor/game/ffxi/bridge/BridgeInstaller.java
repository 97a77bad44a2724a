package dev.visor.game.ffxi.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.AtomicFiles;
import dev.visor.base.Failures;
import dev.visor.base.Home;
import dev.visor.base.Installation;
import dev.visor.base.Log;
import dev.visor.base.Platform;
import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import dev.visor.game.ffxi.ashita.AshitaFolder;
import dev.visor.game.ffxi.decode.fields.GameText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies the addon into Windower or Ashita, and tells it where this Visor keeps its files. */
public final class BridgeInstaller {
  private static final String MAIN_FILE = "visor.lua";
  private static final String MARK = "visor_bridge";

  private BridgeInstaller() {}

  /**
   * Returns what the player should do next.
   *
   * @param folder the host's, or its addons folder
   * @param host null to tell it by the folder's files
   */
  public static List<String> install(Path folder, @Nullable Host host, Home home) {
    if (!Files.isDirectory(folder)) {
      throw new VisorException(folder + " is not a folder. Name the one of Windower or Ashita.");
    }
    Path given = folder.toAbsolutePath().normalize();
    Path parent = given.getParent();
    Path root =
        parent != null && given.getFileName().toString().equalsIgnoreCase("addons")
            ? parent
            : given;
    AshitaFolder.refuseVersion3(root);
    Host chosen = host != null ? host : recognize(root);
    Path addon = new FolderTree(root).resolve("addons/visor");
    try {
      copy(chosen, addon, home);
    } catch (IOException failure) {
      throw new VisorException(
          "Cannot install into "
              + addon
              + ": "
              + Failures.reason(failure)
              + ". Run this as a user who may write there.",
          failure);
    }
    return chosen.nextSteps(root, addon);
  }

  private static Host recognize(Path root) {
    List<Host> found = Arrays.stream(Host.values()).filter(host -> host.isIn(root)).toList();
    if (found.size() != 1) {
      throw new VisorException(
          "Cannot tell whether "
              + root
              + " is Windower 4 or Ashita v4. Name the folder that holds Windower.exe or"
              + " Ashita-cli.exe, or add --host windower or --host ashita.");
    }
    return found.get(0);
  }

  private static void copy(Host host, Path addon, Home home) throws IOException {
    Path main = FolderTree.child(addon, MAIN_FILE);
    if (Files.exists(main) && !Files.readString(main, ISO_8859_1).contains(MARK)) {
      throw new VisorException(addon + " holds another addon of the same name. Move it away.");
    }
    Path sources = Installation.root().resolve("native/bridge");
    if (!Files.isDirectory(sources)) {
      throw new VisorException(sources + " is missing. Unpack Visor again.");
    }
    try (Stream<Path> common = Files.list(sources.resolve("common"))) {
      for (Path file : common.toList()) {
        AtomicFiles.write(addon.resolve(file.getFileName()), Files.readAllBytes(file));
      }
    }
    AtomicFiles.write(addon.resolve("visor_home.lua"), homeModule(home).getBytes(US_ASCII));
    AtomicFiles.write(
        main, Files.readAllBytes(sources.resolve(host.sourceFolder()).resolve(MAIN_FILE)));
  }

  /** Lua opens files by the system's code page, which under Wine cannot be known from outside. */
  private static String homeModule(Home home) {
    String path = FfxiBridge.endpointFile(home).toAbsolutePath().toString();
    Charset local = Charset.forName(System.getProperty("native.encoding"));
    Set<String> spellings = new LinkedHashSet<>();
    if (!Platform.WINDOWS) {
      for (Charset codePage : List.of(UTF_8, ISO_8859_1, GameText.CHARSET)) {
        if (codePage.newEncoder().canEncode(path)) {
          spellings.add(literal(("Z:" + path).getBytes(codePage)));
        }
      }
    } else if (local.newEncoder().canEncode(path)) {
      spellings.add(literal(path.getBytes(local)));
    } else {
      Log.warn(
          "The game may be unable to open "
              + path
              + ". If the addon does not connect, set VISOR_HOME to a folder with a plain name.");
    }
    spellings.add(literal(path.getBytes(UTF_8)));
    return spellings.stream()
        .collect(
            Collectors.joining(
                ",\n  ",
                "-- Written by: visor bridge install. Where a running Visor says how to reach it.\n"
                    + "return {\n  ",
                ",\n}\n"));
  }

  private static String literal(byte[] text) {
    StringBuilder literal = new StringBuilder("'");
    for (byte b : text) {
      boolean plain = b >= ' ' && b <= '~' && b != '\'' && b != '\\';
      literal.append(plain ? String.valueOf((char) b) : String.format("\\%03d", b & 0xFF));
    }
    return literal.append('\'').toString();
  }
}
