package dev.visor.widget.party.settings;

import java.util.Locale;

/** Whether the buff filter lists what to hide or what to show. */
public enum FilterMode {
  BLACKLIST,
  WHITELIST;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
