package dev.visor.protocol;

import dev.visor.packet.Direction;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a file says about one kind of packet. Immutable once the file is read. */
public final class Definition {
  /** As a part's place: straight after the part before it. */
  static final int NEXT = -1;

  /**
   * Unlike a {@link Kind}, it tells what a bridge reports from what a server sends. It is a number
   * because a record's first {@code hashCode} is slow, and the relay reads a file at its start.
   */
  @SuppressWarnings("EnumOrdinal") // it never leaves the process
  static long heading(Direction direction, int opcode) {
    return (long) opcode << Byte.SIZE | direction.ordinal();
  }

  sealed interface Part {}

  /**
   * One field.
   *
   * @param key its name in lower case, by which counts and conditions find it
   * @param handle the name by which code asks for this place of the field
   * @param place in bits from the start of the packet or record, or {@link #NEXT}
   */
  record Single(String name, String key, String handle, Form form, int place) implements Part {}

  /**
   * A type as a file spells it.
   *
   * @param bits 0 for a type whose value decides its size
   * @param coded whether a text may hold the game's own codes
   */
  record Form(FieldType type, int bits, boolean coded) {
    boolean isWholeNumber() {
      return type == FieldType.UNSIGNED || type == FieldType.SIGNED;
    }
  }

  /**
   * Records of one form, end to end.
   *
   * @param counter the key of the field that counts them, or null if {@code count} does
   * @param size of a record in bytes, or 0 if it ends with its last field
   * @param list whether JSON has it as a list, and not each field under its path
   * @param first whether the first record's fields also go by their bare names
   */
  record Group(
      String name,
      @Nullable String counter,
      int count,
      int size,
      int place,
      boolean list,
      boolean first,
      List<Part> parts)
      implements Part {}

  /**
   * The parts of the first branch whose condition holds.
   *
   * @param keys of the numbers that first appear in it, which no earlier record may stand in for
   */
  record Choice(List<Branch> branches, Set<String> keys) implements Part {}

  record Branch(Condition condition, List<Part> parts) {}

  /**
   * In bytes: how long such a packet is when Visor builds one, and how short a decoder takes it.
   */
  record Sizes(int usual, int least) {}

  private final @Nullable String name;
  private final boolean replaces;
  private final @Nullable Sizes sizes;
  private final List<Part> parts;

  Definition(@Nullable String name, boolean replaces, @Nullable Sizes sizes, List<Part> parts) {
    this.name = name;
    this.replaces = replaces;
    this.sizes = sizes;
    this.parts = parts;
  }

  /** The fields that the packet has, in the order of the file. Never throws. */
  public List<PacketField> fields(Protocol protocol, byte[] packet) {
    return FieldReader.read(protocol, this, packet);
  }

  /** The same as JSON has them: finite numbers, strings, lists and maps. */
  public Map<String, Object> values(Protocol protocol, byte[] packet) {
    return FieldReader.values(protocol, this, packet);
  }

  /** Where the fields lie, as far as that can be told without a packet. */
  public Outline outline(Protocol protocol) {
    return Outliner.outline(this, protocol.headerSize());
  }

  /** Null to keep Visor's. */
  @Nullable String name() {
    return name;
  }

  /** Whether Visor's own fields all go, and not only those in the way. */
  boolean replaces() {
    return replaces;
  }

  @Nullable Sizes sizes() {
    return sizes;
  }

  List<Part> parts() {
    return parts;
  }
}
