package dev.visor.widget.party.layout;

import dev.visor.config.Numbers;
import dev.visor.config.Pair;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Writes a new, indented layout. */
final class XmlWriter {
  private static final double THOUSANDTHS = 1000;

  private final StringBuilder text = new StringBuilder("<?xml version=\"1.1\" ?>\n");
  private final Deque<String> open = new ArrayDeque<>();

  XmlWriter open(String name) {
    line("<" + name + ">");
    open.push(name);
    return this;
  }

  /** Opens an enabled element. */
  XmlWriter element(String name, double x, double y) {
    return open(name).put(Params.ENABLED, true).put(Params.POS, new Pair(x, y));
  }

  <T> XmlWriter put(Param<T> param, T value) {
    line("<" + param.name() + ">" + spell(value) + "</" + param.name() + ">");
    return this;
  }

  XmlWriter close() {
    String name = open.pop();
    line("</" + name + ">");
    return this;
  }

  /** Closes what is still open. */
  String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return text.toString();
  }

  private void line(String line) {
    text.append("    ".repeat(open.size())).append(line).append('\n');
  }

  static String spell(Object value) {
    if (value instanceof Double number) {
      return Numbers.format(Math.round(number * THOUSANDTHS) / THOUSANDTHS);
    }
    if (value instanceof Pair pair) {
      return spell(pair.x()) + "," + spell(pair.y());
    }
    if (value instanceof List<?> list) {
      return String.join(",", list.stream().map(XmlWriter::spell).toList());
    }
    return value.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
