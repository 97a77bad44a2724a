package dev.visor.game.ffxi.bridge;

import static dev.visor.game.ffxi.bridge.HostedGame.CONNECTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.base.Home;
import dev.visor.base.Micros;
import dev.visor.game.ffxi.Checkpoint;
import dev.visor.packet.Direction;
import dev.visor.world.Action;
import dev.visor.world.Almanac;
import dev.visor.world.Recast;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The recordings' dumps, played through both addons. */
class BridgeStateTest {
  @TempDir Path folder;

  static Stream<Arguments> everyRecordingOnBothHosts() {
    return Stream.of(Host.values())
        .flatMap(host -> Checkpoint.RECORDINGS.stream().map(name -> Arguments.of(host, name)));
  }

  private Home home() {
    return new Home(folder.resolve("Zoë's home"));
  }

  @ParameterizedTest
  @MethodSource("everyRecordingOnBothHosts")
  void connectedFromTheStart(Host host, String recording) throws IOException {
    try (Listener visor = new Listener(home());
        HostedGame game = new HostedGame(host, folder, home())) {
      game.order("game.load()");
      game.lua.await(CONNECTED);
      int played = 0;
      for (Checkpoint checkpoint : Checkpoint.of(recording)) {
        game.play(recording, played + 1, checkpoint.frame());
        played = checkpoint.frame();
        assertThat(checkpoint.differences(visor.caughtUpWith(game))).as("%d", played).isEmpty();
      }
      assertThat(visor.bridge.counters()).containsEntry("messages_not_understood", 0L);
      assertThat(visor.packets())
          .as("the packet with the account's ticket")
          .noneMatch(packet -> packet.direction() == Direction.TO_SERVER && packet.opcode() == 0xA);
    }
  }

