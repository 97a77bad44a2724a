package dev.visor.game.ffxi.icons;

import dev.visor.base.Failures;
import dev.visor.base.Finding;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.scene.EffectArt;
import dev.visor.scene.ImageSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Status icons from the player's own installation, and Visor's emblems for players without one.
 * Nothing is read until it is first asked for, and nothing twice.
 */
public final class FfxiEffectArt implements EffectArt {
  private static final String SUBJECT = "Status icons";

  private final FolderSetting setting;
  private final Supplier<List<Path>> installations;
  private final Map<Integer, Optional<ImageSource>> icons = new HashMap<>();
  private @Nullable Map<Integer, Emblem> emblems;
  private boolean searched;
  private @Nullable Path iconFile;

  public FfxiEffectArt(Home home) {
    this(home, Installations::onThisMachine);
  }

  FfxiEffectArt(Home home, Supplier<List<Path>> installations) {
    this.setting = new FolderSetting(home.folder("ffxi").resolve("game-folder.txt"));
    this.installations = installations;
  }

  @Override
  public @Nullable ImageSource icon(int effectId) {
    return icons.computeIfAbsent(effectId, id -> Optional.ofNullable(read(id))).orElse(null);
  }

  @Override
  public @Nullable Emblem emblem(int effectId) {
    if (emblems == null) {
      emblems = Emblems.read();
    }
    return emblems.get(effectId);
  }

  /** Says where the game's icons come from, or how to get them. */
  public Finding diagnose() {
    try {
      Path file = findIconFile();
      return Finding.ok(
          SUBJECT,
          file != null
              ? "from " + file
              : "the game's folder was not found; to use its icons, write its path into "
                  + setting.file());
    } catch (VisorException wrongSetting) {
      return Finding.warning(
          SUBJECT, String.valueOf(wrongSetting.getMessage()), "Badges are drawn until then.");
    }
  }

  private @Nullable ImageSource read(int effectId) {
    if (!searched) {
      searched = true;
      try {
        iconFile = findIconFile();
      } catch (VisorException wrongSetting) {
        Log.warnOnce(String.valueOf(wrongSetting.getMessage()));
      }
    }
    if (iconFile == null || effectId < 0) {
      return null;
    }
    try {
      long offset = (long) effectId * IconRecord.LENGTH;
      return IconRecord.decode(GameFolder.read(iconFile, offset, IconRecord.LENGTH));
    } catch (IOException unreadable) {
      Log.warnOnce(
          "Cannot read " + iconFile + ": " + Failures.reason(unreadable) + ". Drawing badges.");
      return null;
    }
  }

  private @Nullable Path findIconFile() {
    Path chosen = setting.folder();
    if (chosen == null) {
      return firstIconFile(installations.get());
    }
    WinePrefix prefix = new WinePrefix(chosen);
    Path file = firstIconFile(prefix.exists() ? prefix.gameFolders() : List.of(chosen));
    if (file == null) {
      throw new VisorException(
          setting.file()
              + ": "
              + chosen
              + " holds no status icons. Name the folder FINAL FANTASY XI, which has ROM in it.");
    }
    return file;
  }

  private static @Nullable Path firstIconFile(List<Path> folders) {
    for (Path folder : folders) {
      Path file = new GameFolder(folder).statusIconFile();
      if (file != null) {
        return file;
      }
    }
    return null;
  }
}
