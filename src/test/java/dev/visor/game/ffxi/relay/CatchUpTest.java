package dev.visor.game.ffxi.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.feed.FeedClient;
import dev.visor.feed.FeedServer;
import dev.visor.game.ffxi.decode.FfxiDecoder;
import dev.visor.game.ffxi.decode.FfxiJournalRules;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatchUpTest {
  static List<String> recordings() {
    return Recording.NAMES;
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void aReaderThatJoinsLateBuildsTheSameWorld(String name, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("feed");
    FfxiDecoder always = new FfxiDecoder();
    try (FeedServer feed = FeedServer.start(file, "ffxi", new FfxiJournalRules())) {
      FfxiTraffic toFeed = new FfxiTraffic(Recording.code(), feed);
      FfxiTraffic toDecoder =
          new FfxiTraffic(
              Recording.code(), PacketSink.toEvents("ffxi", event -> decode(event, always)));
      List<Recording.Frame> frames = Recording.read(name).frames();
      int compared = 0;
      for (int i = 0; i < frames.size(); i++) {
        frames.get(i).feed(toFeed);
        frames.get(i).feed(toDecoder);
        if (i % (frames.size() / 10) == 0 && always.world().phase() != World.Phase.LOGGED_OUT) {
          assertThat(catchUp(file))
              .as("after frame %d", frames.get(i).number())
              .usingRecursiveComparison()
              .ignoringFieldsMatchingRegexes("chat", "recasts.*startedAt")
              .isEqualTo(always.world());
          compared++;
        }
      }
      assertThat(compared).isGreaterThan(5);
    }
  }

  private static void decode(FeedEvent event, FfxiDecoder decoder) {
    if (event instanceof Packet packet) {
      decoder.accept(packet);
    }
  }

  private static World catchUp(Path file) {
    FfxiDecoder decoder = new FfxiDecoder();
    CompletableFuture<World> world = new CompletableFuture<>();
    FeedClient.Listener listener =
        new FeedClient.Listener() {
          @Override
          public void startAfresh() {}

          @Override
          public void event(FeedEvent event) {
            decode(event, decoder);
          }

          @Override
          public void caughtUp() {
            world.complete(decoder.world());
          }
        };
    try (FeedClient client = FeedClient.start(file, listener)) {
      return world.orTimeout(1, TimeUnit.MINUTES).join();
    }
  }
}
