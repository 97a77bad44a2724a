package dev.visor.game.ffxi.demo;

import dev.visor.base.Failures;
import dev.visor.base.VisorException;
import dev.visor.game.Demo;
import dev.visor.game.ffxi.relay.FfxiRelay;
import dev.visor.game.ffxi.relay.RelayOptions;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.relay.Editor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A stand-in server and client that play through the real relay, on loopback ports that the system
 * picks. It needs no game, no network and no compression table.
 */
public final class FfxiDemo implements Demo {
  private final StandInServer server;
  private final FfxiRelay relay;
  private final List<StandInClient> clients = new ArrayList<>();

  private FfxiDemo(StandInServer server, FfxiRelay relay) {
    this.server = server;
    this.relay = relay;
  }

  /** Returns once the client is through the lobby. */
  public static FfxiDemo start(DemoOptions options, PacketSink sink) {
    return start(options, sink, line -> {});
  }

  /**
   * As above, with the game's chat log.
   *
   * @param chatLog gets each line that the first client would show, on that client's thread
   */
  public static FfxiDemo start(DemoOptions options, PacketSink sink, Consumer<String> chatLog) {
    PrefixCode code = PrefixCode.generated();
    StandInServer server = StandInServer.start(code, options.fighting());
    FfxiDemo demo;
    try {
      demo =
          new FfxiDemo(server, FfxiRelay.start(RelayOptions.loopback(server.ports()), code, sink));
    } catch (RuntimeException e) {
      server.close();
      throw e;
    }
    try {
      for (int number = 0; number < options.clients(); number++) {
        OwnCharacter hero =
            new OwnCharacter(options.fighting(), number == 0 ? chatLog : line -> {});
        demo.clients.add(
            StandInClient.start(demo.relay.ports(), number, code, hero, options.speed()));
      }
    } catch (IOException e) {
      demo.close();
      throw new VisorException(
          "The demo's client cannot log in over loopback: "
              + Failures.reason(e)
              + ". Allow Java in the firewall.",
          e);
    }
    return demo;
  }

  @Override
  public String character() {
    return Alliance.HERO;
  }

  /** Enters a line, such as {@code /ma "Cure III" <p1>}, in the first client. Never blocks. */
  @Override
  public void chat(String line) {
    clients.get(0).hero().type(line);
  }

  @Override
  public void edit(Editor editor) {
    relay.edit(editor);
  }

  @Override
  public void send(int connection, List<Packet> packets) {
    relay.send(connection, packets);
  }

  @Override
  public int playersConnected() {
    return relay.playersConnected();
  }

  @Override
  public Map<String, Long> counters() {
    return relay.counters();
  }

  @Override
  public void close() {
    clients.forEach(StandInClient::close);
    relay.close();
    server.close();
  }
}
