package dev.visor.config;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads Windower's XML dialect, which a conforming parser rejects. Used once. */
final class XmlParser {
  static final String NAME = "[^\\s<>/=!?\"'&]{1,200}+";

  private static final int MAX_WARNINGS = 100;
  private static final String ATTRIBUTE =
      NAME + "(?:\\s*+=\\s*+(?:\"[^\"<]*+\"|'[^'<]*+'|[^\\s<>/]++))?+";
  private static final Pattern OPENER =
      Pattern.compile("<(" + NAME + ")(?:\\s++" + ATTRIBUTE + "){0,100}+\\s*+(/?)>");
  private static final Pattern CLOSER = Pattern.compile("</\\s*+(" + NAME + ")\\s*+>");
  private static final String CDATA_START = "<![CDATA[";
  private static final char END_OF_FILE_MARK = 0x1A;

  /** An element whose closer has not come yet. */
  private record Open(
      String name, int start, int contentStart, XmlText text, List<XmlElement> children) {}

  private final Path file;
  private final String source;
  private final Set<String> textFields = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final int[] lineEnds;
  private final Matcher opener;
  private final Matcher closer;
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<Problem> warnings = new ArrayList<>();
  private @Nullable XmlElement root;
  private int elements;
  private int at;

  XmlParser(Path file, String source, Set<String> textFields) {
    this.file = file;
    this.source = source;
    this.textFields.addAll(textFields);
    lineEnds =
        IntStream.range(0, source.length())
            .filter(
                i ->
                    source.charAt(i) == '\n'
                        || (source.charAt(i) == '\r' && !source.startsWith("\n", i + 1)))
            .toArray();
    opener = OPENER.matcher(source);
    closer = CLOSER.matcher(source);
  }

  List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  XmlElement parse() {
    while (at < source.length()) {
      Open current = open.peek();
      if (current == null) {
        readOutsideRoot();
      } else if (!readText(current)) {
        if (textFields.contains(current.name)) {
          readTagInTextField(current);
        } else {
          readTag(current);
        }
      }
    }
    Open unclosed = open.peek();
    if (unclosed != null) {
      throw notClosed(unclosed, "the end of the file");
    }
    if (root == null) {
      throw new ConfigException(
          file, 1, source.isBlank() ? "the file is empty" : "the file holds no XML element");
    }
    return root;
  }

  private void readOutsideRoot() {
    char c = source.charAt(at);
    if (Character.isWhitespace(c)
        || c == '\uFEFF'
        || (root != null && (c == 0 || c == END_OF_FILE_MARK))) {
      at++;
    } else if (source.startsWith("<!--", at)) {
      skip("<!--", "-->", "comment");
    } else if (source.startsWith("<?", at)) {
      skip("<?", ">", "declaration");
    } else if (root != null) {
      throw error(
          at,
          excerpt() + " follows the closing </" + root.name() + ">; move it inside or remove it");
    } else if (sees(opener)) {
      openElement();
    } else {
      throw malformed();
    }
  }

  /** Takes text, a comment or CDATA. Returns false at anything else that starts with a bracket. */
  private boolean readText(Open current) {
    if (source.charAt(at) != '<') {
      int next = source.indexOf('<', at);
      takeText(current, next < 0 ? source.length() : next);
    } else if (source.startsWith("<!--", at)) {
      current.text.addComment("<!--" + skip("<!--", "-->", "comment") + "-->");
    } else if (source.startsWith(CDATA_START, at)) {
      current.text.addCdata(skip(CDATA_START, "]]>", "CDATA section"));
    } else {
      return false;
    }
    return true;
  }

  private void readTag(Open current) {
    if (sees(closer)) {
      closeElement(current, closer.group(1), closer.end());
    } else if (sees(opener)) {
      openElement();
    } else if (source.startsWith("<?", at)) {
      skip("<?", ">", "declaration");
    } else {
      throw malformed();
    }
  }

  /** In a text field, tags are the game's placeholders, unless they belong to the file. */
  private void readTagInTextField(Open field) {
    if (sees(closer)) {
      String name = closer.group(1);
      int end = closer.end();
      if (name.equalsIgnoreCase(field.name) || !ownCloserComesNext(field, end)) {
        closeElement(field, name, end);
        return;
      }
    } else if (sees(opener) && textFields.contains(opener.group(1))) {
      if (!opener.group(1).equalsIgnoreCase(field.name)) {
        throw notClosed(field, "<" + opener.group(1) + "> on line " + lineOf(at));
      }
      warn(at, "read " + opener.group() + " as </" + field.name + ">");
      finish(open.pop(), at, opener.end());
      return;
    }
    takeText(field, at + 1);
  }

