package dev.visor.config;

import java.util.List;
import java.util.Optional;

/** One element of an {@link XmlDocument}. Immutable. */
public final class XmlElement {
  /**
   * Where the element lies in the document's text. For {@code <a/>} the last three are equal.
   *
   * @param contentStart just after the opening tag
   * @param contentEnd where the closing tag starts
   */
  record Span(int start, int contentStart, int contentEnd, int end) {}

  private final String name;
  private final int line;
  private final XmlText content;
  private final List<XmlElement> children;
  private final Span span;

  XmlElement(String name, int line, XmlText content, List<XmlElement> children, Span span) {
    this.name = name;
    this.line = line;
    this.content = content;
    this.children = List.copyOf(children);
    this.span = span;
  }

  /** As it is spelt in the file. */
  public String name() {
    return name;
  }

  /** The line of the opening tag, from 1. */
  public int line() {
    return line;
  }

  /**
   * The text as Windower reads it: trimmed, each run of white space one space, entities resolved,
   * CDATA as it is. Comments and children are left out.
   */
  public String text() {
    return content.read(false);
  }

  /** The same, except that a run of white space that holds a line break becomes {@code \n}. */
  public String textWithLineBreaks() {
    return content.read(true);
  }

  public boolean isCdata() {
    return content.hasCdata();
  }

  public List<XmlElement> children() {
    return children;
  }

  /** The children of that name, in any letter case. */
  public List<XmlElement> children(String childName) {
    return children.stream().filter(child -> child.name.equalsIgnoreCase(childName)).toList();
  }

  /** The last child of that name in any letter case, because of two equal keys the later wins. */
  public Optional<XmlElement> child(String childName) {
    return children(childName).stream().reduce((earlier, later) -> later);
  }

  Span span() {
    return span;
  }

  List<String> comments() {
    return content.comments();
  }

  @Override
  public String toString() {
    return "<" + name + "> on line " + line;
  }
}
