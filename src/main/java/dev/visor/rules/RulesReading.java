package dev.visor.rules;

import java.util.Locale;

/**
 * What was read of one server's rules on tools.
 *
 * @param domain that of its login server; empty where only a bridge can serve
 * @param source where and when that was written
 */
public record RulesReading(String server, String domain, String gist, String source) {
  /** Whether the login server of this name is its. */
  public boolean isAbout(String host) {
    String name = "." + host.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    return !domain.isEmpty() && name.endsWith("." + domain);
  }
}
