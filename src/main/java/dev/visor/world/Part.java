package dev.visor.world;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a world knows of one subject. Each is an immutable record, found by its class. */
public interface Part {
  /**
   * The keys that this part adds to the JSON state, with times left counted from {@code now}. A
   * value is null, a number, a boolean, a string, an enum, or a list, map or record of those. A
   * record's {@code camelCase} components become {@code snake_case} keys.
   */
  default Map<String, @Nullable Object> state(long now) {
    return Map.of();
  }
}
