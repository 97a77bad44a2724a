package dev.visor.widget.party;

import dev.visor.world.Catalog;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.Job;
import dev.visor.world.Position;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Invented players for any game, out of what its catalog knows. */
final class SampleGroups {
  private static final List<String> NAMES =
      List.of(
          ("Aveline Brannoch Cerys Dunmarrow Eskil Fenwyn Garrick Halcyone Isolde Jorund Kestrel Lysandra Maelis Nerissa Osric Perrin Quenna Rowan"
                  + " Sigrun Tamsin Ulric Vesper Wrenna Xanthe Yorick Zephyrine Alaric Briar Caspian Delphine Emeric Faye Gideon Hollis Ingrid Juniper Kaelen Liora Merrick Niamh")
              .split(" ", -1));
  private static final Map<Integer, Unit.Status> STATUSES =
      Map.of(
          4,
          Unit.Status.DEAD,
          13,
          Unit.Status.GHOST,
          21,
          Unit.Status.AWAY,
          38,
          Unit.Status.OFFLINE);
  private static final int HIGHEST_JOB = 32;
  private static final int LEVEL = 60;
  private static final long MONSTER_ID = 1000;

  static final Unit MONSTER =
      Unit.builder(MONSTER_ID, Unit.Kind.MOB)
          .name("Training Dummy")
          .health(new Resource(null, null, 64))
          .position(new Position(14, 0, 0, 0))
          .build();

  private SampleGroups() {}

  /** As many groups as the game allows, or only the player's own. */
  static World of(Catalog catalog, boolean all) {
    Catalog.Rules rules = catalog.rules();
    int count = Math.min(NAMES.size(), rules.groupSize() * (all ? rules.mostGroups() : 1));
    Random random = new Random(count);
    Map<Long, Unit> units = new HashMap<>(Map.of(MONSTER_ID, MONSTER));
    List<Group> groups = new ArrayList<>();
    for (int first = 0; first < count; first += rules.groupSize()) {
      List<Group.Member> members = new ArrayList<>();
      for (int i = first; i < Math.min(count, first + rules.groupSize()); i++) {
        units.put((long) i, player(catalog, i, random));
        members.add(new Group.Member(i, i == 0, i == 0 && all, i == 2));
      }
      groups.add(new Group(groups.size() + 1, members));
    }
    return World.builder().selfId(0L).groups(groups).units(units).targetId(1L).build();
  }

  private static Unit player(Catalog catalog, int index, Random random) {
    List<Integer> jobs =
        IntStream.range(1, HIGHEST_JOB).filter(id -> catalog.job(id) != null).boxed().toList();
    List<Catalog.EffectInfo> known = catalog.effects();
    List<Effect> effects =
        IntStream.range(0, known.isEmpty() ? 0 : random.nextInt(4))
            .mapToObj(
                unused ->
                    new Effect(known.get(random.nextInt(known.size() * 2 / 3 + 1)).id(), null))
            .distinct()
            .toList();
    Unit.Status status = STATUSES.get(index);
    int health = status == Unit.Status.DEAD ? 0 : Math.min(100, 15 + random.nextInt(130));
    int mana = 20 + random.nextInt(80);
    return Unit.builder(index, Unit.Kind.PLAYER)
        .name(NAMES.get(index))
        .job(jobs.isEmpty() ? null : new Job(jobs.get(index % jobs.size()), LEVEL))
        .status(status)
        .health(new Resource(health * 45, null, health))
        .mana(new Resource(mana * 60, null, mana, 0))
        .effects(effects)
        .position(new Position(index % 11 == 10 ? 60 : index % 20, 0, 0, 0))
        .targetId(MONSTER_ID)
        .build();
  }
}
