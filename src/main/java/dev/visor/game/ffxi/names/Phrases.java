package dev.visor.game.ffxi.names;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The auto-translate dictionary, in English. */
public final class Phrases {
  private static final Map<Integer, String> BY_ID = Table.byId("phrases", row -> row.text("text"));

  private Phrases() {}

  public static @Nullable String text(int id) {
    return BY_ID.get(id);
  }
}
