package dev.visor.game.ffxi.relay;

import static java.util.Objects.requireNonNull;

import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.SequenceWindow;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.packet.Direction;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Edits the datagrams of one stay in a zone. No datagram is made or dropped, and the headers stay,
 * so numbering and acknowledgements hold. Whatever is repeated gets the same edit again.
 */
final class VisitEdits {
  /** Far more datagrams than either side leaves unacknowledged. */
  private static final int MEMORY = 256;

  /** A datagram from the server: its number, and part of its checksum. */
  private record Sent(int sequence, long fingerprint) {}

  /**
   * A packet from the client: its bytes with their sync number, and which of several equal ones.
   */
  private record Asked(ByteBuffer bytes, int copy) {}

  private final MapEdits edits;
  private final ZoneVisit visit;
  private final DatagramCodec codec;
  private final Map<Sent, byte[]> sent = new LinkedHashMap<>();

  /** What became of each packet that the client may repeat. Empty if it was held back. */
  private final Map<Asked, Optional<byte[]>> answers = new LinkedHashMap<>();

  /** Added on the way to the server, which has not acknowledged them yet. */
  private final List<byte[]> unacknowledged = new ArrayList<>();

  VisitEdits(MapEdits edits, ZoneVisit visit, DatagramCodec codec) {
    this.edits = edits;
    this.visit = visit;
    this.codec = codec;
  }

  /** The packets to send in place of those in the codec, or null if there is no change. */
  byte @Nullable [] fromServer(long time, byte[] datagram, int offset, int end) {
    int acknowledged = DatagramCodec.acknowledged(datagram, offset);
    unacknowledged.removeIf(
        packet -> !SequenceWindow.isAfter(SubPackets.sync(packet, 0), acknowledged));
    Sent key = new Sent(DatagramCodec.sequence(datagram, offset), codec.fingerprint());
    if (!visit.toClient.isNew(key.sequence())) {
      return sent.get(key);
    }
    List<byte[]> original = split(end);
    List<Optional<byte[]>> decided =
        original.stream()
            .map(packet -> Optional.ofNullable(edits.ask(time, Direction.TO_CLIENT, packet)))
            .toList();
    List<byte[]> packets = kept(decided);
    if (!same(packets, original) && !fits(packets, original)) {
      edits.reportTooLong();
      packets =
          kept(
              IntStream.range(0, decided.size())
                  .mapToObj(i -> decided.get(i).map(unused -> original.get(i)))
                  .toList());
    }
    // A client that is loading or leaving would throw more packets away.
    if (!visit.toClient.isEmpty() && visit.exit == null) {
      edits.fill(Direction.TO_CLIENT, key.sequence(), packets, more -> fits(more, List.of()));
    }
    sent.remove(key);
    if (same(packets, original)) {
      return null;
    }
    sent.put(key, join(packets));
    trim(sent, MEMORY);
    return sent.get(key);
  }

  /** The same for a datagram from the client, which repeats packets until they are acknowledged. */
  byte @Nullable [] fromClient(long time, int sequence, int end) {
    List<byte[]> original = split(end);
    Map<Asked, Optional<byte[]>> decided = new LinkedHashMap<>();
    List<Asked> fresh = new ArrayList<>();
    Map<ByteBuffer, Integer> copies = new HashMap<>();
    for (byte[] packet : original) {
      Asked key =
          new Asked(
              ByteBuffer.wrap(packet), copies.merge(ByteBuffer.wrap(packet), 1, Integer::sum));
      if (visit.toServer.admits(SubPackets.sync(packet, 0), sequence)) {
        fresh.add(key);
        decided.put(key, Optional.ofNullable(edits.ask(time, Direction.TO_SERVER, packet)));
      } else {
        decided.put(key, answers.getOrDefault(key, Optional.of(packet)));
      }
    }
    List<byte[]> packets = withUnacknowledged(kept(decided.values()), sequence);
    if (!same(packets, original) && !fits(packets, original)) {
      edits.reportTooLong();
      decided.replaceAll((key, answer) -> answer.map(unused -> key.bytes().array()));
      packets = kept(decided.values());
    }
    fresh.forEach(key -> answers.put(key, requireNonNull(decided.get(key))));
    trim(answers, MEMORY * MapEdits.MOST_PACKETS);
    if (visit.toServer.admits(sequence, sequence) && visit.exit == null) {
      int before = packets.size();
      edits.fill(Direction.TO_SERVER, sequence, packets, more -> fits(more, List.of()));
      unacknowledged.addAll(packets.subList(before, packets.size()));
    }
    return same(packets, original) ? null : join(packets);
  }

  /** In the order of their sync numbers, which is the one in which they were first sent. */
  private List<byte[]> withUnacknowledged(List<byte[]> packets, int sequence) {
    int own = packets.size();
    unacknowledged.stream()
        .filter(packet -> !SequenceWindow.isAfter(SubPackets.sync(packet, 0), sequence))
        .forEach(packets::add);
    if (packets.size() > own) {
      packets.sort(
          Comparator.comparingInt(packet -> (short) (SubPackets.sync(packet, 0) - sequence)));
    }
    return packets;
  }

  /** What the two ends themselves sent always fits. */
  private boolean fits(List<byte[]> packets, List<byte[]> original) {
    return join(packets).length <= Math.max(MapEdits.MOST_PLAIN_BYTES, join(original).length)
        && sealedLength(packets) <= Math.max(MapEdits.LONGEST_DATAGRAM, sealedLength(original));
  }

  private int sealedLength(List<byte[]> packets) {
    byte[] plain = join(packets);
    return codec.seal(visit.cipher, new byte[DatagramCodec.HEADER], plain, plain.length).length;
  }

  private List<byte[]> split(int end) {
    byte[] plain = codec.plain();
    List<byte[]> packets = new ArrayList<>();
    for (int at = 0; SubPackets.startsAt(plain, at, end); at += SubPackets.size(plain, at)) {
      packets.add(Arrays.copyOfRange(plain, at, at + SubPackets.size(plain, at)));
    }
    return packets;
  }

  private static List<byte[]> kept(Collection<Optional<byte[]>> answers) {
    return answers.stream()
        .flatMap(Optional::stream)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean same(List<byte[]> first, List<byte[]> second) {
    return Arrays.equals(join(first), join(second));
  }

  private static byte[] join(List<byte[]> packets) {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    packets.forEach(plain::writeBytes);
    return plain.toByteArray();
  }

  private static void trim(Map<?, ?> oldestFirst, int size) {
    while (oldestFirst.size() > size) {
      oldestFirst.remove(oldestFirst.keySet().iterator().next());
    }
  }
}
