package dev.visor.report;

import com.google.gson.JsonElement;
import java.util.HexFormat;

/** JSON as one line of plain ASCII, which no terminal acts on and every code page can hold. */
public final class JsonLine {
  private JsonLine() {}

  public static String of(JsonElement json) {
    String text = json.toString();
    StringBuilder line = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= '~') {
        line.append(c);
      } else {
        line.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return line.toString();
  }
}
