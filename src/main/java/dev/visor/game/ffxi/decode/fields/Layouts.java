package dev.visor.game.ffxi.decode.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.visor.packet.Direction;
import dev.visor.protocol.Definition;
import dev.visor.protocol.Definitions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The entries of packets.txt, the one description of this game's packets. Code takes its handles
 * from here into constants: {@code Layouts.fromServer(0x057).field("weather")}.
 */
public final class Layouts {
  private static final String FILE = "packets.txt";
  private static final Definitions PACKETS = read();
  private static final @Nullable Layout[] FROM_SERVER = all(Direction.TO_CLIENT);
  private static final @Nullable Layout[] FROM_CLIENT = all(Direction.TO_SERVER);
  private static final @Nullable Layout[] FROM_BRIDGE = all(Direction.FROM_BRIDGE);

  private Layouts() {}

  /** Null if no field of the packet is described. Allocates nothing. */
  public static @Nullable Layout of(Direction direction, int opcode) {
    if (opcode < 0 || opcode > Layout.LAST_OPCODE) {
      return null;
    }
    return switch (direction) {
      case TO_CLIENT -> FROM_SERVER[opcode];
      case TO_SERVER -> FROM_CLIENT[opcode];
      case FROM_BRIDGE -> FROM_BRIDGE[opcode];
    };
  }

  public static Layout fromServer(int opcode) {
    return described(Direction.TO_CLIENT, opcode);
  }

  public static Layout fromClient(int opcode) {
    return described(Direction.TO_SERVER, opcode);
  }

  public static Layout fromBridge(int opcode) {
    return described(Direction.FROM_BRIDGE, opcode);
  }

  private static Layout described(Direction direction, int opcode) {
    Layout layout = of(direction, opcode);
    if (layout == null) {
      throw new IllegalArgumentException(
          String.format("%s has no packet 0x%03X %s", FILE, opcode, direction));
    }
    return layout;
  }

  private static @Nullable Layout[] all(Direction direction) {
    @Nullable Layout[] layouts = new Layout[Layout.LAST_OPCODE + 1];
    for (int opcode = 0; opcode < layouts.length; opcode++) {
      Definition definition = PACKETS.find(direction, opcode);
      layouts[opcode] = definition == null ? null : new Layout(opcode, definition);
    }
    return layouts;
  }

  private static Definitions read() {
    try (InputStream in = requireNonNull(Layouts.class.getResourceAsStream(FILE))) {
      return Definitions.parse(Path.of(FILE), new String(in.readAllBytes(), UTF_8));
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
