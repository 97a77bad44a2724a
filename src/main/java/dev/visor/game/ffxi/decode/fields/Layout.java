package dev.visor.game.ffxi.decode.fields;

import dev.visor.protocol.PacketField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields of one kind of packet. Sizes vary by server and year, so some fields are optional. */
public final class Layout {
  public static final int HEADER_SIZE = 4;

  /** The header counts a packet's length, its own included, in units of this many bytes. */
  public static final int SIZE_UNIT = 4;

  public static final Field OPCODE = Field.bits("opcode", 0, 9);
  public static final Field UNITS = Field.bits("units", 9, 7);
  public static final Field SYNC = Field.u16("sync", 2);

  private final int opcode;
  private final int usualSize;
  private final List<Field> fields = new ArrayList<>();
  private final List<Records> runs = new ArrayList<>();
  private final Map<Field, Field> absentIf = new HashMap<>();
  private int minimumSize = HEADER_SIZE;

  Layout(int opcode, int usualSize) {
    this.opcode = opcode;
    this.usualSize = usualSize;
  }

  Layout including(Layout common) {
    common.fields.forEach(this::add);
    return this;
  }

  Field add(Field field) {
    minimumSize = Math.max(minimumSize, field.end());
    return optional(field);
  }

  Field optional(Field field) {
    fields.add(field);
    return field;
  }

  /** An optional field that is there only while an earlier one is zero. */
  Field unless(Field flag, Field field) {
    absentIf.put(field, flag);
    return optional(field);
  }

  Records add(Records run) {
    runs.add(run);
    return run;
  }

  public List<Field> fields() {
    return List.copyOf(fields);
  }

  public List<Records> runs() {
    return List.copyOf(runs);
  }

  /** Whether a packet of this length has every field that is not optional. */
  public boolean fits(int length) {
    return length >= minimumSize;
  }

  /** A packet of the usual size with its header filled in, and all else zero. */
  public byte[] blank() {
    return blank(usualSize);
  }

  public byte[] blank(int size) {
    int units = (size + SIZE_UNIT - 1) / SIZE_UNIT;
    byte[] packet = new byte[units * SIZE_UNIT];
    OPCODE.write(packet, opcode);
    UNITS.write(packet, units);
    return packet;
  }

  /** The values of the fields that the packet has, by name. A run is a list of such maps. */
  public Map<String, Object> values(byte[] packet) {
    Map<String, Object> values = values(fields, packet, 0);
    for (Records run : runs) {
      List<Object> records = new ArrayList<>();
      for (int i = 0; i < run.countIn(packet.length); i++) {
        records.add(values(run.fields(), packet, run.at(i)));
      }
      values.put(run.name(), records);
    }
    return values;
  }

  /** The fields that the packet has, each with its place, in the order of the wire. */
  List<PacketField> locate(byte[] packet) {
    List<PacketField> found = new ArrayList<>();
    locate(fields, packet, 0, "", found);
    for (Records run : runs) {
      for (int i = 0; i < run.countIn(packet.length); i++) {
        locate(run.fields(), packet, run.at(i), run.name() + "[" + i + "].", found);
      }
    }
    found.sort(Comparator.comparingInt(PacketField::firstBit));
    return found;
  }

  private static void locate(
      List<Field> fields, byte[] packet, int base, String prefix, List<PacketField> found) {
    for (Field field : fields) {
      if (field.fits(packet.length - base)) {
        found.add(field.locate(prefix, packet, base));
      }
    }
  }

  private Map<String, Object> values(List<Field> fields, byte[] packet, int base) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : fields) {
      Field flag = absentIf.get(field);
      if (field.fits(packet.length - base) && (flag == null || flag.read(packet, base) == 0)) {
        values.put(field.name(), field.value(packet, base));
      }
    }
    return values;
  }
}
