package dev.visor.game.wow.message;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * What a body was found to hold.
 *
 * @param whole false if the bytes ran out or made no sense; the fields are then those before that
 * @param length how many bytes were read
 * @param places empty unless asked for
 */
public record Reading(Fields fields, boolean whole, int length, List<Place> places) {
  /**
   * Where one value lies in the body.
   *
   * @param path such as {@code members[2].name}
   * @param type such as {@code u32} or {@code packed_guid}
   */
  public record Place(String path, String type, int offset, int length, Object value) {
    private static final String DERIVED = "derived";

    /** As a value that cannot be changed by itself. */
    public Place derived() {
      return new Place(path, DERIVED, offset, length, value);
    }

    public boolean isDerived() {
      return type.equals(DERIVED);
    }
  }

  /** The body with other bytes in the place of one field, and all else as it was. */
  public byte[] replace(byte[] body, String path, byte[] replacement) {
    Place place =
        places.stream().filter(each -> each.path().equals(path)).findFirst().orElseThrow();
    int end = place.offset() + place.length();
    return ByteBuffer.allocate(body.length - place.length() + replacement.length)
        .put(body, 0, place.offset())
        .put(replacement)
        .put(body, end, body.length - end)
        .array();
  }
}
