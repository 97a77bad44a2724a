package dev.visor.game.ffxi.bridge;

import dev.visor.Await;
import dev.visor.base.Home;
import dev.visor.game.ffxi.decode.FfxiDecoder;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.world.World;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A running bridge, and all that it has published. */
final class Listener implements AutoCloseable {
  private static final int MARKER = 0x1FF;

  final Queue<FeedEvent> events = new ConcurrentLinkedQueue<>();
  final FfxiBridge bridge;
  private int markers;

  Listener(Home home) {
    bridge = FfxiBridge.start(home, PacketSink.toEvents("ffxi", events::add));
  }

  List<Packet> packets() {
    return events.stream().filter(Packet.class::isInstance).map(Packet.class::cast).toList();
  }

  /** Waits for all that the game was ordered to do so far. */
  World caughtUpWith(HostedGame game) {
    game.order("game.packet('S>C', 'ff030000')");
    markers++;
    Await.until(
        () -> "a marker from the game, which printed " + game.lua.lines(),
        () -> packets().stream().filter(packet -> packet.opcode() == MARKER).count() == markers);
    return world();
  }

  /** Of the latest connection. */
  World world() {
    FfxiDecoder decoder = new FfxiDecoder();
    for (FeedEvent event : events) {
      if (event instanceof FeedEvent.Opened) {
        decoder = new FfxiDecoder();
      } else if (event instanceof Packet packet) {
        decoder.accept(packet);
      }
    }
    return decoder.world();
  }

  @Override
  public void close() {
    bridge.close();
  }
}
