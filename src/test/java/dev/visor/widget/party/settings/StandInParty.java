package dev.visor.widget.party.settings;

import dev.visor.base.VisorException;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.scene.Size;
import dev.visor.world.Catalog;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.Job;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Anna, a white mage with Protect, and Bert, who is poisoned and has a server's own effect. */
public final class StandInParty implements PartyControls {
  private final Catalog catalog = new FfxiCatalog();
  private final List<String> targeted = new ArrayList<>();
  private boolean arranging;

  @Override
  public World world() {
    Unit anna =
        Unit.builder(1, Unit.Kind.PLAYER)
            .name("Anna")
            .job(new Job(3, 75))
            .effects(List.of(new Effect(40, null)))
            .build();
    Unit bert =
        Unit.builder(2, Unit.Kind.PLAYER)
            .name("Bert")
            .effects(List.of(new Effect(3, null), new Effect(999, null)))
            .build();
    Group party =
        new Group(
            1,
            List.of(
                new Group.Member(1, true, false, false), new Group.Member(2, false, false, false)));
    return new World(
        World.Phase.PLAYING,
        0,
        100,
        1L,
        List.of(party),
        Map.of(1L, anna, 2L, bert),
        null,
        null,
        Map.of(),
        List.of(),
        false);
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public Size picture() {
    return new Size(1920, 1080);
  }

  @Override
  public List<String> layoutNames() {
    return List.of("classic", "healer", "modern");
  }

  @Override
  public void validateLayout(String name) {
    if (!layoutNames().contains(name)) {
      throw new VisorException("There is no layout " + name);
    }
  }

  @Override
  public boolean isArranging() {
    return arranging;
  }

  @Override
  public void arrange(boolean on) {
    arranging = on;
  }

  @Override
  public void target(String name) {
    targeted.add(name);
  }

  List<String> targeted() {
    return targeted;
  }
}
