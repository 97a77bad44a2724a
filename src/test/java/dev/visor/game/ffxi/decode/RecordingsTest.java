package dev.visor.game.ffxi.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.capture.Capture;
import dev.visor.feed.Journal;
import dev.visor.game.Game;
import dev.visor.game.Playback;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Checkpoint;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.protocol.Dissection;
import dev.visor.report.PacketLine;
import dev.visor.report.PartyTable;
import dev.visor.report.StateJson;
import dev.visor.world.Group;
import dev.visor.world.Recast;
import dev.visor.world.World;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class RecordingsTest {
  static final List<String> NAMES = Checkpoint.RECORDINGS;
  static final List<String> COMBAT = List.of("fight", "belongings");

  private final Game game = new Ffxi();

  @ParameterizedTest
  @FieldSource("NAMES")
  void eachCheckpointIsReachedByItsTime(String name) throws IOException {
    try (Capture<Game> capture = Captures.open(Captures.recording(name))) {
      Playback playback = new Playback(capture);
      for (Checkpoint checkpoint : Checkpoint.of(name)) {
        playback.toSeconds(checkpoint.json().get("t").getAsDouble());
        assertThat(checkpoint.differences(playback.world())).isEmpty();
        assertThat(playback.worldOf(playback.world().self().name())).isSameAs(playback.world());
      }
      assertThat(playback.toSeconds(1e6)).isFalse();
    }
  }

  @ParameterizedTest
  @FieldSource({"NAMES", "COMBAT"})
  void theJournalGivesTheSameWorldAfterEveryPacket(String name) {
    FfxiDecoder live = new FfxiDecoder();
    Journal journal = new Journal(new FfxiJournalRules());
    for (Packet packet : packets(name)) {
      live.accept(packet);
      journal.add(packet);
      FfxiDecoder restarted = new FfxiDecoder();
      journal.replay(1, PacketSink.toEvents("ffxi", event -> restarted.accept((Packet) event)));
      assertThat(shown(restarted.world(), packet.time()))
          .as("after %s at %d", packet, packet.time())
          .isEqualTo(shown(live.world(), packet.time()));
    }
  }

  private static List<Packet> packets(String name) {
    return Captures.packets(
        COMBAT.contains(name) ? Captures.combat(name) : Captures.recording(name));
  }

  /** To the microsecond, but without the chat and the timers that have run out. */
  private static World shown(World world, long now) {
    Map<Recast.Timer, Recast> running = new HashMap<>(world.recasts());
    running.values().removeIf(recast -> recast.readyAt() <= now);
    return world.toBuilder().chat(List.of()).recasts(running).build();
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void nobodyLooksDeadEvenForAMomentUnlessTheServerSaysSo(String name) throws IOException {
    List<Long> dying =
        Checkpoint.of(name).stream()
            .flatMap(checkpoint -> checkpoint.json().getAsJsonArray("members").asList().stream())
            .map(member -> member.getAsJsonObject())
            .filter(member -> member.has("hp") && member.get("hp").getAsInt() == 0)
            .map(member -> member.get("id").getAsLong())
            .toList();
    FfxiDecoder decoder = new FfxiDecoder();
    for (Packet packet : Captures.packets(Captures.recording(name))) {
      decoder.accept(packet);
      World world = decoder.world();
      assertThat(world.groups().stream().flatMap(group -> group.members().stream()))
          .map(Group.Member::id)
          .as("after %s", packet)
          .allMatch(id -> dying.contains(id) || !world.unit(id).isDead());
    }
  }

  @Test
  void damagedPacketsNeverBreakTheDecoderTheJournalOrAReport() {
    List<Packet> packets =
        Stream.concat(NAMES.stream(), Stream.of("fight"))
            .flatMap(name -> packets(name).stream())
            .toList();
    Random random = new Random(42);
    FfxiDecoder decoder = new FfxiDecoder();
    Journal journal = new Journal(new FfxiJournalRules());
    for (int round = 0; round < 4; round++) {
      for (Packet whole : packets) {
        Packet packet = damaged(whole, random);
        decoder.accept(packet);
        journal.add(packet);
        World world = decoder.world();
        assertThat(world.groups().stream().flatMap(group -> group.members().stream()))
            .allMatch(member -> world.unit(member.id()) != null);
        String shown =
            new PacketLine(1, 0, new Dissection(packet, game.protocol())).json(game.fields(packet))
                + (random.nextInt(20) > 0
                    ? ""
                    : StateJson.of(world, game.catalog(), packet.time())
                        + PartyTable.of(world, game.catalog(), packet.time()));
        assertThat(shown.chars().allMatch(c -> c == '\n' || !Character.isISOControl(c))).isTrue();
      }
    }
  }

  private static Packet damaged(Packet packet, Random random) {
    int size = packet.bytes().length;
    byte[] bytes =
        Arrays.copyOf(packet.bytes(), random.nextInt(4) > 0 ? size : random.nextInt(size + 16));
    for (int i = random.nextInt(8); i > 0 && bytes.length > 0; i--) {
      bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? -1 : random.nextInt());
    }
    return new Packet(packet.time(), "ffxi", 1, packet.direction(), packet.opcode(), bytes);
  }
}
