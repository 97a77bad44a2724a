package dev.visor.protocol;

import dev.visor.protocol.Condition.Test;
import dev.visor.protocol.Definition.Branch;
import dev.visor.protocol.Definition.Choice;
import dev.visor.protocol.Definition.Form;
import dev.visor.protocol.Definition.Group;
import dev.visor.protocol.Definition.Part;
import dev.visor.protocol.Definition.Single;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a definition's fields in one packet. Those that are absent or do not fit are left out. */
final class FieldReader {
  /** Ends the work on a count that is rubbish. */
  private static final int MOST_STEPS = 20_000;

  /**
   * The packet, or one record in it.
   *
   * @param base the bit from which its offsets count
   * @param path what its fields' paths begin with
   * @param first whether its fields also go by their bare names
   * @param object where JSON has its fields, or null if JSON is not wanted
   * @param objectPath how many characters of a path lead to that object
   */
  private record Scope(
      long base,
      String path,
      boolean first,
      @Nullable Map<String, Object> object,
      int objectPath) {}

  private final Protocol protocol;
  private final byte[] bytes;
  private final @Nullable Map<String, Object> json;
  private final List<PacketField> found = new ArrayList<>();
  private final Map<String, Long> numbers = new HashMap<>();
  private long bit;
  private int steps;

  private FieldReader(Protocol protocol, byte[] bytes, @Nullable Map<String, Object> json) {
    this.protocol = protocol;
    this.bytes = bytes;
    this.json = json;
  }

  /** In the order of the definition. */
  static List<PacketField> read(Protocol protocol, Definition definition, byte[] packet) {
    return new FieldReader(protocol, packet, null).readPacket(definition);
  }

  static Map<String, Object> values(Protocol protocol, Definition definition, byte[] packet) {
    Map<String, Object> values = new LinkedHashMap<>();
    new FieldReader(protocol, packet, values).readPacket(definition);
    return values;
  }

  private List<PacketField> readPacket(Definition definition) {
    bit = (long) protocol.headerSize() * Byte.SIZE;
    long base = (long) protocol.envelopeSize() * Byte.SIZE;
    readAll(definition.parts(), new Scope(base, "", true, json, 0));
    return found;
  }

  private void readAll(List<Part> parts, Scope scope) {
    for (int i = 0; i < parts.size() && steps++ < MOST_STEPS; i++) {
      Part part = parts.get(i);
      if (part instanceof Single single) {
        moveTo(scope, single.place());
        readSingle(single, scope);
      } else if (part instanceof Group group) {
        moveTo(scope, group.place());
        readGroup(group, scope);
      } else if (part instanceof Choice choice) {
        readChoice(choice, scope);
      }
    }
  }

  private void moveTo(Scope scope, int place) {
    bit = place == Definition.NEXT ? bit : scope.base() + place;
  }

  private void readChoice(Choice choice, Scope scope) {
    Branch taken = null;
    for (int i = 0; i < choice.branches().size() && taken == null && steps++ < MOST_STEPS; i++) {
      Branch branch = choice.branches().get(i);
      taken = branch.condition().holds(test -> number(test, scope)) ? branch : null;
    }
    numbers.keySet().removeAll(choice.keys());
    if (taken != null) {
      readAll(taken.parts(), scope);
    }
  }

  private @Nullable Long number(Test test, Scope scope) {
    Single subject = test.subject();
    if (test.named()) {
      return numbers.get(subject.key());
    }
    long first = scope.base() + subject.place();
    Form form = subject.form();
    return first + form.bits() > end() ? null : (Long) value(form.type(), (int) first, form.bits());
  }

  private void readGroup(Group group, Scope scope) {
    long count =
        group.counter() == null ? group.count() : numbers.getOrDefault(group.counter(), 0L);
    String name = scope.path() + group.name();
    List<Object> records = null;
    if (group.list() && scope.object() != null) {
      records = new ArrayList<>();
      scope.object().put(name.substring(scope.objectPath()), records);
    }
    for (int i = 0; i < count && bit < end() && steps++ < MOST_STEPS; i++) {
      String path = name + "[" + i + "].";
      boolean first = scope.first() && group.first() && i == 0;
      long start = bit;
      if (records == null) {
        readAll(group.parts(), new Scope(start, path, first, scope.object(), scope.objectPath()));
      } else {
        Map<String, Object> record = new LinkedHashMap<>();
        int before = found.size();
        readAll(group.parts(), new Scope(start, path, first, record, path.length()));
        if (found.size() > before || bit <= end()) {
          records.add(record);
        }
      }
      bit = group.size() == 0 ? bit : start + (long) group.size() * Byte.SIZE;
    }
  }

