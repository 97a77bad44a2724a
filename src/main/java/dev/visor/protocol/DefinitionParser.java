package dev.visor.protocol;

import dev.visor.config.Problem;
import dev.visor.packet.Direction;
import dev.visor.protocol.Definition.Branch;
import dev.visor.protocol.Definition.Choice;
import dev.visor.protocol.Definition.Group;
import dev.visor.protocol.Definition.Part;
import dev.visor.protocol.Definition.Single;
import dev.visor.protocol.Definition.Sizes;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Reads a file of packet definitions. docs/definitions.md describes the format. */
final class DefinitionParser {
  static final String FIRST_LINE = "visor packets 1";
  private static final int DEEPEST = 8;

  /** A group, or a branch of this choice, that has not met its end yet. */
  private record Block(Line start, @Nullable Choice choice, List<Part> parts) {}

  private final Map<Long, Definition> definitions = new HashMap<>();

  // Of the packet that is being read.
  private final Set<Long> headings = new HashSet<>();
  private final List<Part> parts = new ArrayList<>();
  private final Deque<Block> open = new ArrayDeque<>();
  private final Map<String, Single> numbers = new HashMap<>();
  private @Nullable String name;
  private boolean replaces;
  private @Nullable Sizes sizes;

  private DefinitionParser() {}

