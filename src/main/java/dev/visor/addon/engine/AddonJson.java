package dev.visor.addon.engine;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object from an addon, which may hold anything. What is missing or odd reads as a default.
 */
record AddonJson(JsonObject json) {
  static AddonJson parse(String text) {
    try {
      return of(JsonParser.parseString(text));
    } catch (JsonParseException malformed) {
      return new AddonJson(new JsonObject());
    }
  }

  private static AddonJson of(@Nullable JsonElement element) {
    return new AddonJson(element instanceof JsonObject object ? object : new JsonObject());
  }

  boolean has(String key) {
    return json.has(key) && !json.get(key).isJsonNull();
  }

  String text(String key) {
    return json.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  boolean flag(String key) {
    return text(key).equals("true");
  }

  double number(String key, double least, double most) {
    double value =
        json.get(key) instanceof JsonPrimitive number && number.isNumber()
            ? number.getAsDouble()
            : 0;
    return Math.max(least, Math.min(most, value));
  }

  AddonJson group(String key) {
    return of(json.get(key));
  }

  List<AddonJson> list(String key) {
    return items(key).map(AddonJson::of).toList();
  }

  List<String> texts(String key) {
    return items(key).filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString).toList();
  }

  private Stream<JsonElement> items(String key) {
    return json.get(key) instanceof JsonArray array ? array.asList().stream() : Stream.empty();
  }
}
