package dev.visor.game;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.packet.Packet;
import dev.visor.protocol.Definitions;
import dev.visor.protocol.Dissection;
import dev.visor.protocol.Protocol;
import dev.visor.world.Action;
import dev.visor.world.Event;
import dev.visor.world.Fix;
import dev.visor.world.World;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A game's packets in the terms of each one's release, and of the user's definitions. */
public record Dissector(Game game, Definitions definitions) {
  /** Throws a {@code VisorException} if the user's file has a mistake. */
  public static Dissector load(Game game, Home home) {
    Path file = Definitions.file(home, game.id());
    return new Dissector(game, Files.exists(file) ? Definitions.read(file) : Definitions.NONE);
  }

  /** For what must go on in any case: a mistake is logged, and the file is left aside. */
  public static Dissector loadOrPlain(Game game, Home home) {
    try {
      return load(game, home);
    } catch (VisorException mistake) {
      Log.warnOnce(String.valueOf(mistake.getMessage()));
      return new Dissector(game, Definitions.NONE);
    }
  }

  /** Of the packet's release, or without one of the game at large. */
  public Protocol protocol(@Nullable Packet packet) {
    return definitions.over((packet == null ? game : game.releaseOf(packet)).protocol());
  }

  public Dissection dissect(Packet packet) {
    return new Dissection(packet, protocol(packet));
  }

  /** The packet's fields as JSON has them. Under a user's definition each stands by its path. */
  public Map<String, Object> values(Packet packet) {
    Map<String, Object> tree =
        definitions.describes(packet) ? Map.of() : game.releaseOf(packet).fields(packet);
    return tree.isEmpty() ? dissect(packet).valuesByPath() : tree;
  }

  /** The game's decoder, which finds fields where the user says that they are. */
  public Decoder newDecoder() {
    Decoder decoder = game.newDecoder();
    if (definitions.isEmpty()) {
      return decoder;
    }
    return new Decoder() {
      @Override
      public void accept(Packet packet) {
        decoder.accept(definitions.forDecoder(game.releaseOf(packet).protocol(), packet));
      }

      @Override
      public World world() {
        return decoder.world();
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
      public List<Event> events() {
        return decoder.events();
      }

      @Override
      public boolean isLoggedIn() {
        return decoder.isLoggedIn();
      }
    };
  }
}