  static Map<Long, Definition> parse(Path file, String text) {
    DefinitionParser parser = new DefinitionParser();
    boolean begun = false;
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      Line line = Line.of(file, ++number, lines.next());
      if (line.words().isEmpty()) {
        continue;
      }
      if (begun) {
        parser.read(line);
      } else {
        requireVersion(line);
      }
      begun = true;
    }
    parser.endPacket();
    return parser.definitions;
  }

  /** A packet with one field. */
  static Definition single(String type, String offset) {
    Line line = new Line(Path.of(""), 0, List.of());
    return new Definition(null, true, null, List.of(line.field("value", "value", type, offset)));
  }

  private static void requireVersion(Line line) {
    String first = String.join(" ", line.words()).toLowerCase(Locale.ROOT);
    if (!first.equals(FIRST_LINE)) {
      throw line.fault(
          first.matches("visor packets \\d+")
              ? "this Visor reads version 1 of the format; update Visor"
              : "the first line must be " + Problem.quote(FIRST_LINE));
    }
  }

  private void read(Line line) {
    switch (line.keyword(0)) {
      case "in" -> packet(line, Direction.TO_CLIENT);
      case "out" -> packet(line, Direction.TO_SERVER);
      case "both" -> packet(line, Direction.TO_CLIENT, Direction.TO_SERVER);
      case "group" -> group(line);
      case "end" -> end(line);
      case "if", "else", "size", "bridge" -> readUnreserved(line);
      default -> field(line);
    }
  }

  /** These words are also free to name a field. */
  private void readUnreserved(Line line) {
    String word = line.keyword(0);
    boolean numbered = !line.keyword(1).isEmpty() && Character.isDigit(line.keyword(1).charAt(0));
    if (word.equals("if") && !line.isField()) {
      choice(line);
    } else if (word.equals("else") && !line.isField()) {
      otherwise(line);
    } else if (word.equals("size") && numbered) {
      sizes(line);
    } else if (word.equals("bridge") && numbered) {
      packet(line, Direction.FROM_BRIDGE);
    } else {
      field(line);
    }
  }

  private void packet(Line line, Direction... directions) {
    endPacket();
    List<String> words = line.words();
    replaces = words.size() > 2 && line.keyword(words.size() - 1).equals("replace");
    int count = words.size() - (replaces ? 1 : 0);
    if (count < 2 || count > 3) {
      throw line.fault("write: in|out|both OPCODE [NAME] [replace]");
    }
    for (String word : words.get(1).split(",", -1)) {
      int opcode = line.number(word, "an opcode", 0, Protocol.LAST_OPCODE);
      for (Direction direction : directions) {
        long key = Definition.heading(direction, opcode);
        if (definitions.containsKey(key) || !headings.add(key)) {
          throw line.fault("packet " + word + " is defined twice");
        }
      }
    }
    name = count == 3 ? line.name(words.get(2)) : null;
  }

  private void endPacket() {
    Block block = open.peek();
    if (block != null) {
      throw block
          .start()
          .fault("this " + (block.choice() == null ? "group" : "\"if\"") + " has no \"end\"");
    }
    Definition definition = new Definition(name, replaces, sizes, List.copyOf(parts));
    for (long key : headings) {
      definitions.put(key, definition);
    }
    headings.clear();
    parts.clear();
    numbers.clear();
    sizes = null;
  }

  private void sizes(Line line) {
    String least = line.options(Set.of("least"), Set.of(), "size BYTES [least BYTES]").get("least");
    if (headings.isEmpty() || !parts.isEmpty() || sizes != null) {
      throw line.fault("a packet's size comes once, before its fields");
    }
    int usual = line.number(line.words().get(1), "a size", 1, Line.LARGEST);
    sizes = new Sizes(usual, least == null ? 0 : line.number(least, "a size", 1, usual));
  }

  private void group(Line line) {
    String usage = "group NAME[COUNT] [size BYTES] [at OFFSET]";
    Map<String, String> options =
        line.options(Set.of("at", "size"), Set.of("list", "first"), usage);
    Matcher sized = Line.SIZED.matcher(line.words().get(1));
    if (!sized.matches()) {
      throw line.fault("write: " + usage);
    }
    String count = sized.group(2);
    boolean fixed = Character.isDigit(count.charAt(0));
    String size = options.get("size");
    Group group =
        new Group(
            line.name(sized.group(1)),
            fixed ? null : line.earlier(numbers, count).key(),
            fixed ? line.number(count, "a count", 1, Line.LARGEST) : 0,
            size == null ? 0 : line.number(size, "a size", 1, Line.LARGEST),
            line.place(options.get("at")),
            options.containsKey("list"),
            options.containsKey("first"),
            new ArrayList<>());
    add(line, group);
    begin(new Block(line, null, group.parts()));
  }

  private void choice(Line line) {
    Choice choice = new Choice(new ArrayList<>(), new HashSet<>());
    add(line, choice);
    branch(line, choice, ConditionParser.parse(line, 1, numbers));
  }

  private void otherwise(Line line) {
    Choice choice = open.isEmpty() ? null : open.element().choice();
    if (choice == null) {
      throw line.fault("\"else\" belongs between an \"if\" and its \"end\"");
    }
    List<Branch> branches = choice.branches();
    if (branches.get(branches.size() - 1).condition().isAlways()) {
      throw line.fault("this \"if\" has had its last \"else\"");
    }
    boolean plain = line.words().size() == 1;
    if (!plain && !line.keyword(1).equals("if")) {
      throw line.fault("write: else [if CONDITION]");
    }
    branch(
        open.pop().start(),
        choice,
        plain ? Condition.ALWAYS : ConditionParser.parse(line, 2, numbers));
  }

  private void branch(Line start, Choice choice, Condition condition) {
    Branch branch = new Branch(condition, new ArrayList<>());
    choice.branches().add(branch);
    begin(new Block(start, choice, branch.parts()));
  }

  private void begin(Block block) {
    boolean group = block.choice() == null;
    int depth = 0;
    for (Block outer : open) {
      depth += (outer.choice() == null) == group ? 1 : 0;
    }
    if (depth == DEEPEST) {
      throw block
          .start()
          .fault((group ? "groups" : "conditions") + " may be nested " + DEEPEST + " deep");
    }
    open.push(block);
  }

  private void end(Line line) {
    if (open.isEmpty() || line.words().size() > 1) {
      throw line.fault("\"end\" stands alone, after the fields of a group or an \"if\"");
    }
    open.pop();
  }

  private void field(Line line) {
    Map<String, String> options =
        line.options(Set.of("at", "as"), Set.of(), "NAME TYPE [at OFFSET]");
    String word = line.words().get(0);
    Single field =
        line.field(word, options.getOrDefault("as", word), line.keyword(1), options.get("at"));
    add(line, field);
    if (field.form().isWholeNumber() && numbers.put(field.key(), field) == null) {
      for (Block block : open) {
        if (block.choice() != null) {
          block.choice().keys().add(field.key());
        }
      }
    }
  }

  private void add(Line line, Part part) {
    if (headings.isEmpty()) {
      throw line.fault("fields come after a line such as \"in 0x0DF\"");
    }
    (open.isEmpty() ? parts : open.element().parts()).add(part);
  }
}