  @ParameterizedTest
  @MethodSource("everyRecordingOnBothHosts")
  void visorStartsAnewAtEachCheckpoint(Host host, String recording) throws IOException {
    try (HostedGame game = new HostedGame(host, folder, home())) {
      game.order("game.load()");
      int played = 0;
      for (Checkpoint checkpoint : Checkpoint.of(recording)) {
        game.play(recording, played + 1, checkpoint.frame());
        played = checkpoint.frame();
        game.remember(checkpoint);
        game.run("");
        try (Listener visor = new Listener(home())) {
          game.order("game.skip(1)");
          game.lua.await(CONNECTED);
          assertThat(checkpoint.differences(visor.caughtUpWith(game))).as("%d", played).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void loadedInMidSession(Host host) throws IOException {
    List<Checkpoint> checkpoints = Checkpoint.of("party");
    Checkpoint buffed = checkpoints.get(4);
    try (Listener visor = new Listener(home());
        HostedGame game = new HostedGame(host, folder, home())) {
      game.play("party", 1, buffed.frame());
      game.remember(buffed);
      game.order("game.memory.spells, game.memory.abilities = {[57] = 20}, {[36] = 300}");
      game.order("game.load()");
      game.lua.await(CONNECTED);
      World world = visor.caughtUpWith(game);

      String untold = host == Host.WINDOWER ? "(sub_)?(job|level): .* got null" : "buffs: .* null";
      assertThat(buffed.differences(world))
          .allMatch(difference -> difference.matches("(?!Aldwyn)\\w+\\." + untold));
      assertThat(world.phaseSince()).isZero();
      assertThat(world.part(Almanac.class).estimated()).isTrue();
      assertThat(world.part(Almanac.class).weather()).as("untold by these hosts").isNull();
      assertThat(seconds(world, Action.Kind.SPELL, 57)).isEqualTo(20);
      assertThat(seconds(world, Action.Kind.ABILITY, 36)).isEqualTo(300);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aVisorThatStartsLateLearnsTheWeatherAndTheServersTime(Host host) throws IOException {
    Checkpoint first = Checkpoint.of("solo").get(0);
    try (HostedGame game = new HostedGame(host, folder, home())) {
      game.order("game.load()");
      game.play("solo", 1, first.frame());
      game.order("game.packet('S>C', '57060000000000000e000000', false, false)");
      game.remember(first);
      game.run("");
      try (Listener visor = new Listener(home())) {
        game.order("game.skip(1)");
        game.lua.await(CONNECTED);
        Almanac almanac = visor.caughtUpWith(game).part(Almanac.class);
        assertThat(almanac.weather().name()).isEqualTo("Thunder");
        assertThat(almanac.estimated()).isFalse();
      }
    }
  }

  private static long seconds(World world, Action.Kind kind, int timer) {
    Recast recast = world.recasts().get(new Recast.Timer(kind, timer));
    return (recast.readyAt() - recast.startedAt()) / Micros.SECOND;
  }

  @ParameterizedTest
  @EnumSource
  void tellsTheCursorsAndTheChatLine(Host host) throws IOException {
    try (Listener visor = new Listener(home());
        HostedGame game = new HostedGame(host, folder, home())) {
      game.remember(Checkpoint.of("party").get(3));
      game.order("game.load()");
      game.order("game.memory.cursors = {target = 17186822, sub_target = 21015, chat = true}");
      Await.until("the chat line", () -> visor.world().chatLineOpen());
      assertThat(visor.world().target().name()).isEqualTo("Wild_Rabbit");
      assertThat(visor.world().subTargetId()).isEqualTo(21015);

      game.order("game.memory.cursors = {target = 21015}");
      Await.until("it to close", () -> !visor.world().chatLineOpen());
      assertThat(visor.world().targetId()).isEqualTo(21015);
      assertThat(visor.world().subTargetId()).isNull();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCrowdedZoneArrivesWhole(Host host) throws IOException {
    try (Listener visor = new Listener(home());
        HostedGame game = new HostedGame(host, folder, home())) {
      game.remember(Checkpoint.of("solo").get(0));
      game.order(
          """
          game.memory.units = {game.memory.members[1]}
          for index = 1, 600 do
            table.insert(game.memory.units, {id = 17186816 + index, index = index,
              name = 'A "crab" \\\\ \\200', position = {x = index, y = 0 / 0, z = 0, heading = 0}})
          end
          game.load()
          """);
      game.lua.await(CONNECTED);
      World world = visor.caughtUpWith(game);
      assertThat(world.units()).hasSize(601);
      assertThat(world.unit(17186816L + 600).name()).startsWith("A \"crab\" \\");
    }
  }

  @ParameterizedTest
  @EnumSource
  void onlyWhatCrossesTheWireIsForwarded(Host host) throws IOException {
    try (Listener visor = new Listener(home());
        HostedGame game = new HostedGame(host, folder, home())) {
      game.order("game.load()");
      game.lua.await(CONNECTED);
      game.order(
          """
          game.packet('S>C', '01020000', true, false)
          game.packet('S>C', '02020000', false, true)
          game.packet('C>S', '03020000', true, false)
          game.packet('C>S', '04020000', false, true)
          """);
      visor.caughtUpWith(game);
      assertThat(visor.packets())
          .filteredOn(packet -> packet.opcode() < 5)
          .extracting(packet -> packet.opcode() + " " + packet.bytes().length)
          .containsExactly("2 4", "3 4");
    }
  }

  @Test
  void tellsAshitasCursorOfAnActionFromTheMenu() throws IOException {
    try (Listener visor = new Listener(home());
        HostedGame game = new HostedGame(Host.ASHITA, folder, home())) {
      game.remember(Checkpoint.of("party").get(3));
      game.order("game.load()");
      game.order("game.memory.cursors = {target = 17186822, action = 1, action_target = 21015}");
      Await.until("the cursor", () -> Long.valueOf(21015).equals(visor.world().subTargetId()));
      assertThat(visor.world().targetId()).isEqualTo(17186822);

      // As while the player switches targets in a fight.
      game.order("game.memory.cursors.action = 0xFFFFFFFF");
      Await.until("no cursor", () -> visor.world().subTargetId() == null);
    }
  }
}
