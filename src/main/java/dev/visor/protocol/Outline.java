package dev.visor.protocol;

import java.util.List;

/**
 * The places that a definition fixes, for code that reads a field without walking the packet. A
 * field under a condition is where it lies when that holds, and one that merely follows an {@code
 * if} is where it lies when no branch is taken.
 *
 * @param usualSize in bytes, of a packet that Visor builds
 * @param leastSize in bytes, of a packet that is worth decoding
 */
public record Outline(int usualSize, int leastSize, List<Spot> spots, List<Run> runs) {
  /** A field. The bits are 0 if its value decides its size. */
  public record Spot(String name, FieldType type, int firstBit, int bits) {}

  /** So many records of so many bytes. Its spots count from the start of a record. */
  public record Run(String name, int offset, int size, int count, List<Spot> spots) {}
}
