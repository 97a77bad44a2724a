package dev.visor.game.ffxi.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Micros;
import dev.visor.feed.FeedCopy;
import dev.visor.feed.FeedServer;
import dev.visor.feed.Journal;
import dev.visor.feed.ResumedFeed;
import dev.visor.feed.Tap;
import dev.visor.game.ffxi.Captures;
import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.world.Action;
import dev.visor.world.Event;
import dev.visor.world.Part;
import dev.visor.world.Recast;
import dev.visor.world.World;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a decoder that starts from the journal knows of what happened before. */
class RestartTest {
  private static final int SELF = 11;
  private static final int FRIEND = 22;
  private static final int STRANGER = 33;
  private static final int FOE = 0x0106_4001;
  private static final int PET = 0x0106_4801;
  private static final FeedEvent.Opened OPENED = new FeedEvent.Opened(0, "ffxi", 1, 0, false);

  private record Story(List<Event> events) implements Part {}

  /** A topic as the meter's would be: one class, and a line in the list. */
  private static final class Listener implements Topic.State {
    static final Topic<Listener> TOPIC = new Topic<>(Listener.class, unused -> new Listener());

    private final List<Event> heard = new ArrayList<>();

    @Override
    public void hear(Event event) {
      heard.add(event);
    }

    @Override
    public void tell(World.Builder world, long now) {
      world.part(new Story(List.copyOf(heard)));
    }
  }

  private static final Topics TOPICS =
      new Topics(Stream.concat(Topics.LIST.stream(), Stream.of(Listener.TOPIC)).toList());

  private final Journal journal = new Journal(new FfxiJournalRules());
  private final FfxiDecoder live = new FfxiDecoder(TOPICS);

  private void send(Packet packet) {
    journal.add(packet);
    live.accept(packet);
  }

  private List<FeedEvent> past() {
    List<FeedEvent> past = new ArrayList<>(List.of(OPENED));
    journal.replay(1, PacketSink.toEvents("ffxi", past::add));
    return past;
  }

  private static World after(List<FeedEvent> feed) {
    FfxiDecoder decoder = new FfxiDecoder(TOPICS);
    feed.stream()
        .filter(Packet.class::isInstance)
        .forEach(packet -> decoder.accept((Packet) packet));
    return decoder.world();
  }

  private static List<Event> events(World world) {
    Story story = world.part(Story.class);
    return story == null ? List.of() : story.events();
  }

  private void zoneIn(long time, int id, int zone) {
    send(
        Wire.packet(
            time, 0x00A, Wire.blank(0x104).putInt(4, id).putInt(8, 0x400).putInt(0x30, zone)));
  }

  private static Packet swing(long time, int actor) {
    return Wire.action(actor, 1, 0, 1).on(FOE, 1, 10).at(time);
  }

  @Test
  void theEventsOfTheRecordedFightAreTheSameWhereverItStarts() {
    List<Packet> packets = Captures.packets(Captures.combat("fight"));
    for (int i = 0; i < packets.size(); i++) {
      send(packets.get(i));
      if (i % 23 == 0 || i == packets.size() - 1) {
        assertThat(events(after(past()))).as("after packet %d", i).isEqualTo(events(live.world()));
      }
    }
    assertThat(events(live.world())).hasSizeGreaterThan(200);
  }

  @Test
  void anAbilitysTimerKeepsItsStartThroughLaterListsAndZones() {
    zoneIn(0, SELF, 100);
    for (int seconds = 10; seconds < 40; seconds += 10) {
      send(
          Wire.packet(
              seconds * Micros.SECOND,
              0x119,
              Wire.blank(0x104).putShort(0x0C, (short) (310 - seconds)).put(0x0F, (byte) 5)));
      zoneIn(seconds * Micros.SECOND, SELF, 100 + seconds);
    }
    assertThat(after(past()).recasts())
        .containsExactly(
            Map.entry(
                new Recast.Timer(Action.Kind.ABILITY, 5),
                new Recast(10 * Micros.SECOND, 310 * Micros.SECOND)));
  }

