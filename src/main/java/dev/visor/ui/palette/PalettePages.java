package dev.visor.ui.palette;

import dev.visor.ui.Page;
import dev.visor.widget.palette.PaletteWidget;
import java.util.List;
import java.util.function.Supplier;

/** The palette's pages of the settings window. */
public final class PalettePages {
  private PalettePages() {}

  /** The supplier is asked for every frame, and gives the palette of the active game window. */
  public static List<Page> of(Supplier<PaletteWidget> palette) {
    return List.of(new MacrosPage(palette), new BarsPage(palette), new SettingsPage(palette));
  }
}
