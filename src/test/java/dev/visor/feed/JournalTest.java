package dev.visor.feed;

import static dev.visor.packet.Direction.TO_CLIENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
  private static final int PIN = 0;
  private static final int KEEP = 1;
  private static final int FORGET = 2;
  private static final int FORGET_FAMILY = 3;

  /** The opcode says what to do, and the packet begins with its key. */
  private final Journal journal =
      new Journal(
          (direction, opcode, buffer, offset, length, filing) -> {
            long key = ByteBuffer.wrap(buffer).getInt(offset);
            switch (opcode) {
              case PIN -> filing.pin(key);
              case KEEP -> filing.keep(key);
              case FORGET -> filing.forget(-1, key);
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
