package dev.visor.overlay;

import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Leaves one client's worlds no cast but those of players and their helpers. */
final class WithoutMonsterCasts implements UnaryOperator<World> {
  private World whole = World.EMPTY;
  private World shown = World.EMPTY;

  @Override
  @SuppressWarnings("ReferenceEquality") // a decoder keeps its world until something changes
  public World apply(World now) {
    if (now != whole) {
      whole = now;
      Map<Long, Unit> units = new HashMap<>(now.units());
      units.replaceAll(
          (id, unit) ->
              unit.cast() == null || isFriend(unit) || isFriend(now.unit(unit.ownerId()))
                  ? unit
                  : unit.toBuilder().cast(null).build());
      shown = now.withUnits(Collections.unmodifiableMap(units));
    }
    return shown;
  }

  private static boolean isFriend(@Nullable Unit unit) {
    return unit != null && (unit.kind() == Unit.Kind.PLAYER || unit.kind() == Unit.Kind.TRUST);
  }
}
