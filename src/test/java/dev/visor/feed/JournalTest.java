package dev.visor.feed;

import static dev.visor.packet.Direction.TO_CLIENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
  private static final int PIN = 0;
  private static final int KEEP = 1;
  private static final int FORGET = 2;
  private static final int FORGET_FAMILY = 3;
  private static final int LOG = 4;
  private static final int LOG_PASSER_BY = 5;
  private static final int LOG_AND_PIN_TWICE = 6;

  /** The opcode says what to do, and the packet begins with its key. */
  private final Journal journal =
      new Journal(
          (direction, opcode, buffer, offset, length, filing) -> {
            long key = ByteBuffer.wrap(buffer).getInt(offset);
            switch (opcode) {
              case PIN -> filing.pin(key);
              case KEEP -> filing.keep(key);
              case FORGET -> filing.forget(-1, key);
              case LOG, LOG_PASSER_BY -> filing.log(opcode == LOG);
              case LOG_AND_PIN_TWICE -> {
                filing.pin(key);
                filing.log(true);
                filing.log(false);
                filing.pin(key + 1);
              }
              default -> filing.forget(15, key & 15);
            }
          });

  private Packet add(long time, int opcode, int key, int size) {
    Packet packet =
        new Packet(
            time, "game", 1, TO_CLIENT, opcode, ByteBuffer.allocate(size).putInt(key).array());
    journal.add(packet);
    return packet;
  }

  private List<FeedEvent> replay() {
    List<FeedEvent> events = new ArrayList<>();
    journal.replay(1, PacketSink.toEvents("game", events::add));
    return events;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void holdsTheLatestOfEachKeyInOrderOfArrival(long seed) {
    Random random = new Random(seed);
    Map<Integer, FeedEvent> model = new LinkedHashMap<>();
    for (int time = 0; time < 20_000; time++) {
      int key = random.nextInt(1000) * 7919;
      int opcode = random.nextInt(200) == 0 ? FORGET_FAMILY : random.nextInt(3);
      Packet packet = add(time, opcode, key, 4 + random.nextInt(700));
      model.remove(key);
      if (opcode == FORGET_FAMILY) {
        model.keySet().removeIf(other -> (other & 15) == (key & 15));
      } else if (opcode != FORGET) {
        model.put(key, packet);
      }
    }
    assertThat(replay()).isNotEmpty().isEqualTo(List.copyOf(model.values()));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 500, 60_000})
  void theLogHoldsTheNewestThatFitAndPassersByPushOutOnlyEachOther(int largest) {
    Random random = new Random(largest);
    List<Packet> ours = new ArrayList<>();
    List<Packet> theirs = new ArrayList<>();
    for (int time = 0, bytes = 0; bytes < 8 * Journal.LOG_BYTES; time++) {
      int opcode = random.nextBoolean() ? LOG : LOG_PASSER_BY;
      int size = 4 + random.nextInt(largest);
      (opcode == LOG ? ours : theirs).add(add(time, opcode, time, size));
      bytes += PacketLog.HEAD + size;
    }
    List<Packet> held = replay().stream().map(Packet.class::cast).toList();
    assertThat(held).isSortedAccordingTo(Comparator.comparing(Packet::time));
    assertHoldsNewest(held, ours, Journal.LOG_BYTES, largest);
    assertHoldsNewest(held, theirs, Journal.PASSERS_BY_LOG_BYTES, largest);
  }

  private static void assertHoldsNewest(
      List<Packet> held, List<Packet> all, int room, int largest) {
    List<Packet> kept =
        held.stream().filter(packet -> packet.opcode() == all.get(0).opcode()).toList();
    assertThat(kept).isEqualTo(all.subList(all.size() - kept.size(), all.size()));
    assertThat(kept.stream().mapToInt(packet -> PacketLog.HEAD + packet.bytes().length).sum())
        .isBetween(room - 2 * (PacketLog.HEAD + 4 + largest), room);
  }

  @Test
  void aPacketThatIsHeldInSeveralWaysIsReplayedOnce() {
    Packet superseded = add(1, LOG_AND_PIN_TWICE, 5, 8);
    Packet between = add(2, KEEP, 9, 8);
    Packet latest = add(3, LOG_AND_PIN_TWICE, 5, 8);
    assertThat(replay()).containsExactly(superseded, between, latest);
  }

  @ParameterizedTest
  @CsvSource({"0, 8", "1, 8", "1, 2000"})
  void isBoundedAndKeepsWhatWasPinned(int opcode, int size) {
    Packet first = add(0, PIN, 0, 8);
    Packet last = first;
    for (int key = 1; key < 3 * Journal.MAX_PACKETS; key++) {
      last = add(key, opcode, key, size);
    }
    assertThat(replay()).startsWith(first).endsWith(last);
    assertThat(journal.size())
        .isLessThanOrEqualTo(Math.min(Journal.MAX_PACKETS, 1 + Journal.MAX_BYTES / size));
  }
}
