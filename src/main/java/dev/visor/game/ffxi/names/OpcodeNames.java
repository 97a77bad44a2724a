package dev.visor.game.ffxi.names;

import dev.visor.packet.Direction;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that server developers know FFXI's packets by. */
public final class OpcodeNames {
  private static final Map<Integer, String> FROM_SERVER = read("opcodes-from-server");
  private static final Map<Integer, String> FROM_CLIENT = read("opcodes-from-client");
  private static final Map<Integer, String> FROM_BRIDGE = read("opcodes-from-bridge");

  private OpcodeNames() {}

  /** Null for an opcode that the game does not use. */
  public static @Nullable String of(Direction direction, int opcode) {
    return switch (direction) {
      case TO_CLIENT -> FROM_SERVER.get(opcode);
      case TO_SERVER -> FROM_CLIENT.get(opcode);
      case FROM_BRIDGE -> FROM_BRIDGE.getOrDefault(opcode, FROM_SERVER.get(opcode));
    };
  }

  private static Map<Integer, String> read(String table) {
    return Table.byId(table, row -> row.text("name"));
  }
}
