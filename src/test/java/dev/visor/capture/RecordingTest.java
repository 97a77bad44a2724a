package dev.visor.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.Home;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.protocol.Dissection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
  private static final List<Game> GAMES = List.of(new Ffxi());

  private static List<Packet> packets(List<byte[]> bodies) {
    return IntStream.range(0, bodies.size())
        .mapToObj(
            i ->
                new Packet(
                    1000 + i, "ffxi", 1, RecordingFormat.DIRECTIONS.get(i % 3), i, bodies.get(i)))
        .toList();
  }

  private static List<Packet> read(Path file) {
    List<Packet> packets = new ArrayList<>();
    try (Capture<Game> capture = Capture.open(file, new Home(file.getParent()), GAMES)) {
      for (FeedEvent event = capture.next(); event != null; event = capture.next()) {
        if (event instanceof Packet packet) {
          packets.add(packet);
        }
      }
    }
    return packets;
  }

  private static List<Packet> read(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("visor", ".visor"), bytes);
    try {
      return read(file);
    } finally {
      Files.delete(file);
    }
  }

  private static byte[] exported(List<Packet> packets, boolean pcapng) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Export export = pcapng ? Export.pcapng(out, "ffxi") : Export.recording(out, "ffxi", 1000);
    for (Packet packet : packets) {
      export.packet(new Dissection(packet, GAMES.get(0).protocol()));
    }
    return out.toByteArray();
  }

  @Property(seed = "1", tries = 60)
  void bothBinaryFormatsGiveBackEveryPacket(
      @ForAll @Size(max = 8) List<byte[]> bodies, @ForAll boolean pcapng) throws IOException {
    assertThat(read(exported(packets(bodies), pcapng))).isEqualTo(packets(bodies));
  }

  @Property(seed = "1", tries = 150)
  void aChangedByteCostsOneRecordAtMost(
      @ForAll @Size(min = 1, max = 8) List<byte[]> bodies,
      @ForAll @IntRange(max = 5000) int at,
      @ForAll byte value)
      throws IOException {
    byte[] bytes = exported(packets(bodies), false);
    bytes[RecordingFormat.HEADER_SIZE + at % (bytes.length - RecordingFormat.HEADER_SIZE)] = value;
    assertThat(read(bytes))
        .isSubsetOf(packets(bodies))
        .hasSizeGreaterThanOrEqualTo(bodies.size() - 1);
  }

  @Property(seed = "1", tries = 150)
  void aDamagedPcapngExportNeverGivesMorePackets(
      @ForAll @Size(min = 1, max = 4) List<byte[]> bodies,
      @ForAll @IntRange(max = 5000) int at,
      @ForAll byte value)
      throws IOException {
    byte[] bytes = exported(packets(bodies), true);
    bytes[60 + at % (bytes.length - 60)] = value;
    assertThat(read(bytes)).hasSizeLessThanOrEqualTo(bodies.size());
  }

  @Test
  void aFileCutAtAnyByteKeepsItsWholeRecordsAndCanBeAddedTo(@TempDir Path folder)
      throws IOException {
    List<Packet> first = packets(List.of(new byte[] {1, 2, 3}, new byte[] {9, 0}));
    byte[] whole = exported(first, false);
    // The next record begins with a zero, and so restores the last byte.
    int last = RecordingFormat.record(first.get(1)).length;
    for (int cut = 0; cut <= last; cut++) {
      Path file =
          Files.write(folder.resolve(cut + ".visor"), Arrays.copyOf(whole, whole.length - cut));
      try (RecordingFile more = RecordingFile.open(file, "ffxi", 2000)) {
        more.add(new Packet(2001, "ffxi", 1, Direction.TO_CLIENT, 77, new byte[4]));
      }
      assertThat(Files.readAllBytes(file)).startsWith(Arrays.copyOf(whole, whole.length - cut));
      assertThat(read(file))
          .map(packet -> packet.connection() + ":" + packet.opcode())
          .isEqualTo(cut <= 1 ? List.of("1:0", "1:1", "2:77") : List.of("1:0", "2:77"));
    }
  }

  @Test
  void otherFilesAndVersionsAreRefusedUntouched(@TempDir Path folder) throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> RecordingFile.open(notes, "ffxi", 0))
        .hasMessageContaining("not a recording");
    assertThat(notes).hasContent("mine");
    byte[] later = exported(List.of(), false);
    later[7] = 2;
    assertThatThrownBy(() -> read(later)).hasMessageContaining("version 2");
  }
}
