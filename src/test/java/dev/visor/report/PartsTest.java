package dev.visor.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.world.NoCatalog;
import dev.visor.world.Part;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PartsTest {
  record Row(long secondsLeft, Unit.Kind kind, @Nullable String winner, List<Integer> lots) {}

  private record Pool(long closesAt) implements Part {
    @Override
    public Map<String, @Nullable Object> state(long now) {
      return Map.of("pool", List.of(new Row(closesAt - now, Unit.Kind.MOB, null, List.of(7))));
    }
  }

  private final World world = World.builder().zone(3).part(new Pool(1)).part(new Pool(9)).build();

  @Test
  void aPartIsFoundByItsClassAndSurvivesCopies() {
    assertThat(World.EMPTY.part(Pool.class)).isNull();
    assertThat(world.withUnits(Map.of()).part(Pool.class)).isEqualTo(new Pool(9));
    assertThat(world.toBuilder().build()).isEqualTo(world);
  }

  @Test
  void aPartSuppliesItsOwnKeys() {
    assertThat(StateJson.tree(world, new NoCatalog(), 4).get("pool").toString())
        .isEqualTo("[{\"seconds_left\":5,\"kind\":\"mob\",\"winner\":null,\"lots\":[7]}]");
  }
}
