package dev.visor.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about one kind of packet.
 *
 * @param name null to keep Visor's
 * @param replaces whether Visor's own fields all go, and not only those in the way
 */
record Definition(@Nullable String name, boolean replaces, List<Definition.Part> parts) {
  /** As a part's place: straight after the part before it. */
  static final int NEXT = -1;

  sealed interface Part {
    /** In bits from the start of the packet or record, or {@link #NEXT}. */
    int place();
  }

  /** The bits are 0 for a type whose value decides its size. */
  record Single(String name, FieldType type, int bits, int place) implements Part {}

  /**
   * Equal records, end to end.
   *
   * @param count a number, or the name of an earlier field
   * @param size of a record in bytes, or 0 if it ends with its last field
   */
  record Group(String name, String count, int size, int place, List<Part> parts) implements Part {}
}
