package dev.visor.game.wow.message;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A message's values by name, in the order of the wire. Whole numbers and guids are longs. Asking
 * for a number, text or list that is absent gives zero or an empty one, as the game would assume.
 */
public final class Fields {
  private final Map<String, Object> values = new LinkedHashMap<>();

  /** Sets a value, and returns these fields. */
  public Fields with(String name, Object value) {
    values.put(name, value instanceof Integer small ? (Object) small.longValue() : value);
    return this;
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public @Nullable Object get(String name) {
    return values.get(name);
  }

  public Map<String, Object> asMap() {
    return Collections.unmodifiableMap(values);
  }

  public long number(String name) {
    return values.get(name) instanceof Long number ? number : 0;
  }

  /** The low 32 bits. */
  public int integer(String name) {
    return (int) number(name);
  }

  public float real(String name) {
    return values.get(name) instanceof Float real ? real : 0;
  }

  public String text(String name) {
    return values.get(name) instanceof String text ? text : "";
  }

  public byte[] bytes(String name) {
    return values.get(name) instanceof byte[] bytes ? bytes : new byte[0];
  }

  public @Nullable Vec3 vector(String name) {
    return values.get(name) instanceof Vec3 vector ? vector : null;
  }

  public Fields group(String name) {
    return values.get(name) instanceof Fields group ? group : new Fields();
  }

  public List<Fields> groups(String name) {
    return list(name, Fields.class);
  }

  public <T> List<T> list(String name, Class<T> type) {
    return values.get(name) instanceof List<?> list
        ? list.stream().map(type::cast).toList()
        : List.of();
  }
}
