package dev.visor.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Child;
import dev.visor.base.Home;
import dev.visor.capture.Capture;
import dev.visor.feed.FeedServer;
import dev.visor.game.Game;
import dev.visor.game.dfc.Dfc;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.game.raw.Raw;
import dev.visor.game.wow.Wow;
import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.protocol.Protocol;
import dev.visor.world.World;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecorderTest {
  @TempDir Path home;

  private List<Packet> read(Path file, Game game) {
    List<Packet> packets = new ArrayList<>();
    try (Capture<Game> capture = Capture.open(file, new Home(home), List.of(game))) {
      for (FeedEvent event = capture.next(); event != null; event = capture.next()) {
        if (event instanceof Packet packet) {
          packets.add(packet);
        }
      }
    }
    return packets;
  }

  @Test
  void aRecordingBegunInMidPlayStartsWithWhatTheJournalKnows() {
    try (Bench bench = new Bench(new Ffxi(), World.EMPTY, home, false)) {
      Packet entry =
          bench.pass(
              bench.packet(
                  Direction.TO_CLIENT, 0x0A, ByteBuffer.allocate(256).put((byte) 5).array()));
      bench.pass(bench.packet(Direction.TO_CLIENT, 0x17, new byte[40]));
      bench.type("record " + home.resolve("a.visor"));
      bench.pass(bench.packet(Direction.TO_SERVER, 0xB6, new byte[40]));
      Packet moved = bench.pass(bench.packet(Direction.TO_SERVER, 0x15, new byte[28]));
      assertThatThrownBy(() -> bench.type("record start")).hasMessageContaining("record stop");
      assertThat(bench.type("record stop")).startsWith("Recorded 2 packets");
      assertThat(read(home.resolve("a.visor"), bench.game)).containsExactly(entry, moved);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void chatIsKeptOnlyOnRequestAndProofsNever(boolean withChat) {
    try (Bench bench = new Bench(new Wow(), World.EMPTY, home, false)) {
      bench.type("record " + home.resolve("a.visor") + (withChat ? " chat" : ""));
      IntStream.of(0x1ED, 0x95, 0xBB)
          .forEach(opcode -> bench.pass(bench.packet(Direction.TO_SERVER, opcode, new byte[30])));
      bench.type("record stop");
      assertThat(read(home.resolve("a.visor"), bench.game))
          .map(Packet::opcode)
          .isEqualTo(withChat ? List.of(0x95, 0xBB) : List.of(0xBB));
    }
  }

  @Test
  void aDiskThatIsFullAlreadyIsNamed() {
    try (Bench bench = new Bench(new Ffxi(), World.EMPTY, home, false)) {
      assertThatThrownBy(() -> bench.type("record /dev/full"))
          .hasMessageContaining("/dev/full")
          .hasMessageContaining("space");
    }
  }

  @Test
  void aDiskThatHangsCostsPacketsAndNeverHoldsUpTheSource() throws IOException {
    Path pipe = home.resolve("pipe");
    try (Child mkfifo = new Child(Map.of(), List.of("mkfifo", pipe.toString()))) {
      mkfifo.finish();
    }
    try (RandomAccessFile neverRead = new RandomAccessFile(pipe.toFile(), "rw");
        FeedServer feed = FeedServer.start(home.resolve("feed"), "raw", new Raw().journalRules())) {
      feed.opened(0, 1, 0, false);
      ActiveRecording recording =
          new ActiveRecording(new Recorder.Target(pipe, false), new Raw(), feed.tap(), () -> {});
      recording.start(0);
      byte[] block = new byte[1 << 16];
      for (int i = 0; i < 1200; i++) {
        feed.packet(i, 1, Direction.TO_CLIENT, 0, block, 0, block.length);
      }
      assertThat(recording.status()).contains("lost to a slow disk");
    }
  }

  @Test
  void darknessFallsTellsCountAsChat() {
    Protocol dfc = new Dfc().protocol();
    assertThat(List.of(0xD4, 0x131, 0x132, 0x9E, 0x133))
        .filteredOn(opcode -> dfc.isPrivateChat(Direction.TO_CLIENT, opcode))
        .containsExactly(0xD4, 0x131, 0x132);
  }
}
