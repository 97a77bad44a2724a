package dev.visor.game;

import dev.visor.base.Home;
import dev.visor.capture.TrafficReader;
import dev.visor.packet.Direction;
import dev.visor.packet.PacketSink;
import dev.visor.scene.EffectArt;
import dev.visor.world.Catalog;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** All that Visor knows about one game. */
public interface Game {
  /** As in {@code --game}, and the name of the game's folder in the user's home. */
  String id();

  Catalog catalog();

  /** The game's own pictures of buffs and debuffs, where the player has them. */
  default EffectArt effectArt(Home home) {
    return EffectArt.NONE;
  }

  Decoder newDecoder();

  @Nullable String opcodeName(Direction direction, int opcode);

  /** Reads the game's traffic out of a network capture. */
  TrafficReader trafficReader(Home home, Path capture, PacketSink sink);
}
