package dev.visor.game.ffxi.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.packet.FeedEvent;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FfxiTrafficTest {
  private final List<FeedEvent> events = new ArrayList<>();

  static List<String> recordings() {
    return Recording.NAMES;
  }

  private FfxiTraffic traffic() throws IOException {
    return new FfxiTraffic(Recording.code(), PacketSink.toEvents("ffxi", events::add));
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void publishesWhatTheServersOwnRoutinesFound(String name) throws IOException {
    Recording recording = Recording.read(name);
    FfxiTraffic traffic = traffic();
    recording.frames().forEach(frame -> frame.feed(traffic));

    assertThat(events.get(0)).isInstanceOf(FeedEvent.Opened.class);
    assertThat(Recording.describe(events, 1)).isNotEmpty().isEqualTo(recording.dump(0));
  }
}
