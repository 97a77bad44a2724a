package dev.visor.protocol;

import dev.visor.config.ConfigException;
import dev.visor.config.Problem;
import dev.visor.protocol.Definition.Form;
import dev.visor.protocol.Definition.Single;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One line of a file of definitions, and what its words can be. A mistake names the line. */
record Line(Path file, int number, List<String> words) {
  static final int LARGEST = 1 << 20;
  static final Pattern SIZED = Pattern.compile("([^\\[]+)\\[(\\w+)]");
  private static final int LONGEST = 1000;
  private static final Pattern GAP = Pattern.compile("[\\h\\v\\x1A\\x{200B}\\x{FEFF}]+");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_.\\[\\]]*");
  private static final Pattern NUMBER_TYPE = Pattern.compile("([usi])(\\d{1,2})");

  static Line of(Path file, int number, String text) {
    int comment = text.indexOf('#');
    String code = comment < 0 ? text : text.substring(0, comment);
    if (code.length() > LONGEST) {
      throw new ConfigException(file, number, "a line may have " + LONGEST + " characters");
    }
    List<String> words = new ArrayList<>();
    for (String word : GAP.split(code, -1)) {
      int last = words.size() - 1;
      // A list with commas is one word, however it is spaced.
      if (last >= 0 && (word.startsWith(",") || words.get(last).endsWith(","))) {
        words.set(last, words.get(last) + word);
      } else if (!word.isEmpty()) {
        words.add(word);
      }
    }
    return new Line(file, number, words);
  }

  /** In lower case, and empty past the last word. */
  String keyword(int index) {
    return index < words.size() ? lower(words.get(index)) : "";
  }

  /** Whether it reads as {@code NAME TYPE [at OFFSET]}, whatever the name is. */
  boolean isField() {
    return (words.size() == 2 || (words.size() == 4 && keyword(2).equals("at")))
        && formOrNull(keyword(1)) != null;
  }

  /** What follows the first two words: pairs of words, and switches, whose value is empty. */
  Map<String, String> options(Set<String> paired, Set<String> switches, String usage) {
    Map<String, String> options = new HashMap<>();
    int next = 2;
    while (next < words.size()) {
      String key = keyword(next++);
      boolean pair = paired.contains(key) && next < words.size();
      if (!(pair || switches.contains(key))
          || options.put(key, pair ? words.get(next++) : "") != null) {
        throw fault("write: " + usage);
      }
    }
    if (words.size() < 2) {
      throw fault("write: " + usage);
    }
    return options;
  }

  Single field(String name, String handle, String type, @Nullable String offset) {
    int place = place(offset);
    Single field = new Single(name(name), lower(name), name(handle), form(lower(type)), place);
    if (!field.form().isWholeNumber() && place != Definition.NEXT && place % Byte.SIZE != 0) {
      throw fault("only a whole number can start inside a byte");
    }
    return field;
  }

  private Form form(String type) {
    Form form = formOrNull(type);
    if (form == null) {
      throw fault(
          "there is no type "
              + Problem.quote(type)
              + "; use u1 to u64, s1 to s64, float, vector, ipv4, text, text[N], game_text[N], sized_text, packed_guid, bytes or bytes[N]");
    }
    return form;
  }

  private @Nullable Form formOrNull(String type) {
    Matcher whole = NUMBER_TYPE.matcher(type);
    if (whole.matches()) {
      return new Form(
          whole.group(1).equals("u") ? FieldType.UNSIGNED : FieldType.SIGNED,
          number(whole.group(2), "a number of bits", 1, Long.SIZE),
          false);
    }
    Matcher sized = SIZED.matcher(type);
    if (sized.matches() && List.of("text", "game_text", "bytes").contains(sized.group(1))) {
      return new Form(
          sized.group(1).equals("bytes") ? FieldType.BYTES : FieldType.FIXED_TEXT,
          Byte.SIZE * number(sized.group(2), "a size", 1, LARGEST),
          sized.group(1).equals("game_text"));
    }
    return switch (type) {
      case "float" -> new Form(FieldType.FLOAT, Float.SIZE, false);
      case "vector" -> new Form(FieldType.VECTOR, 3 * Float.SIZE, false);
      case "ipv4" -> new Form(FieldType.IPV4, Integer.SIZE, false);
      case "text" -> new Form(FieldType.TEXT, 0, false);
      case "sized_text" -> new Form(FieldType.SIZED_TEXT, 0, false);
      case "packed_guid" -> new Form(FieldType.PACKED_GUID, 0, false);
      case "bytes" -> new Form(FieldType.BYTES, 0, false);
      default -> null;
    };
  }

  int place(@Nullable String offset) {
    if (offset == null) {
      return Definition.NEXT;
    }
    String[] parts = offset.split("\\.", 2);
    return Byte.SIZE * number(parts[0], "an offset", 0, LARGEST)
        + (parts.length == 1 ? 0 : number(parts[1], "a bit", 0, Byte.SIZE - 1));
  }

  String name(String word) {
    if (!NAME.matcher(word).matches()) {
      throw fault(
          Problem.quote(word)
              + " is no name: begin with a letter, and go on with letters, digits and _");
    }
    return word;
  }

  int number(String word, String what, int least, int most) {
    Long value = Literals.whole(word);
    if (value == null || value < least || value > most) {
      throw expected(what + " from " + least + " to " + most, word);
    }
    return value.intValue();
  }

  /** The one of these fields, which are by key, that the word names. */
  Single earlier(Map<String, Single> numbers, String word) {
    Single field = numbers.get(lower(word));
    if (field == null) {
      throw fault("no earlier number in this packet is called " + Problem.quote(word));
    }
    return field;
  }

  ConfigException expected(String what, String found) {
    return fault("expected " + what + ", but found " + Problem.quote(found));
  }

  ConfigException fault(String cause) {
    return new ConfigException(file, number, cause);
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
