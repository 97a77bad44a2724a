package dev.visor.addon.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes values as Lua source. Lua's own parser is the fastest reader, and keeps every byte. */
public final class LuaChunk {
  private final StringBuilder source = new StringBuilder("return ");

  private LuaChunk() {}

  /** Takes null, booleans, numbers, byte arrays, collections and maps; all else becomes text. */
  public static byte[] returning(@Nullable Object... values) {
    LuaChunk chunk = new LuaChunk();
    for (int i = 0; i < values.length; i++) {
      chunk.source.append(i > 0 ? "," : "");
      chunk.value(values[i]);
    }
    return chunk.source.toString().getBytes(ISO_8859_1);
  }

  private void value(@Nullable Object value) {
    if (value == null
        || (value instanceof Number number && !Double.isFinite(number.doubleValue()))) {
      source.append("nil");
    } else if (value instanceof Boolean || value instanceof Number) {
      source.append(value);
    } else if (value instanceof Map<?, ?> map) {
      source.append('{');
      map.forEach(this::entry);
      source.append('}');
    } else if (value instanceof Collection<?> items) {
      source.append('{');
      for (Object item : items) {
        value(item);
        source.append(',');
      }
      source.append('}');
    } else {
      string(value instanceof byte[] bytes ? bytes : value.toString().getBytes(UTF_8));
    }
  }

  private void entry(Object key, @Nullable Object value) {
    if (value != null) {
      source.append('[');
      value(key);
      source.append("]=");
      value(value);
      source.append(',');
    }
  }

  private void string(byte[] bytes) {
    source.append('"');
    for (byte each : bytes) {
      switch (each) {
        case '"', '\\' -> source.append('\\').append((char) each);
        case '\n' -> source.append("\\n");
        case '\r' -> source.append("\\r");
        default -> source.append((char) Byte.toUnsignedInt(each));
      }
    }
    source.append('"');
  }
}
