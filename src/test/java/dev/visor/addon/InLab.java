package dev.visor.addon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.addon.manifest.Permission;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.world.ChatLine;
import dev.visor.world.Group;
import dev.visor.world.Job;
import dev.visor.world.Position;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test of a class an empty lab for FFXI. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InLab {
  Lab lab;

  Game game() {
    return new Ffxi();
  }

  @BeforeAll
  void openLab(@TempDir Path root) {
    lab = new Lab(root, game());
  }

  @BeforeEach
  void resetLab() {
    lab.reset();
  }

  @AfterAll
  void closeLab() {
    lab.close();
  }

  /** Runs Lua that must raise no error, and returns what it printed. */
  List<String> prints(String lua, Permission... approved) {
    List<String> printed = lab.run(lua, approved);
    assertThat(lab.errors).isEmpty();
    return printed;
  }

  /** Runs Lua that must raise one error, and returns that. */
  String errorOf(String lua, Permission... approved) {
    lab.errors.clear();
    lab.run(lua, approved);
    assertThat(lab.errors).hasSize(1);
    return lab.errors.remove(0);
  }

  static Unit.Builder player(long id, String name, int health) {
    return Unit.builder(id, Unit.Kind.PLAYER)
        .name(name)
        .index(1023 + (int) id)
        .zone(100)
        .job(new Job(3, 75))
        .position(new Position(id, 0, 0, 0))
        .health(new Resource(health, 1000, health / 10));
  }

  /** The first is the player. Units that are not players stand nearby, and the last is targeted. */
  static World world(List<ChatLine> chat, Unit.Builder... builders) {
    List<Unit> units = Arrays.stream(builders).map(Unit.Builder::build).toList();
    List<Group.Member> members =
        units.stream()
            .filter(unit -> unit.kind() == Unit.Kind.PLAYER)
            .map(unit -> new Group.Member(unit.id(), unit.equals(units.get(0)), false, false))
            .toList();
    Unit last = units.get(units.size() - 1);
    return World.builder()
        .zone(units.get(0).zone())
        .selfId(units.get(0).id())
        .groups(List.of(new Group(1, members)))
        .units(units.stream().collect(Collectors.toMap(Unit::id, unit -> unit)))
        .targetId(last.kind() == Unit.Kind.PLAYER ? null : last.id())
        .chat(chat)
        .build();
  }

  static World world(Unit.Builder... units) {
    return world(List.of(), units);
  }

  static Unit.Builder rabbit() {
    return Unit.builder(77, Unit.Kind.MOB)
        .name("Wild_Rabbit")
        .index(6)
        .position(new Position(4, 0, 4, 0))
        .health(new Resource(null, null, 40));
  }
}
