package dev.visor.addon.engine;

import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.Definitions;
import dev.visor.protocol.FieldType;
import dev.visor.protocol.Outline;
import dev.visor.protocol.Protocol;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers one addon's questions about packets from their description. */
final class PacketAnswers {
  private final Game game;
  private final Supplier<Definitions> definitions;
  private @Nullable Dissector dissector;

  PacketAnswers(Engine.Setup setup) {
    game = setup.game();
    definitions = setup.definitions();
  }

  /** The fields of these bytes. Windower's tables have a fixed form, so they take Visor's own. */
  Map<String, Object> fields(AddonJson question, byte[] bytes) {
    Packet packet = new Packet(0, game.id(), 0, direction(question), opcode(question), bytes);
    if (question.flag("built_in")) {
      return new Dissector(game, Definitions.NONE).values(packet);
    }
    if (dissector == null) {
      dissector = new Dissector(game, definitions.get());
    }
    return dissector.values(packet);
  }

  /** By name: a field's first bit, its number of bits, and whether it is a whole number. */
  Table places(AddonJson question) {
    Table places = new Table();
    Outline outline = game.protocol().outline(direction(question), opcode(question));
    if (outline != null) {
      for (Outline.Spot spot : outline.spots()) {
        places.putIfAbsent(
            spot.name(), List.of(spot.firstBit(), spot.bits(), spot.type() == FieldType.UNSIGNED));
      }
    }
    return places;
  }

  private static Direction direction(AddonJson question) {
    return question.flag("outgoing") ? Direction.TO_SERVER : Direction.TO_CLIENT;
  }

  private static int opcode(AddonJson question) {
    return (int) question.number("id", 0, Protocol.LAST_OPCODE);
  }
}
