package dev.visor.addon.engine;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** What becomes a Lua table. As in Lua, a null value is no entry. */
public final class Table extends LinkedHashMap<String, Object> {
  /** Something that happened to one addon, for the Lua module that listens for this kind. */
  public static Table event(String kind) {
    return new Table().with("kind", kind);
  }

  public Table with(String key, @Nullable Object value) {
    if (value != null) {
      put(key, value);
    }
    return this;
  }
}