  /** The friend has left and the pet is gone by the end, so only the journal knows they counted. */
  private List<Event> fightAndMoveOn() {
    zoneIn(0, SELF, 100);
    send(Wire.packet(1, 0x0C8, Wire.blank(0xF8).putInt(8, SELF).putInt(0x14, FRIEND)));
    send(Wire.packet(2, 0x00E, Wire.blank(0x58).putInt(4, PET).putInt(8, 0x701 | 1 << 16)));
    send(Wire.packet(3, 0x037, Wire.blank(0x60).putInt(0x24, SELF).putInt(0x34, 0x701 << 3)));
    for (int actor : List.of(SELF, FRIEND, PET)) {
      send(swing(4, actor));
    }
    send(Wire.packet(5, 0x0C8, Wire.blank(0xF8).putInt(8, SELF)));
    send(Wire.packet(6, 0x00B, Wire.blank(0x1C).putInt(4, 2)));
    zoneIn(7, SELF, 101);
    assertThat(events(live.world())).hasSize(3);
    return events(live.world());
  }

  @Test
  void neitherZoningNorPassersByPushOutThePartysEvents() {
    List<Event> ours = fightAndMoveOn();
    for (int i = 0; i < 50_000; i++) {
      journal.add(swing(8, STRANGER));
    }
    assertThat(events(after(past())))
        .startsWith(ours.toArray(Event[]::new))
        .hasSizeBetween(3000, 5000);
  }

  @Test
  void anotherCharacterStartsWithNoEvents() {
    fightAndMoveOn();
    zoneIn(8, FRIEND, 100);
    assertThat(past()).hasSize(2);
    assertThat(events(live.world())).isEmpty();
  }

  @Test
  void aNewRelayHasEachEventOnceAndStillKnowsWhoseTheyWere(@TempDir Path folder)
      throws IOException {
    List<Event> ours = new ArrayList<>(fightAndMoveOn());
    FeedCopy copy = new FeedCopy("ffxi", new FfxiJournalRules(), unused -> {}, unused -> {});
    copy.startAfresh();
    past().forEach(copy::event);
    copy.caughtUp();
    Packet unanswered = swing(8, SELF);
    copy.event(unanswered);
    live.accept(unanswered);
    ours.addAll(live.events());
    copy.lost();
    ByteArrayOutputStream handed = new ByteArrayOutputStream();
    copy.writeTo(handed);

    ResumedFeed.Past past = ResumedFeed.read(new ByteArrayInputStream(handed.toByteArray()));
    try (FeedServer feed =
        FeedServer.start(folder.resolve("feed"), "ffxi", new FfxiJournalRules(), past.journal())) {
      byte[] again = unanswered.bytes();
      new ResumedFeed(feed, past).packet(9, 1, Direction.TO_CLIENT, 0x028, again, 0, again.length);
      for (int i = 0; i < 5000; i++) {
        feed.accept(swing(10, STRANGER));
      }
      try (Tap tap = feed.tap()) {
        assertThat(events(after(tap.poll())))
            .filteredOn(event -> event.time() < 10)
            .isEqualTo(ours);
      }
    }
  }

  @Test
  void whatAddonsRememberIsInTheJournalToo() {
    Map<Long, Packet> latest = new HashMap<>();
    for (Packet packet : Captures.packets(Captures.combat("belongings"))) {
      journal.add(packet);
      if (Set.of(0x01E, 0x01F, 0x020, 0x050, 0x0AA).contains(packet.opcode())) {
        Subjects.of(packet).ifPresent(subject -> latest.put(subject, packet));
      }
    }
    assertThat(latest).hasSizeGreaterThan(30);
    assertThat(past()).containsAll(latest.values());
  }
}
