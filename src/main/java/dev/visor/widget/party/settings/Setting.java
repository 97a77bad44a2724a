package dev.visor.widget.party.settings;

import dev.visor.config.Option;

/**
 * An {@link Option} of XivParty's files. Each is declared once, in {@link Settings} or {@link
 * PartyPanel}. The overrides keep the methods that the released class declared.
 */
public final class Setting<T> extends Option<T> {
  Setting(Option<T> option) {
    super(option);
  }

  /** Whether a job's own settings replace it. */
  public boolean isPerJob() {
    return Settings.PER_JOB.contains(this);
  }

  @Override
  public String key() {
    return super.key();
  }

  @Override
  public String label() {
    return super.label();
  }

  @Override
  public String help() {
    return super.help();
  }

  @Override
  public T fallback() {
    return super.fallback();
  }

  @Override
  public String format(T value) {
    return super.format(value);
  }
}
