package dev.visor.widget.party.layout;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import dev.visor.config.Problem;
import dev.visor.scene.ImageSource;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A layout's images. Each is looked for once, not at every drawing. */
public final class Assets {
  private static final String OWN_JOB_ICONS = "assets/jobs/";

  /** There may be hundreds, and looking at them is most of what an idle overlay does. */
  private static final int IMAGES_PER_LOOK = 8;

  private final Path layout;
  private final Shelf images;
  private final Shelf statusIcons;

  Assets(Path layout, List<FolderTree> trees) {
    this.layout = layout;
    images = new Shelf(trees);
    statusIcons = new Shelf(trees);
  }

  /** A missing one is logged once. */
  public @Nullable ImageSource image(String path) {
    boolean first = !images.known.containsKey(path);
    ImageSource image = images.get(path);
    if (image == null && first) {
      Log.warnOnce(Problem.warning(layout, 0, whyMissing(path).orElse(path)).toString());
    }
    return image;
  }

  /** The layout's own, or else Visor's. */
  public @Nullable ImageSource jobIcon(String folder, String jobCode) {
    String file = jobCode.toLowerCase(Locale.ROOT) + ".png";
    ImageSource own = images.get(folder + file);
    return own != null ? own : image(OWN_JOB_ICONS + file);
  }

  /** Null, without complaint, if the layout has none for it. */
  public @Nullable ImageSource statusIcon(String folder, int effectId) {
    return statusIcons.get(folder + effectId + ".png");
  }

  /** Empty if the image is there. */
  Optional<String> whyMissing(String path) {
    try {
      return images.finder.find(path) != null
          ? Optional.empty()
          : Optional.of("the image \"" + path + "\" is missing; the rest is drawn without it");
    } catch (VisorException refused) {
      return Optional.of(String.valueOf(refused.getMessage()));
    }
  }

  boolean reloadIfChanged() {
    boolean imagesChanged = images.reloadIfChanged();
    return statusIcons.reloadIfChanged() || imagesChanged;
  }

  private static final class Shelf {
    final FileFinder finder;
    final Map<String, Optional<ImageSource>> known = new HashMap<>();

    Shelf(List<FolderTree> trees) {
      finder = new FileFinder(trees);
    }

    @Nullable ImageSource get(String path) {
      return known.computeIfAbsent(path, this::find).orElse(null);
    }

    /** A watched folder also changes for other reasons, so the answers are compared. */
    boolean reloadIfChanged() {
      if (!finder.changed(IMAGES_PER_LOOK)) {
        return false;
      }
      Map<String, Optional<ImageSource>> before = Map.copyOf(known);
      known.replaceAll((path, old) -> find(path));
      return !known.equals(before);
    }

    private Optional<ImageSource> find(String path) {
      try {
        return Optional.ofNullable(finder.find(path))
            .map(file -> new ImageSource.File(file, finder.version(file)));
      } catch (VisorException refused) {
        return Optional.empty();
      }
    }
  }
}
