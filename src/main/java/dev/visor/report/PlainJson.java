package dev.visor.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plain values as JSON, for the world's parts, which know no JSON library. */
final class PlainJson {
  private PlainJson() {}

  static JsonElement of(@Nullable Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof Enum<?> word) {
      return new JsonPrimitive(word.name().toLowerCase(Locale.ROOT));
    } else if (value instanceof Iterable<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(of(item)));
      return array;
    } else if (value instanceof Map<?, ?> map) {
      JsonObject object = new JsonObject();
      map.forEach((key, item) -> object.add(String.valueOf(key), of(item)));
      return object;
    }
    return value instanceof Record fields ? ofRecord(fields) : new JsonPrimitive(value.toString());
  }

  private static JsonObject ofRecord(Record fields) {
    JsonObject object = new JsonObject();
    for (RecordComponent component : fields.getClass().getRecordComponents()) {
      String key = component.getName().replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
      Method accessor = component.getAccessor();
      accessor.setAccessible(true); // a part keeps the shape of its JSON private
      try {
        object.add(key, of(accessor.invoke(fields)));
      } catch (ReflectiveOperationException fault) {
        throw new IllegalStateException("Cannot read " + component, fault);
      }
    }
    return object;
  }
}
