package dev.visor.filter;

import static java.util.Objects.requireNonNullElse;

import dev.visor.protocol.Literals;

/** Chooses packets, for the inspector and the command line. docs/inspector.md has the language. */
public interface Filter {
  Filter ALL = row -> true;

  boolean matches(Row row);

  /** An empty text lets all pass. A mistake is refused with a {@code VisorException}. */
  static Filter parse(String text) {
    return text.isBlank() ? ALL : FilterParser.parse(text);
  }

  /** Finds text in a packet's name, values or bytes. What looks like hex is tried as bytes too. */
  static Filter search(String text) {
    String wanted = text.strip();
    Filter asText = Terms.text(wanted);
    byte[] bytes = wanted.length() < 2 ? null : Literals.bytes(wanted);
    Filter asBytes = bytes == null || bytes.length == 0 ? row -> false : Terms.bytes(bytes);
    return row ->
        Terms.holds(requireNonNullElse(row.packet().name(), ""), wanted)
            || asBytes.matches(row)
            || asText.matches(row);
  }
}
