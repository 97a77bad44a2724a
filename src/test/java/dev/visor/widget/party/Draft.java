package dev.visor.widget.party;

import java.util.LinkedHashMap;
import java.util.Map;

/** Writes a layout in few words. Every element that is named is enabled, and so are its parents. */
final class Draft {
  private final Map<String, Draft> children = new LinkedHashMap<>();
  private final Map<String, String> keys = new LinkedHashMap<>();

  /**
   * @param settings each as {@code key=value}
   */
  Draft on(String path, String... settings) {
    Draft element = this;
    for (String name : path.split("/", -1)) {
      element = element.children.computeIfAbsent(name, unused -> new Draft());
      if (!name.equals("partyList") && !name.equals("colors")) {
        element.keys.putIfAbsent("enabled", "true");
      }
    }
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      element.keys.put(parts[0], parts[1]);
    }
    return this;
  }

  Draft row(String path, String... settings) {
    return on("partyList/listItem/" + path, settings);
  }

  /** One key to a line. */
  String xml() {
    return "<settings><global>\n" + content() + "</global></settings>\n";
  }

  private String content() {
    StringBuilder text = new StringBuilder();
    keys.forEach((key, value) -> text.append("<%s>%s</%1$s>\n".formatted(key, value)));
    children.forEach(
        (name, child) -> text.append("<%s>%s</%1$s>\n".formatted(name, child.content())));
    return text.toString();
  }
}