  private boolean ownCloserComesNext(Open field, int from) {
    for (int i = source.indexOf('<', from); i >= 0; i = source.indexOf('<', i + 1)) {
      if (closer.region(i, source.length()).lookingAt()) {
        return closer.group(1).equalsIgnoreCase(field.name);
      }
      if (opener.region(i, source.length()).lookingAt() && textFields.contains(opener.group(1))) {
        return false;
      }
    }
    return false;
  }

  private void openElement() {
    if (open.size() >= XmlDocument.MAX_DEPTH) {
      throw error(at, "elements are nested deeper than the limit of " + XmlDocument.MAX_DEPTH);
    }
    if (++elements > XmlDocument.MAX_ELEMENTS) {
      throw error(at, "the file has more elements than the limit of " + XmlDocument.MAX_ELEMENTS);
    }
    Open element = new Open(opener.group(1), at, opener.end(), new XmlText(), new ArrayList<>());
    if (opener.group(2).isEmpty()) {
      open.push(element);
      at = opener.end();
    } else {
      finish(element, opener.end(), opener.end());
    }
  }

  private void closeElement(Open current, String name, int end) {
    if (!name.equalsIgnoreCase(current.name)) {
      if (open.stream().anyMatch(outer -> outer.name.equalsIgnoreCase(name))) {
        throw notClosed(current, "</" + name + "> on line " + lineOf(at));
      }
      if (textFields.isEmpty()) {
        throw error(
            at,
            "</"
                + name
                + "> does not match <"
                + current.name
                + "> on line "
                + lineOf(current.start)
                + "; write </"
                + current.name
                + ">");
      }
    }
    if (!name.equals(current.name)) {
      warn(at, "read </" + name + "> as </" + current.name + ">");
    }
    finish(open.pop(), at, end);
  }

  private void finish(Open element, int contentEnd, int end) {
    XmlElement done =
        new XmlElement(
            element.name,
            lineOf(element.start),
            element.text,
            element.children,
            new XmlElement.Span(element.start, element.contentStart, contentEnd, end));
    Open parent = open.peek();
    if (parent == null) {
      root = done;
    } else {
      parent.children.add(done);
    }
    at = end;
  }

  private void takeText(Open current, int end) {
    current.text.addPlain(source, at, end);
    at = end;
  }

  /** Steps over a section and returns what lies between its marks. */
  private String skip(String startMark, String endMark, String what) {
    int start = at + startMark.length();
    int end = source.indexOf(endMark, start);
    if (end < 0) {
      throw error(at, "this " + what + " never ends; add " + endMark);
    }
    at = end + endMark.length();
    return source.substring(start, end);
  }

  private boolean sees(Matcher tag) {
    return tag.region(at, source.length()).lookingAt();
  }

  private ConfigException malformed() {
    if (source.regionMatches(true, at, "<!DOCTYPE", 0, "<!DOCTYPE".length())
        || source.startsWith("<!ENTITY", at)) {
      return error(at, "DTDs and entity definitions are not supported; remove this one");
    }
    if (open.isEmpty()) {
      return error(at, "expected an opening tag such as <settings>, but found " + excerpt());
    }
    return error(at, excerpt() + " is not a whole tag; complete it, or write &lt; for a < in text");
  }

  private ConfigException notClosed(Open element, String where) {
    return error(
        element.start,
        "<" + element.name + "> is not closed before " + where + "; add </" + element.name + ">");
  }

  private String excerpt() {
    int line = lineOf(at);
    return Problem.quote(
        source
            .substring(at, line <= lineEnds.length ? lineEnds[line - 1] : source.length())
            .strip());
  }

  private void warn(int offset, String cause) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(Problem.warning(file, lineOf(offset), cause));
    }
  }

  private ConfigException error(int offset, String cause) {
    return new ConfigException(file, lineOf(offset), cause);
  }

  private int lineOf(int offset) {
    int found = Arrays.binarySearch(lineEnds, offset);
    return (found >= 0 ? found : -found - 1) + 1;
  }
}
