package dev.visor.widget.icons;

import dev.visor.base.Home;
import dev.visor.scene.EffectArt;
import dev.visor.scene.ImageSource;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.world.Catalog;
import dev.visor.world.Effect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws an effect with the best picture there is: the layout's, the imported XivParty folder's, the
 * game's, or else a badge. A file is looked for once, not at every drawing. Drawing thread only.
 */
public final class StatusIcons {
  private final ImportedIcons imported;
  private final boolean takesImported;
  private final EffectArt art;
  private final Badges badges;

  public StatusIcons(Home home, Catalog catalog, EffectArt art) {
    this.imported = new ImportedIcons(home.folder("xivparty"));
    this.art = art;
    this.takesImported = catalog.numbersEffectsAsXivParty();
    this.badges = new Badges(catalog, art);
  }

  /**
   * The shapes of one effect, back to front.
   *
   * @param layoutIcon the layout's own picture for this effect, if it has one
   */
  public List<Shape> draw(int effectId, @Nullable ImageSource layoutIcon, Rect area, Rgba tint) {
    return draw(new Effect(effectId, null), layoutIcon, area, tint);
  }

  /**
   * The same for one that a unit has. Its badge shows its stacks, and what the server called it.
   */
  public List<Shape> draw(Effect effect, @Nullable ImageSource layoutIcon, Rect area, Rgba tint) {
    ImageSource picture = layoutIcon != null ? layoutIcon : picture(effect.id());
    return picture != null
        ? List.of(new Shape.Picture(picture, area, tint, false))
        : badges.of(effect.id()).on(effect).draw(area, tint);
  }

  /** Looks whether icons were imported or removed, and says whether a drawing is needed. */
  public boolean reloadChangedFiles() {
    return imported.reloadIfChanged();
  }

  private @Nullable ImageSource picture(int effectId) {
    ImageSource picture = takesImported ? imported.icon(effectId) : null;
    return picture != null ? picture : art.icon(effectId);
  }
}
