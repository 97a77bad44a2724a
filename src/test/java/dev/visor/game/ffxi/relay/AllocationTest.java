package dev.visor.game.ffxi.relay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.visor.Await;
import dev.visor.feed.FeedClient;
import dev.visor.feed.FeedServer;
import dev.visor.game.ffxi.decode.FfxiJournalRules;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.launch.ChildJvm;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.JournalRules;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllocationTest {
  private static final int DATAGRAMS = 10_000;

  /** Measured in a process of its own, because Visor's options for Java play a part. */
  @Test
  void forwardingAllocatesNothingForEachDatagram(@TempDir Path folder) throws Exception {
    Process child =
        ChildJvm.of(AllocationTest.class, List.of(folder.resolve("feed").toString()))
            .redirectOutput(ProcessBuilder.Redirect.PIPE)
            .start();
    String bytes = new String(child.getInputStream().readAllBytes(), UTF_8);

    assertThat(child.waitFor()).isZero();
    // The smallest object takes 16 bytes. Timers and the JVM itself account for a few in all.
    assertThat(Double.parseDouble(bytes) / DATAGRAMS).as("bytes for each datagram").isLessThan(4);
  }

  /** Prints what the relay's thread allocates, with the journal and a reader attached. */
  public static void main(String[] arguments) throws IOException {
    Path endpoint = Path.of(arguments[0]);
    AtomicReference<Thread> relayThread = new AtomicReference<>();
    JournalRules game = new FfxiJournalRules();
    JournalRules rules =
        (direction, opcode, buffer, offset, length, filing) -> {
          relayThread.set(Thread.currentThread());
          game.file(direction, opcode, buffer, offset, length, filing);
        };
    FeedClient.Listener deaf =
        new FeedClient.Listener() {
          @Override
          public void startAfresh() {}

          @Override
          public void event(FeedEvent event) {}
        };
    try (FeedServer feed = FeedServer.start(endpoint, "ffxi", rules);
        FeedClient reader = FeedClient.start(endpoint, deaf);
        Rig rig = new Rig(Visitor.CODE, feed, options -> options)) {
      Await.until("the reader", () -> feed.readers() == 1);
      Visitor visitor = new Visitor(rig, 7, new byte[16]);
      visitor.logIn(Seed.XILOADER);
      play(visitor);
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      long id = Objects.requireNonNull(relayThread.get()).getId();
      long before = threads.getThreadAllocatedBytes(id);
      play(visitor);
      long allocated = threads.getThreadAllocatedBytes(id) - before;

      assertThat(before).isPositive();
      assertThat(rig.count("packets")).isGreaterThan(2L * DATAGRAMS);
      System.out.println(allocated);
    }
  }

  private static void play(Visitor visitor) throws IOException {
    for (int i = 0; i < DATAGRAMS / 2; i++) {
      visitor.up(visitor.next(SubPackets.create(0x015, 0x20)));
      visitor.down(visitor.next(Visitor.note(1 + i % 18), Visitor.note(1)));
    }
  }
}
