package dev.visor.game.ffxi.decode.fields;

import dev.visor.protocol.Definition;
import dev.visor.protocol.Outline;
import dev.visor.protocol.PacketField;
import dev.visor.protocol.Protocol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One entry of packets.txt. Sizes vary by server and year, so a packet may lack later fields. */
public final class Layout {
  public static final int HEADER_SIZE = 4;

  /** The header counts a packet's length, its own included, in units of this many bytes. */
  public static final int SIZE_UNIT = 4;

  public static final Field OPCODE = new Field("opcode", Field.Type.UNSIGNED, 0, 9);
  public static final Field UNITS = new Field("units", Field.Type.UNSIGNED, 9, 7);
  public static final Field SYNC = new Field("sync", Field.Type.UNSIGNED, 16, 16);

  static final int LAST_OPCODE = 0x1FF;
  static final int LONGEST = 0x7F * SIZE_UNIT;

  private static final Protocol PROTOCOL = new FfxiProtocol();

  private final int opcode;
  private final Definition definition;
  private final Outline outline;

  Layout(int opcode, Definition definition) {
    this.opcode = opcode;
    this.definition = definition;
    outline = definition.outline(PROTOCOL);
  }

  /**
   * A handle to keep in a constant. It reads its place in any packet that it {@link Field#fits},
   * and leaves the entry's conditions to the caller. Throws if the field has no fixed place.
   */
  public Field field(String name) {
    return Field.named(name, fields());
  }

  /** The same for a group with a fixed count and size. */
  public Records records(String name) {
    for (Outline.Run run : outline.runs()) {
      if (run.name().equals(name)) {
        return new Records(run);
      }
    }
    throw new IllegalArgumentException("No group with a fixed place is called " + name);
  }

  public List<Field> fields() {
    return Field.at(outline.spots());
  }

  public List<Records> runs() {
    List<Records> runs = new ArrayList<>();
    for (Outline.Run run : outline.runs()) {
      runs.add(new Records(run));
    }
    return runs;
  }

  /** Whether a packet of this length is worth decoding. */
  public boolean fits(int length) {
    return length >= outline.leastSize();
  }

  /** A packet of the usual size with its header filled in, and all else zero. */
  public byte[] blank() {
    return blank(outline.usualSize());
  }

  public byte[] blank(int size) {
    return blank(opcode, size);
  }

  static byte[] blank(int opcode, int size) {
    int units = (size + SIZE_UNIT - 1) / SIZE_UNIT;
    byte[] packet = new byte[units * SIZE_UNIT];
    OPCODE.write(packet, opcode);
    UNITS.write(packet, units);
    return packet;
  }

  /** The values of the fields that the packet has, by name. A list holds such maps. */
  public Map<String, Object> values(byte[] packet) {
    return definition.values(PROTOCOL, packet);
  }

  Outline outline() {
    return outline;
  }

  /** The fields that the packet has, each with its place. */
  List<PacketField> locate(byte[] packet) {
    return definition.fields(PROTOCOL, packet);
  }
}
