package dev.visor.game.wow.relay;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Malformed;
import dev.visor.game.wow.wire.SessionKey;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.relay.Editor;
import dev.visor.relay.OwnServers;
import dev.visor.relay.TcpRoute;
import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Relays one world connection. In key mode it copies the bytes and reads on the side, so that
 * nothing can cost the player the connection. With two keys or an editor it writes every frame
 * anew.
 */
final class WorldTap implements TcpRoute.Tap, WorldStream.Listener {
  static final String WARDEN =
      "This server uses Warden anti-cheat, which Visor does not support. Connect without Visor.";

  private final WowRelay relay;
  private final TcpRoute.Link link;
  private final int connection;
  private volatile @Nullable Editor editor;
  private final OutgoingStream toClient;
  private final OutgoingStream toServer;

  /** Null once nothing more is read. */
  private volatile @Nullable WorldStream stream = new WorldStream(this);

  /** Set once the feed knows of the connection. */
  private volatile @Nullable Version version;

  private volatile boolean rewriting;
  private WorldStream.@Nullable Hello hello;

  private final Queue<Packet> injected = new ArrayDeque<>();
  private int directionsEnded;

  WorldTap(WowRelay relay, TcpRoute.Link link, int connection) {
    this.relay = relay;
    this.link = link;
    this.connection = connection;

    toClient = new OutgoingStream(link, Direction.TO_CLIENT);
    toServer = new OutgoingStream(link, Direction.TO_SERVER);
    rewriting = relay.mode() instanceof Mode.Password;
  }

  /** On the relay's thread, at any point of the connection. */
  void editWith(Editor chosen) {
    InetAddress server = link.server().getAddress();
    if (OwnServers.includes(server)) {
      editor = chosen;
      rewriting |= version != null && stream != null;
    } else {
      chosen.failed(
          "The realm at "
              + server.getHostAddress()
              + " has a public address, so its packets pass unchanged.");
    }
  }

  private OutgoingStream outlet(Direction direction) {
    return direction == Direction.TO_SERVER ? toServer : toClient;
  }

  @Override
  public void received(Direction direction, byte[] bytes, int offset, int length) {
    if (!rewriting) {
      outlet(direction).copy(bytes, offset, length);
    }
    read(open -> open.add(direction, bytes, offset, length));
  }

  private void read(Consumer<WorldStream> step) {
    WorldStream open = stream;
    try {
      if (open != null) {
        step.accept(open);
      }
    } catch (Malformed lost) {
      giveUp(
          "Visor cannot follow the world connection: "
              + lost.getMessage()
              + (rewriting
                  ? ". Connect without Visor."
                  : ". The game goes on without the overlay."));
    }
    sendInjected();
  }

  /** Frames that are written anew cannot go on unread, so that ends the connection. */
  private void giveUp(String why) {
    Log.error(why);
    stopReading();
    if (rewriting) {
      flush();
      link.close();
    }
  }

  private void stopReading() {
    WorldStream open = stream;
    stream = null;
    if (open != null) {
      open.close();
      relay.sink().closed(Micros.now(), connection);
    }
  }

  private void flush() {
    toServer.flush();
    toClient.flush();
  }

  @Override
  public void plain(Direction direction, Frame frame) {
    outlet(direction).writePlain(frame);
    if (hello != null) {
      Log.error("The realm refused the login before it began. Log in again from the login screen.");
    }
  }

  @Override
  public void session(WorldStream.Hello said) {
    hello = said;
    if (relay.mode() instanceof Mode.Key key) {
      toServer.writePlain(said.session());
      KeyFinder.start(
          key.source(),
          said,
          () -> stream != null,
          found ->
              relay.execute(
                  () ->
                      found.ifPresentOrElse(
                          one -> read(open -> unlock(open, said, one, one)), this::stopReading)));
    } else if (relay.mode() instanceof Mode.Password password) {
      Mode.Password.Keys keys = password.recall(said.account());
      if (keys == null || said.choose(List.of(keys.client())) == null) {
        giveUp(
            "The game came to the realm with a key that Visor does not have. Log in again from the login screen.");
        return;
      }
      toServer.writePlain(said.sessionWith(said.digestFor(keys.server())));
      unlock(requireNonNull(stream), said, keys.client(), keys.server());
    }
  }

