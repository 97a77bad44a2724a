package dev.visor.overlay;

import dev.visor.base.Home;
import dev.visor.config.LiveFile;
import dev.visor.config.Problem;
import dev.visor.config.SettingsFile;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import java.nio.file.Path;
import java.util.List;

/** Keeps {@link OverlaySettings} in step with their file. */
public final class OverlaySettingsFile {
  private static final String VERSION_KEY = "visorFormat";
  private static final int VERSION = 1;

  private final LiveFile<OverlaySettings> live;

  OverlaySettingsFile(Home home) {
    live =
        new LiveFile<>(
            home.root().resolve("settings.xml"),
            OverlaySettings.read(Values.empty()),
            OverlaySettingsFile::load);
  }

  private static OverlaySettings load(Path file) {
    Values values = Values.of(XmlDocument.read(file), null);
    OverlaySettings settings = OverlaySettings.read(values);
    values.requireValid();
    return settings;
  }

  /** Whether a settings file is this one, and not an addon's. */
  public static boolean isOne(XmlDocument document) {
    Values values = Values.of(document, null);
    return values.has(VERSION_KEY) || OverlaySettings.KEYS.stream().anyMatch(values::has);
  }

  /** What {@code visor check} has to say about the file. */
  public static List<Problem> check(XmlDocument document) {
    Values values = Values.of(document, null);
    OverlaySettings.read(values);
    return values.problems();
  }

  public OverlaySettings current() {
    return live.value();
  }

  /** Saves one of the keys that {@link OverlaySettings} names. */
  public void set(String key, String text) {
    new SettingsFile(live.file())
        .update(
            document ->
                document
                    .set(Values.GLOBAL + "/" + VERSION_KEY, String.valueOf(VERSION))
                    .set(Values.GLOBAL + "/" + key, text));
    live.reload();
  }

  void reloadIfChanged() {
    live.reloadIfChanged();
  }
}
