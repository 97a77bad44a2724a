package dev.visor.game.wow.demo;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.VisorCli;
import dev.visor.base.Home;
import dev.visor.base.Micros;
import dev.visor.game.Decoder;
import dev.visor.game.Demo;
import dev.visor.game.Game;
import dev.visor.game.wow.Vectors;
import dev.visor.game.wow.Wow;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.scene.Panel;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.widget.palette.files.MacroFolder;
import dev.visor.widget.palette.files.Player;
import dev.visor.widget.party.PartyPreview;
import dev.visor.widget.party.layout.Layouts;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Settings;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WowDemoTest {
  private static final Size PICTURE = new Size(1920, 1080);

  @TempDir Path folder;

  private final Game game = new Wow();

  private static List<String> labels(List<Panel> panels) {
    return panels.stream()
        .flatMap(panel -> panel.shapes().stream())
        .filter(Shape.Label.class::isInstance)
        .map(shape -> ((Shape.Label) shape).text())
        .toList();
  }

  private List<Panel> draw(World world, String layout) {
    Home home = new Home(folder);
    return new PartyPreview(
            home, game.catalog(), game.effectArt(home), (text, style) -> text.length())
        .still(
            requireNonNull(new Layouts(home).watch(layout, null).current()),
            PartySettings.DEFAULTS,
            PICTURE,
            world,
            Micros.now());
  }

  @Test
  void theRaidIsDrawnAndTakesCommands() {
    Decoder decoder = game.newDecoder();
    Queue<FeedEvent> events = new ConcurrentLinkedQueue<>();
    Supplier<World> world =
        () -> {
          for (FeedEvent event = events.poll(); event != null; event = events.poll()) {
            if (event instanceof Packet packet) {
              decoder.accept(packet);
            }
          }
          return decoder.world();
        };
    List<String> chat = new CopyOnWriteArrayList<>();
    try (Demo demo = game.demo(PacketSink.toEvents("wow", events::add), chat::add)) {
      Await.until("the raid leader's word", () -> chat.size() > 1);
      World raid = world.get();
      String layout = PartySettings.DEFAULTS.get(Settings.layoutFor(raid, game.catalog()));
      List<Panel> panels = draw(raid, layout);
      assertThat(labels(panels))
          .containsAll(
              raid.groups().stream()
                  .flatMap(group -> group.members().stream())
                  .map(member -> requireNonNull(raid.unit(member.id())).name())
                  .toList())
          .contains("Dead", "Ghost", "Offline", "Away", "Ironforge", "8", "60");
      assertThat(panels)
          .allMatch(panel -> panel.body().y() + panel.body().height() <= PICTURE.height());
      assertThat(labels(draw(raid, "modern")))
          .contains("Priest 60", "Mana", "Rage", "Energy")
          .doesNotContain("TP", "MP");

      demo.chat("/target émeric");
      demo.chat("/cast Fear Ward");
      Await.until(
          "the ward",
          () ->
              world.get().target() != null
                  && String.valueOf(requireNonNull(world.get().target()).effects())
                      .contains("id=" + Spell.FEAR_WARD.id));
      assertThat(world.get().target()).extracting(Unit::name).isEqualTo("Émeric");

      new MacroFolder(new Home(folder), game.catalog()::bars)
          .follow(Player.of(raid.self(), game.catalog()));
      assertThat(folder.resolve("supermacro/data/profiles/Aveline.xml"))
          .content()
          .contains("wow.xml");
      assertThat(folder.resolve("supermacro/data/profiles/Aveline_Priest.xml")).exists();
      assertThat(folder.resolve("supermacro/data/bars/wow.xml"))
          .content()
          .contains("/assist")
          .doesNotContain("&lt;t&gt;");
    }
  }

  @Test
  void nothingStartsWithoutAPasswordOrWithAKeyOnTheCommandLine() {
    try (VisorCli visor = new VisorCli(folder)) {
      Child run = visor.start("run", "--game", "wow", "--server", "127.0.0.1:1", "--headless");
      run.tell("");
      assertThat(run.exitStatus()).isOne();
      assertThat(run.lines()).last().asString().contains("password", "--key-file");
      assertThat(
              visor.refusal(
                  "decode",
                  Vectors.path("captures/login-2.4.3.pcap"),
                  "--key-file",
                  "ab".repeat(40)))
          .contains("not the key itself")
          .doesNotContain("abab");
    }
  }
}
