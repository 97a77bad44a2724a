package dev.visor.widget.party.settings;

import dev.visor.config.Option;
import dev.visor.config.OptionStore;
import java.util.List;
import java.util.Map;

/** XivParty's files as the store of the lists' options. */
public final class PartyOptions implements OptionStore {
  private final PartySettingsStore store;
  private final PartyControls party;

  /** For the character who is playing. */
  public PartyOptions(PartySettingsStore store, PartyControls party) {
    this.store = store;
    this.party = party;
  }

  private Scope scope() {
    return Scope.of(party.world(), party.catalog());
  }

  @Override
  public String text(Option<?> option) {
    return store.settings(scope()).text(Settings.of(option));
  }

  @Override
  public void save(Map<Option<?>, String> texts) {
    for (Setting<String> which : List.of(Settings.LAYOUT, Settings.RAID_LAYOUT)) {
      String name = texts.get(which);
      if (name != null) {
        chooseLayout(which, name);
        return;
      }
    }
    store.change(scope(), settings -> settings.with(texts));
  }

  /** Refuses one that does not load. Returns its name as its file spells it. */
  String chooseLayout(Setting<String> which, String typed) {
    String stem = typed.replaceFirst("(?i)\\.xml$", "");
    String name =
        party.layoutNames().stream().filter(stem::equalsIgnoreCase).findFirst().orElse(stem);
    party.validateLayout(name);
    store.setLayout(scope(), which, name);
    return name;
  }
}
