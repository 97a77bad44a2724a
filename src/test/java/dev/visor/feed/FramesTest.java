package dev.visor.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.Log;
import dev.visor.fuzz.Fuzz;
import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.PacketSink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FramesTest {
  private final List<FeedEvent> read = new ArrayList<>();

  private static byte[] frames(Random random, List<FeedEvent> written) throws IOException {
    FrameWriter writer = new FrameWriter("game");
    int connection = random.nextInt();
    long time = random.nextLong();
    int port = random.nextInt(65_536);
    Direction direction =
        List.of(Direction.values()).get(random.nextInt(Direction.values().length));
    byte[] bytes = new byte[2 + random.nextInt(60)];
    random.nextBytes(bytes);
    for (PacketSink sink : List.of(writer, PacketSink.toEvents("game", written::add))) {
      sink.opened(time, connection, port, port % 2 == 0);
      sink.packet(time, connection, direction, -port, bytes, 1, bytes.length - 2);
      sink.closed(time, connection);
    }
    FeedEvent.Notice notice = new FeedEvent.Notice(time, Log.Level.ERROR, "ケアル " + port);
    writer.notice(notice);
    written.add(notice);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.drainTo(out);
    return out.toByteArray();
  }

  private void readToTheEnd(byte[] frames) throws IOException {
    read.clear();
    FrameReader reader = new FrameReader(new ByteArrayInputStream(frames));
    FeedClient.Listener listener =
        new FeedClient.Listener() {
          @Override
          public void startAfresh() {}

          @Override
          public void event(FeedEvent event) {
            read.add(event);
          }
        };
    while (true) {
      reader.readOne(listener);
    }
  }

  @Property(seed = "1")
  void eventsReadBack(@ForAll long seed) throws IOException {
    List<FeedEvent> written = new ArrayList<>();
    byte[] frames = frames(new Random(seed), written);

    assertThatThrownBy(() -> readToTheEnd(frames)).isInstanceOf(EOFException.class);
    assertThat(read).isEqualTo(written);
  }

  @Test
  void damageEndsInAnOrderlyRefusal() {
    Random random = new Random(2);
    Fuzz.rounds(
        2000,
        mutator -> {
          byte[] frames = mutator.bytes(frames(random, new ArrayList<>()));
          assertThatThrownBy(() -> readToTheEnd(frames))
              .isInstanceOfAny(EOFException.class, ProtocolException.class);
        });
  }
}
