package dev.visor.game.ffxi.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.game.ffxi.decode.FfxiDecoder;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AddonFeedTest {
  private static final String STATE =
      """
      {"zone":100,"self":{"id":7,"index":1024,"name":"Ann","east":1.5},"buffs":[40,null,-1],
       "jobs":null,"members":[{"id":7,"zone":100,"hp":5},{"name":"Bo","zone":101}],
       "entities":[{"id":17186822,"index":6}],"spells":[{"id":1,"seconds":5}],
       "abilities":[{"id":0,"seconds":9}],"packets":["c8040000aabbccdd","dd02"]}""";

  private final List<FeedEvent> events = new ArrayList<>();
  private final AddonFeed feed = new AddonFeed(1, PacketSink.toEvents("ffxi", events::add));

  @Test
  void aStateWithGapsGivesWhatItHolds() {
    assertThat(feed.accept(Message.of(Message.STATE, STATE))).isTrue();
    FfxiDecoder decoder = new FfxiDecoder();
    events.forEach(event -> decoder.accept((Packet) event));
    assertThat(decoder.world().self().name()).isEqualTo("Ann");
    assertThat(decoder.world().self().effects()).hasSize(1);
    assertThat(decoder.world().self().job()).isNull();
  }

  @Test
  void nonsenseChangesNothing() {
    for (String state : List.of("", "[]", "{}", "[".repeat(50_000), "{\"zone\":1e99}")) {
      assertThat(feed.accept(Message.of(Message.STATE, state))).isFalse();
    }
    assertThat(feed.accept(Message.of(Message.CURSORS, "1 2"))).isFalse();
    assertThat(feed.accept(Message.of(Message.FROM_SERVER, "\1\10ab"))).isFalse();
    assertThat(feed.accept(Message.of('?', ""))).isFalse();
    assertThat(events).isEmpty();
  }

  @Property(seed = "41", tries = 1000)
  void aDamagedStateIsTakenWholeOrNotAtAll(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder state = new StringBuilder(STATE);
    for (int i = random.nextInt(3); i >= 0; i--) {
      state.setCharAt(
          random.nextInt(state.length()), "0123456789-e\"[{a".charAt(random.nextInt(16)));
    }
    events.clear();
    boolean taken = feed.accept(Message.of(Message.STATE, state.toString()));
    assertThat(events.isEmpty()).isNotEqualTo(taken);
  }
}
