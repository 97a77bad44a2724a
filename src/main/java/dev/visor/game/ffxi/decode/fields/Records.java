package dev.visor.game.ffxi.decode.fields;

import java.util.ArrayList;
import java.util.List;

/** A run of equal records in a packet. Its fields' offsets count from the start of a record. */
public final class Records {
  private final String name;
  private final int offset;
  private final int size;
  private final int count;
  private final List<Field> fields = new ArrayList<>();

  Records(String name, int offset, int size, int count) {
    this.name = name;
    this.offset = offset;
    this.size = size;
    this.count = count;
  }

  Field add(Field field) {
    fields.add(field);
    return field;
  }

  public String name() {
    return name;
  }

  public List<Field> fields() {
    return List.copyOf(fields);
  }

  /** Where a record starts: the base for its fields. */
  public int at(int record) {
    return offset + record * size;
  }

  public int count() {
    return count;
  }

  /** How many whole records a packet of this length holds. */
  public int countIn(int length) {
    return Math.max(0, Math.min(count, (length - offset) / size));
  }
}
