package dev.visor.widget.party;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.visor.fuzz.Fuzz;
import dev.visor.game.Decoder;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.packet.Packet;
import dev.visor.report.StateJson;
import dev.visor.widget.Frame;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Damaged packets and layouts, followed all the way to the shapes that they become. */
class DrawingFuzzTest extends RigTest {
  private void draw(World world, long now) {
    rig.widget().draw(new Frame(world, rig.size, now, now, null, false, false));
  }

  @Test
  void subPackets() {
    Game game = new Ffxi();
    List<List<Packet>> plays =
        Stream.of("party", "alliance", "trusts")
            .map(name -> Captures.packets(Captures.recording(name)))
            .toList();
    rig.settings("<layout>modern</layout>");
    Fuzz.rounds(
        30,
        mutator -> {
          Decoder decoder = game.newDecoder();
          for (Packet sound : mutator.oneOf(plays)) {
            boolean damaged = mutator.below(4) == 0;
            Packet packet =
                damaged
                    ? new Packet(
                        sound.time(),
                        sound.game(),
                        sound.connection(),
                        sound.direction(),
                        sound.opcode(),
                        mutator.bytes(sound.bytes()))
                    : sound;
            decoder.accept(packet);
            if (damaged) {
              game.protocol().fields(packet);
              assertThat(
                      JsonParser.parseString(
                              StateJson.of(decoder.world(), game.catalog(), packet.time()))
                          .isJsonObject())
                  .isTrue();
              draw(decoder.world(), packet.time());
            }
          }
        });
  }

  @Test
  void layouts() throws IOException {
    List<Path> files = new ArrayList<>(Fuzz.shared("corpus", ".*/layouts/.*\\.xml"));
    Stream.of("modern", "classic", "healer", "raid")
        .forEach(name -> files.add(Path.of("layouts", name + ".xml")));
    List<byte[]> seeds = Fuzz.read(files);
    Fuzz.rounds(
        200,
        mutator -> {
          rig.save("layouts/test.xml", new String(mutator.text(mutator.oneOf(seeds)), UTF_8));
          rig.reload();
          draw(SampleAlliance.WORLD, SampleAlliance.NOW);
        });
  }
}