  private long end() {
    return (long) bytes.length * Byte.SIZE;
  }

  private void readSingle(Single single, Scope scope) {
    Form form = single.form();
    FieldType type = form.type();
    if (!form.isWholeNumber()) {
      bit = (bit + Byte.SIZE - 1) / Byte.SIZE * Byte.SIZE;
    }
    long bits =
        bit >= end() || form.bits() > 0
            ? form.bits()
            : Byte.SIZE * size(type, (int) (bit / Byte.SIZE));
    if (type == FieldType.FIXED_TEXT && bit < end() && bit + bits > end()) {
      type = FieldType.TEXT;
      bits = end() - bit;
    }
    if (bit < end() && bit + bits <= end()) {
      Object value =
          form.coded()
              ? protocol.gameText(bytes, (int) (bit / Byte.SIZE), (int) ((bit + bits) / Byte.SIZE))
              : value(type, (int) bit, (int) bits);
      boolean top = scope.path().isEmpty();
      String path = top ? single.name() : scope.path().concat(single.name());
      String alias = scope.first() && !top ? single.name() : null;
      add(new PacketField(path, type, (int) bit, (int) bits, value, alias), scope);
      if (value instanceof Long number) {
        numbers.put(single.key(), number);
      }
    } else {
      numbers.remove(single.key());
    }
    bit += bits;
  }

  private void add(PacketField field, Scope scope) {
    found.add(field);
    if (json != null && scope.object() != null) {
      scope.object().put(field.path().substring(scope.objectPath()), field.jsonValue());
      if (field.alias() != null) {
        json.putIfAbsent(field.alias(), field.jsonValue());
      }
    }
  }

  private long size(FieldType type, int at) {
    return switch (type) {
      case TEXT -> Math.min(zero(at, bytes.length) + 1, bytes.length) - at;
      case PACKED_GUID -> 1 + Integer.bitCount(bytes[at] & 0xFF);
      case SIZED_TEXT ->
          Integer.BYTES
              + (at + Integer.BYTES > bytes.length ? 0 : unsigned(at * Byte.SIZE, Integer.SIZE));
      default -> bytes.length - at;
    };
  }

  private Object value(FieldType type, int first, int bits) {
    int at = first / Byte.SIZE;
    int end = at + bits / Byte.SIZE;
    return switch (type) {
      case UNSIGNED -> unsigned(first, bits);
      case SIGNED -> unsigned(first, bits) << (Long.SIZE - bits) >> (Long.SIZE - bits);
      case PACKED_GUID -> guid(at);
      case FLOAT -> real(first);
      case VECTOR -> List.of(real(first), real(first + Float.SIZE), real(first + 2 * Float.SIZE));
      case IPV4 ->
          IntStream.range(at, end)
              .mapToObj(i -> Integer.toString(bytes[i] & 0xFF))
              .collect(Collectors.joining("."));
      case TEXT, FIXED_TEXT -> text(at, end);
      case SIZED_TEXT -> text(at + Integer.BYTES, end);
      case BYTES, DERIVED -> HexFormat.of().formatHex(bytes, at, end);
    };
  }

  private long unsigned(int first, int bits) {
    int at = first / Byte.SIZE;
    long value = Byte.toUnsignedLong(bytes[at]) >>> (first % Byte.SIZE);
    for (int have = Byte.SIZE - first % Byte.SIZE; have < bits; have += Byte.SIZE) {
      value |= Byte.toUnsignedLong(bytes[++at]) << have;
    }
    return value & -1L >>> (Long.SIZE - bits);
  }

  private float real(int first) {
    return Float.intBitsToFloat((int) unsigned(first, Float.SIZE));
  }

  private long guid(int at) {
    long guid = 0;
    int next = at + 1;
    for (int i = 0; i < Long.BYTES; i++) {
      if ((bytes[at] >> i & 1) != 0) {
        guid |= (bytes[next++] & 0xFFL) << (i * Byte.SIZE);
      }
    }
    return guid;
  }

  private String text(int from, int to) {
    return new String(bytes, from, zero(from, to) - from, protocol.charset());
  }

  private int zero(int from, int to) {
    int at = from;
    while (at < to && bytes[at] != 0) {
      at++;
    }
    return at;
  }
}
