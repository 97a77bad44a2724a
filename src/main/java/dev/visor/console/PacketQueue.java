package dev.visor.console;

import dev.visor.base.VisorException;
import dev.visor.packet.Packet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The packet queue: what was blocked, queued or built by hand. No call takes long. */
final class PacketQueue {
  static final int MOST_PACKETS = 10_000;
  private static final int MOST_BYTES = 32 << 20;

  private final List<Packet> packets = new ArrayList<>();
  private long bytes;

  /** False if the queue is full. */
  synchronized boolean offer(Packet packet) {
    boolean fits = packets.size() < MOST_PACKETS && bytes + packet.bytes().length <= MOST_BYTES;
    if (fits) {
      packets.add(packet);
      bytes += packet.bytes().length;
    }
    return fits;
  }

  void add(Packet packet) {
    if (!offer(packet)) {
      throw new VisorException("The packet queue is full. Empty it with send or flush.");
    }
  }

  synchronized List<Packet> contents() {
    return List.copyOf(packets);
  }

  /** Returns the packet's place. */
  synchronized int append(Packet packet) {
    add(packet);
    return packets.size() - 1;
  }

  synchronized void replace(int place, Packet packet) {
    bytes += packet.bytes().length - packets.set(place, packet).bytes().length;
  }

  /** Of the first so many, removes those that match. Later ones came since the caller looked. */
  synchronized void remove(int count, Predicate<Packet> which) {
    packets.subList(0, Math.min(count, packets.size())).removeIf(which);
    bytes = packets.stream().mapToLong(packet -> packet.bytes().length).sum();
  }
}
