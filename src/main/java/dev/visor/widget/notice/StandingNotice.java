package dev.visor.widget.notice;

import dev.visor.base.Log;
import java.util.List;

/**
 * A message that stays for as long as its cause does, unless the player closes it.
 *
 * @param button the label of what runs the command; both are empty if there is nothing to offer
 */
public record StandingNotice(Log.Level level, String text, String button, List<String> command) {
  public static StandingNotice warning(String text) {
    return new StandingNotice(Log.Level.WARNING, text, "", List.of());
  }
}
