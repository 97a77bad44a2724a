package dev.visor.widget.icons;

import dev.visor.base.Home;
import dev.visor.scene.EffectArt;
import dev.visor.scene.ImageSource;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.world.Catalog;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws an effect with the best picture there is: the layout's, the imported XivParty folder's, the
 * game's, or else a badge. A file is looked for once, not at every drawing. Drawing thread only.
 */
public final class StatusIcons {
  private final ImportedIcons imported;
  private final EffectArt art;
  private final Badges badges;

  public StatusIcons(Home home, Catalog catalog, EffectArt art) {
    this.imported = new ImportedIcons(home.folder("xivparty"));
    this.art = art;
    this.badges = new Badges(catalog, art);
  }

  /**
   * The shapes of one effect, back to front.
   *
   * @param layoutIcon the layout's own picture for this effect, if it has one
   */
  public List<Shape> draw(int effectId, @Nullable ImageSource layoutIcon, Rect area, Rgba tint) {
    ImageSource picture = layoutIcon != null ? layoutIcon : picture(effectId);
    return picture != null
        ? List.of(new Shape.Picture(picture, area, tint, false))
        : badges.of(effectId).draw(area, tint);
  }

  /** Looks whether icons were imported or removed, and says whether a drawing is needed. */
  public boolean reloadChangedFiles() {
    return imported.reloadIfChanged();
  }

  private @Nullable ImageSource picture(int effectId) {
    ImageSource picture = imported.icon(effectId);
    return picture != null ? picture : art.icon(effectId);
  }
}