  private void unlock(
      WorldStream open, WorldStream.Hello said, SessionKey client, SessionKey server) {
    toClient.encryptWith(said.version(), client);
    toServer.encryptWith(said.version(), server);
    rewriting |= editor != null;
    version = said.version();
    relay.sink().opened(Micros.now(), connection, link.client().getPort(), false);
    publish(Direction.TO_CLIENT, said.challenge());
    publish(Direction.TO_SERVER, said.sessionWith(new byte[0]));
    open.unlock(client, server);
  }

  @Override
  public void encrypted(Direction direction, Frame frame, Frame message) {
    if (stream == null) {
      return;
    }
    OutgoingStream outlet = outlet(direction);
    String name = Opcodes.of(requireNonNull(version)).name(message.opcode());
    if (isWarden(name)) {
      if (relay.mode() instanceof Mode.Password) {
        giveUp(WARDEN);
      } else {
        outlet.writeEncrypted(editor == null || !outlet.isLevel() ? frame : message);
      }
      return;
    }
    if ("SMSG_CONNECT_TO".equals(name)) {
      Log.error(
          "The server sends the game on to another connection, which Visor cannot follow. Connect without Visor.");
    }
    // An editor may drop any frame, so the client gets none that belongs to the compressed stream.
    boolean editable = editor != null && outlet.isLevel();
    Frame delivered = editable ? edit(direction, message) : message;
    if (delivered != null) {
      outlet.writeEncrypted(editable ? delivered : frame);
      publish(direction, delivered);
    }
  }

  static boolean isWarden(@Nullable String name) {
    return name != null && name.endsWith("_WARDEN_DATA");
  }

  private @Nullable Frame edit(Direction direction, Frame message) {
    Version known = requireNonNull(version);
    Editor asked = requireNonNull(editor);
    if (message.opcode() >>> Short.SIZE != 0) {
      return message;
    }
    byte[] edited =
        asked.edit(
            new Packet(
                Micros.now(),
                WowRelay.GAME,
                connection,
                direction,
                message.opcode(),
                Envelope.wrap(known, message.opcode(), message.body())));
    if (edited != null
        && edited.length - Envelope.HEADER_SIZE > Frame.longestBody(known, direction)) {
      asked.failed("The changed packet is too long for its header, so the original went on.");
      return message;
    }
    return edited == null ? null : new Frame(message.opcode(), Envelope.body(edited));
  }

  private void publish(Direction direction, Frame message) {
    relay.count(direction);
    if (message.opcode() >>> Short.SIZE == 0 && message.opcode() != Opcodes.SUMMARY) {
      Envelope.publish(
          relay.sink(), Micros.now(), connection, requireNonNull(version), direction, message);
    }
  }

  /** From any thread. Throws a {@link VisorException}, and sends none, if any cannot be sent. */
  void inject(List<Packet> packets) {
    Version known = version;
    if (editor == null) {
      throw new VisorException(
          "Packets go only to a server with a loopback or private address, and only with --edit.");
    }
    if (known == null || stream == null) {
      throw new VisorException("Visor does not have this connection's key.");
    }
    for (Packet packet : packets) {
      if (isWarden(Opcodes.of(known).name(packet.opcode()))) {
        throw new VisorException("Visor does not send Warden's packets.");
      }
      Frame.checkFits(known, packet.direction(), Envelope.body(packet.bytes()).length);
    }
    relay.execute(
        () -> {
          injected.addAll(packets);
          sendInjected();
        });
  }

  /** They wait while a frame that was copied in part is not whole. */
  private void sendInjected() {
    while (stream != null
        && !injected.isEmpty()
        && outlet(injected.element().direction()).isLevel()) {
      Packet packet = injected.remove();
      Frame frame = new Frame(packet.opcode(), Envelope.body(packet.bytes()));
      outlet(packet.direction()).writeEncrypted(frame);
      publish(packet.direction(), frame);
    }
    flush();
  }

  @Override
  public void ended(Direction direction) {
    // Either end may still read after it has stopped writing.
    if (++directionsEnded == 2) {
      stopReading();
      relay.ended(connection);
    }
  }
}
