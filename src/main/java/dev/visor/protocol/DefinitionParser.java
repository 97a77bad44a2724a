package dev.visor.protocol;

import dev.visor.config.ConfigException;
import dev.visor.config.Problem;
import dev.visor.packet.Direction;
import dev.visor.protocol.Definition.Group;
import dev.visor.protocol.Definition.Part;
import dev.visor.protocol.Definition.Single;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a file of packet definitions. docs/definitions.md describes the format. */
final class DefinitionParser {
  static final String FIRST_LINE = "visor packets 1";
  private static final int LARGEST = 1 << 20;
  private static final int DEEPEST = 8;
  private static final int LONGEST_LINE = 1000;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_.\\[\\]]*");
  private static final Pattern SIZED = Pattern.compile("([^\\[]+)\\[(\\w+)]");
  private static final Pattern NUMBER_TYPE = Pattern.compile("([usi])(\\d{1,2})");

  private final Path file;
  private final Map<Kind, Definition> definitions = new HashMap<>();

  /** The packet's parts, and on top of them those of each group that is not ended yet. */
  private final Deque<List<Part>> open = new ArrayDeque<>();

  private final Set<String> numbers = new HashSet<>();
  private int line;
  private int groupLine;

  private DefinitionParser(Path file) {
    this.file = file;
  }

  static Map<Kind, Definition> parse(Path file, String text) {
    DefinitionParser parser = new DefinitionParser(file);
    boolean begun = false;
    for (String whole : text.lines().toList()) {
      parser.line++;
      List<String> words = parser.words(whole);
      if (words.isEmpty()) {
        continue;
      }
      if (begun) {
        parser.read(words);
      } else {
        parser.requireVersion(String.join(" ", words));
      }
      begun = true;
    }
    parser.requireEnded();
    return parser.definitions;
  }

  /** A packet with one field. */
  static Definition single(String type, String offset) {
    DefinitionParser parser = new DefinitionParser(Path.of(""));
    parser.open.push(new ArrayList<>());
    parser.field(List.of("value", type, "at", offset));
    return new Definition(null, true, parser.open.element());
  }

  private List<String> words(String whole) {
    int comment = whole.indexOf('#');
    String code = comment < 0 ? whole : whole.substring(0, comment);
    if (code.length() > LONGEST_LINE) {
      throw fault("a line may have " + LONGEST_LINE + " characters");
    }
    return Arrays.stream(code.split("[\\h\\v\\x1A\\x{200B}\\x{FEFF}]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private void requireVersion(String first) {
    if (!first.equalsIgnoreCase(FIRST_LINE)) {
      throw fault(
          lower(first).matches("visor packets \\d+")
              ? "this Visor reads version 1 of the format; update Visor"
              : "the first line must be " + Problem.quote(FIRST_LINE));
    }
  }

  private void requireEnded() {
    if (open.size() > 1) {
      throw new ConfigException(file, groupLine, "this group has no \"end\"");
    }
  }

  private void read(List<String> words) {
    switch (lower(words.get(0))) {
      case "in" -> packet(words, Direction.TO_CLIENT);
      case "out" -> packet(words, Direction.TO_SERVER);
      case "both" -> packet(words, Direction.TO_CLIENT, Direction.TO_SERVER);
      case "group" -> group(words);
      case "end" -> {
        if (open.size() < 2 || words.size() > 1) {
          throw fault("\"end\" stands alone, after a group's fields");
        }
        open.pop();
      }
      default -> field(words);
    }
  }

  private void packet(List<String> words, Direction... directions) {
    requireEnded();
    boolean replaces = words.size() > 2 && words.get(words.size() - 1).equalsIgnoreCase("replace");
    int count = words.size() - (replaces ? 1 : 0);
    if (count < 2 || count > 3) {
      throw fault("write: in|out|both OPCODE [NAME] [replace]");
    }
    int opcode = number(words.get(1), "an opcode", 0, Protocol.LAST_OPCODE);
    Definition definition =
        new Definition(count == 3 ? name(words.get(2)) : null, replaces, new ArrayList<>());
    for (Direction direction : directions) {
      if (definitions.put(new Kind(direction, opcode), definition) != null) {
        throw fault("packet " + words.get(1) + " is defined twice");
      }
    }
    numbers.clear();
    open.clear();
    open.push(definition.parts());
  }

  private void group(List<String> words) {
    String usage = "group NAME[COUNT] [size BYTES] [at OFFSET]";
    Map<String, String> options = options(words, Set.of("at", "size"), usage);
    Matcher sized = SIZED.matcher(words.get(1));
    if (!sized.matches()) {
      throw fault("write: " + usage);
    }
    String count = sized.group(2);
    if (Character.isDigit(count.charAt(0))) {
      count = Integer.toString(number(count, "a count", 1, LARGEST));
    } else if (!numbers.contains(lower(count))) {
      throw fault("no earlier number in this packet is called " + Problem.quote(count));
    }
    if (open.size() > DEEPEST) {
      throw fault("groups may be nested " + DEEPEST + " deep");
    }
    String size = options.get("size");
    Group group =
        new Group(
            name(sized.group(1)),
            count,
            size == null ? 0 : number(size, "a size", 1, LARGEST),
            place(options.get("at")),
            new ArrayList<>());
    add(group);
    open.push(group.parts());
    groupLine = line;
  }

  private void field(List<String> words) {
    int place = place(options(words, Set.of("at"), "NAME TYPE [at OFFSET]").get("at"));
    Single field = typed(name(words.get(0)), lower(words.get(1)), place);
    if (field.type() == FieldType.UNSIGNED || field.type() == FieldType.SIGNED) {
      numbers.add(lower(field.name()));
    } else if (place != Definition.NEXT && place % Byte.SIZE != 0) {
      throw fault("only a whole number can start inside a byte");
    }
    add(field);
  }

  private Single typed(String name, String type, int place) {
    Matcher whole = NUMBER_TYPE.matcher(type);
    if (whole.matches()) {
      return new Single(
          name,
          whole.group(1).equals("u") ? FieldType.UNSIGNED : FieldType.SIGNED,
          number(whole.group(2), "a number of bits", 1, Long.SIZE),
          place);
    }
    Matcher sized = SIZED.matcher(type);
    if (sized.matches() && List.of("text", "bytes").contains(sized.group(1))) {
      return new Single(
          name,
          sized.group(1).equals("text") ? FieldType.FIXED_TEXT : FieldType.BYTES,
          Byte.SIZE * number(sized.group(2), "a size", 1, LARGEST),
          place);
    }
    return switch (type) {
      case "float" -> new Single(name, FieldType.FLOAT, Float.SIZE, place);
      case "vector" -> new Single(name, FieldType.VECTOR, 3 * Float.SIZE, place);
      case "ipv4" -> new Single(name, FieldType.IPV4, Integer.SIZE, place);
      case "text" -> new Single(name, FieldType.TEXT, 0, place);
      case "sized_text" -> new Single(name, FieldType.SIZED_TEXT, 0, place);
      case "packed_guid" -> new Single(name, FieldType.PACKED_GUID, 0, place);
      case "bytes" -> new Single(name, FieldType.BYTES, 0, place);
      default ->
          throw fault(
              "there is no type "
                  + Problem.quote(type)
                  + "; use u1 to u64, s1 to s64, float, vector, ipv4, text, text[N], sized_text, packed_guid, bytes or bytes[N]");
    };
  }

  private void add(Part part) {
    if (open.isEmpty()) {
      throw fault("fields come after a line such as \"in 0x0DF\"");
    }
    open.element().add(part);
  }

  /** The pairs of words that follow the first two. */
  private Map<String, String> options(List<String> words, Set<String> known, String usage) {
    if (words.size() % 2 != 0) {
      throw fault("write: " + usage);
    }
    Map<String, String> options = new HashMap<>();
    for (int i = 2; i < words.size(); i += 2) {
      String key = lower(words.get(i));
      if (!known.contains(key) || options.put(key, words.get(i + 1)) != null) {
        throw fault("write: " + usage);
      }
    }
    return options;
  }

  private int place(@Nullable String offset) {
    if (offset == null) {
      return Definition.NEXT;
    }
    String[] parts = offset.split("\\.", 2);
    return Byte.SIZE * number(parts[0], "an offset", 0, LARGEST)
        + (parts.length == 1 ? 0 : number(parts[1], "a bit", 0, Byte.SIZE - 1));
  }

  private String name(String word) {
    if (!NAME.matcher(word).matches()) {
      throw fault(
          Problem.quote(word)
              + " is no name: begin with a letter, and go on with letters, digits and _");
    }
    return word;
  }

  private int number(String word, String what, int least, int most) {
    Long number = Literals.whole(word);
    if (number == null || number < least || number > most) {
      throw fault(
          "expected "
              + what
              + " from "
              + least
              + " to "
              + most
              + ", but found "
              + Problem.quote(word));
    }
    return number.intValue();
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  private ConfigException fault(String cause) {
    return new ConfigException(file, line, cause);
  }
}
