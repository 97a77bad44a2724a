package dev.visor.app.overlay;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.command.Command;
import dev.visor.overlay.Overlay;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.notice.StandingNotice;
import dev.visor.widget.palette.PaletteWidget;
import dev.visor.widget.palette.files.MacroFolder;
import dev.visor.widget.palette.files.SettingValues;
import dev.visor.widget.palette.files.SettingsStore;
import dev.visor.widget.party.PartyWidget;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.PartySettingsStore;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Offers to keep what was arranged in the demo. The lists' settings are saved for the demo's
 * character, and the palette's in the demo's own folder, so no real character would get either.
 */
final class DemoOffer implements Overlay.TurnListener {
  private static final String SUBJECT = "demo";
  private static final String KEEP = "keep";
  private static final StandingNotice OFFER =
      new StandingNotice(
          Log.Level.INFO,
          "How you have set up the lists and the palette counts only in the demo. Use it for all your characters, in place of what they have?",
          "Keep for everyone",
          List.of(KEEP));

  private final Overlay overlay;
  private final WidgetHost host;
  private final PartySettingsStore party;
  private final SettingsStore palette;
  private Map<String, String> paletteKept;
  private @Nullable String character;

  /** The settings at the last look. Each store makes new ones when anything changes. */
  private @Nullable PartySettings partySeen;

  private @Nullable SettingValues paletteSeen;

  DemoOffer(Overlay overlay, PartyWidget party, PaletteWidget palette) {
    this.overlay = overlay;
    host = overlay.activeSeat().host();
    this.party = party.store();
    this.palette = palette.folder().settings();
    paletteKept = this.palette.arrangement();
  }

  Command command() {
    return Command.of(
        KEEP, "Use what you arranged in the demo for all your characters", unused -> keep());
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public long afterTurn() {
    String playing = OverlayCommands.characterOf(overlay.activeSeat().world());
    character = playing == null ? character : playing;
    PartySettings lists = party.settings(character, null);
    if (lists != partySeen || palette.values() != paletteSeen) {
      partySeen = lists;
      paletteSeen = palette.values();
      boolean unkept =
          (character != null && !party.ownSettings(character).isEmpty())
              || !palette.arrangement().equals(paletteKept);
      overlay.activeSeat().stand(SUBJECT, unkept ? OFFER : null);
    }
    return Micros.NEVER;
  }

  private String keep() {
    Map<String, String> arranged = palette.arrangement();
    if (!arranged.isEmpty()) {
      new MacroFolder(host.home(), () -> host.catalog().bars()).settings().setForEveryone(arranged);
    }
    paletteKept = arranged;
    paletteSeen = null;
    if (character != null) {
      party.shareWithEveryone(character);
    }
    String done = "All your characters now have the demo's arrangement.";
    overlay.hint(done);
    return done;
  }
}
