package dev.visor.game.wow.demo;

import dev.visor.base.Failures;
import dev.visor.base.Micros;
import dev.visor.base.SafeText;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.game.Decoder;
import dev.visor.game.Demo;
import dev.visor.game.wow.decode.WowDecoder;
import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.names.WowCatalog;
import dev.visor.game.wow.relay.Addresses;
import dev.visor.game.wow.relay.Mode;
import dev.visor.game.wow.relay.WowRelay;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.relay.Editor;
import dev.visor.world.Action;
import dev.visor.world.Catalog;
import dev.visor.world.ChatLine;
import dev.visor.world.Unit;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A raid on a stand-in server, played by a stand-in client through the relay in password mode. */
public final class WowDemo implements Demo {
  private static final int SAY = 1;

  private final StandInServer server;
  private final WowRelay relay;
  private final StandInConnection client;
  private final Consumer<String> chatLog;
  private final Catalog catalog = new WowCatalog();

  /** What the stand-in client knows, to find names by. */
  private final Decoder view = new WowDecoder();

  private WowDemo(Version version, PacketSink sink, Consumer<String> chatLog) throws IOException {
    this.chatLog = chatLog;
    String password = HexFormat.of().formatHex(StandInServer.random(Long.BYTES));
    server = new StandInServer(version, password, WowDemo::host);
    InetSocketAddress anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    relay =
        WowRelay.start(
            new Addresses(anyPort, server.address()),
            new Mode.Password(password.toCharArray()),
            sink);
    StandInClient game = new StandInClient(version, relay.port());
    game.logOn(password);
    client = game.enterRealm();
    client.send("CMSG_PLAYER_LOGIN", new Fields().with("guid", Raid.SELF));
    client.send("CMSG_SET_SELECTION", new Fields().with("guid", Raid.BOSS));
  }

  /** The consumer gets the client's chat log. */
  public static WowDemo start(Version version, PacketSink sink, Consumer<String> chatLog) {
    try {
      WowDemo demo = new WowDemo(version, sink, chatLog);
      chatLog.accept(NEW_AREA + "Molten Core ===");
      Threads.daemon("stand-in-client", demo::listen);
      return demo;
    } catch (IOException failure) {
      throw new VisorException(
          "The demo cannot use loopback: "
              + Failures.reason(failure)
              + ". Allow Java in the firewall.",
          failure);
    }
  }

  private static void host(StandInConnection line) throws IOException {
    Raid raid = new Raid(line);
    line.readFrame();
    raid.begin();
    Threads.daemon(
        "stand-in-raid",
        () -> {
          try {
            while (true) {
              Thread.sleep(Raid.TICK);
              raid.tick();
            }
          } catch (IOException | InterruptedException over) {
            // The client has left.
          }
        });
    while (true) {
      Frame frame = line.readFrame();
      raid.hear(line.nameOf(frame), line.fieldsOf(frame));
    }
  }

  private void listen() {
    try {
      while (true) {
        show(client.readFrame());
      }
    } catch (IOException over) {
      // The demo was closed.
    }
  }

  private synchronized void show(Frame frame) {
    view.accept(
        new Packet(
            Micros.now(),
            WowRelay.GAME,
            0,
            Direction.TO_CLIENT,
            frame.opcode(),
            Envelope.wrap(client.version(), frame.opcode(), frame.body())));
    List<ChatLine> chat =
        client.nameOf(frame).equals("SMSG_MESSAGECHAT") ? view.world().chat() : List.of();
    if (!chat.isEmpty()) {
      ChatLine last = chat.get(chat.size() - 1);
      chatLog.accept(SafeText.line("[Raid] " + last.sender() + ": " + last.text()));
    }
  }

  @Override
  public String character() {
    return Raid.CHARACTER;
  }

  @Override
  public synchronized void chat(String line) {
    String[] words = (line.startsWith("/") ? line.strip() : "/say " + line).split("\\s+", 2);
    String rest = words.length > 1 ? words[1] : "";
    try {
      switch (words[0].toLowerCase(Locale.ROOT)) {
        case "/target", "/tar" -> target(rest);
        case "/cast" -> cast(rest);
        case "/say", "/s", "/party", "/p", "/raid", "/ra" -> {
          if (client.version() != Version.CATACLYSM) {
            client.send("CMSG_MESSAGECHAT", new Fields().with("type", SAY).with("text", rest));
          }
        }
        default -> chatLog.accept("The stand-in knows /target, /cast, /say, /party and /raid.");
      }
    } catch (IOException over) {
      chatLog.accept("Disconnected from the server.");
    }
  }

  private void target(String name) throws IOException {
    Optional<Unit> named =
        view.world().units().values().stream()
            .filter(unit -> name.equalsIgnoreCase(unit.name()))
            .findFirst();
    if (named.isPresent()) {
      client.send("CMSG_SET_SELECTION", new Fields().with("guid", named.get().id()));
    } else {
      chatLog.accept("Nobody here has that name.");
    }
  }

  private void cast(String name) throws IOException {
    for (Spell spell : Spell.values()) {
      Catalog.ActionInfo known = catalog.action(new Action(Action.Kind.SPELL, spell.id));
      if (known != null && known.name().equalsIgnoreCase(name)) {
        client.send("CMSG_CAST_SPELL", new Fields().with("spell", spell.id));
        chatLog.accept("You cast " + known.name() + ".");
        return;
      }
    }
    chatLog.accept("You do not know that spell.");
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
    try (server;
        client) {
      relay.close();
    } catch (IOException ignored) {
      // They are closed all the same.
    }
  }
}
