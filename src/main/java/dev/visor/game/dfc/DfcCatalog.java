package dev.visor.game.dfc;

import dev.visor.world.Catalog.EffectInfo;
import dev.visor.world.NoCatalog;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three afflictions and pools, each by the opcode of its boundary. */
final class DfcCatalog extends NoCatalog {
  @Override
  public List<EffectInfo> effects() {
    return List.of(
        affliction(Code.POISON, "Poison"),
        affliction(Code.DISEASE, "Disease"),
        affliction(Code.BLEED, "Bleed"));
  }

  @Override
  public boolean hasRooms() {
    return true;
  }

  @Override
  public @Nullable PoolInfo pool(int kind) {
    if (kind == Code.FP.opcode) {
      return new PoolInfo(kind, "FP", 0xE8B84A);
    }
    return kind == Code.PP.opcode ? new PoolInfo(kind, "PP", 0x6FA8FF) : null;
  }

  private static EffectInfo affliction(Code code, String name) {
    return new EffectInfo(code.opcode, name, EffectInfo.Category.DEBUFF, false);
  }
}
