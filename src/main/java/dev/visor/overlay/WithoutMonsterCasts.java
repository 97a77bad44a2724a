package dev.visor.overlay;

import dev.visor.game.Decoder;
import dev.visor.packet.Packet;
import dev.visor.world.Action;
import dev.visor.world.Fix;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A decoder whose world tells of no cast but those of players and their helpers. */
final class WithoutMonsterCasts implements Decoder {
  private final Decoder decoder;
  private World whole = World.EMPTY;
  private World shown = World.EMPTY;

  WithoutMonsterCasts(Decoder decoder) {
    this.decoder = decoder;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // a decoder keeps its world until something changes
  public World world() {
    World now = decoder.world();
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

  @Override
  public void accept(Packet packet) {
    decoder.accept(packet);
  }

  @Override
  public @Nullable List<Fix> fixes() {
    return decoder.fixes();
  }

  @Override
  public @Nullable Action ownAction() {
    return decoder.ownAction();
  }

  @Override
  public boolean isLoggedIn() {
    return decoder.isLoggedIn();
  }
}
