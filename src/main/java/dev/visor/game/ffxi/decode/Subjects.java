package dev.visor.game.ffxi.decode;

import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import java.util.Map;
import java.util.OptionalLong;

/**
 * Which packets supersede one another, for Windower's addons, which read more than the world holds.
 */
public final class Subjects {
  /** The bytes that tell a packet's subject. */
  private record Span(int offset, int length) {}

  private static final Span WHOLE_KIND = new Span(0, 0);

  /** Index and mask. */
  private static final Span SIGHTING = new Span(0x08, 3);

  private static final Map<Integer, Span> SPANS =
      Map.ofEntries(
          Map.entry(0x00D, SIGHTING),
          Map.entry(0x00E, SIGHTING),
          Map.entry(0x01E, new Span(0x08, 2)), // an item's bag and slot, as in the next two
          Map.entry(0x01F, new Span(0x0A, 2)),
          Map.entry(0x020, new Span(0x0E, 2)),
          Map.entry(0x044, new Span(0x04, 1)), // a job
          Map.entry(0x050, new Span(0x05, 1)), // an equipment slot
          Map.entry(0x055, new Span(0x84, 1)), // a page of key items
          Map.entry(0x063, new Span(0x04, 1)), // a kind of character data
          Map.entry(0x08C, new Span(0x08, 2)), // the first merit
          Map.entry(0x08D, new Span(0x04, 2)), // the first use of job points
          Map.entry(0x0D2, new Span(0x14, 1)), // a place in the treasure pool
          Map.entry(0x0D3, new Span(0x14, 1)));

  private Subjects() {}

  public static OptionalLong of(Packet packet) {
    Span span = SPANS.getOrDefault(packet.opcode(), WHOLE_KIND);
    if (packet.direction() != Direction.TO_CLIENT
        || packet.bytes().length < span.offset + span.length) {
      return OptionalLong.empty();
    }
    long subject = 0;
    for (int i = 0; i < span.length; i++) {
      subject = subject << Byte.SIZE | Byte.toUnsignedInt(packet.bytes()[span.offset + i]);
    }
    return OptionalLong.of((long) packet.opcode() << Integer.SIZE | subject);
  }
}
