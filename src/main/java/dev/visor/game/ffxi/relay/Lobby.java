package dev.visor.game.ffxi.relay;

import dev.visor.game.ffxi.wire.KeySearch;
import dev.visor.game.ffxi.wire.LittleEndian;
import dev.visor.game.ffxi.wire.LoaderMessages;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.ViewFramer;
import dev.visor.game.ffxi.wire.ViewMessage;
import dev.visor.packet.Direction;
import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Follows every client's two lobby connections, and pairs them up when one logs in. */
final class Lobby {
  private static final int REMEMBERED_LOADERS = 256;

  /** The loader that offered a seed last comes first. Some hang up once they have. */
  private final Deque<Loader> offers = new ArrayDeque<>();

  /** Where the bytes of one direction of a view connection go. They are borrowed. */
  interface Outlet {
    void pass(byte[] bytes, int offset, int length);
  }

  /** Learns of a login before the client does, and may change the message that tells it. */
  interface LoginListener {
    void loggedIn(Login login, byte[] handOver);
  }

  /** A data connection. */
  final class Loader {
    private final InetAddress client;
    private final LoaderMessages messages = new LoaderMessages();

    private Loader(InetAddress client) {
      this.client = client;
    }

    void fromClient(byte[] bytes, int offset, int length) {
      if (messages.fromLoader(bytes, offset, length)) {
        offers.remove(this);
        offers.addFirst(this);
        if (offers.size() > REMEMBERED_LOADERS) {
          offers.removeLast();
        }
      }
    }

    void fromServer() {
      messages.serverSpoke();
    }
  }

  /** A view connection. */
  final class View {
    final ViewFramer fromClient;
    final ViewFramer fromServer;

    private final InetAddress client;
    private byte @Nullable [] sessionHash;
    private int startingCounter = KeySearch.USUAL_START;

    private View(InetAddress client, Outlet toServer, Outlet toClient, LoginListener logins) {
      this.client = client;
      fromClient =
          new ViewFramer(
              new ViewFramer.Listener() {
                @Override
                public void message(byte[] head, int length) {
                  if (length >= ViewMessage.BODY) {
                    sessionHash = ViewMessage.sessionHash(head);
                  }
                }

                @Override
                public void handOver(byte[] message) {}

                @Override
                public void pass(byte[] bytes, int offset, int length) {
                  toServer.pass(bytes, offset, length);
                }
              });
      fromServer =
          new ViewFramer(
              new ViewFramer.Listener() {
                @Override
                public void message(byte[] head, int length) {
                  if (ViewMessage.command(head) == ViewMessage.VERSION_REPLY
                      && length >= ViewMessage.BODY + Integer.BYTES) {
                    startingCounter = LittleEndian.i32(head, ViewMessage.BODY);
                  }
                }

                @Override
                public void handOver(byte[] message) {
                  logins.loggedIn(login(message), message);
                }

                @Override
                public void pass(byte[] bytes, int offset, int length) {
                  toClient.pass(bytes, offset, length);
                }
              });
    }

    ViewFramer framer(Direction direction) {
      return direction == Direction.TO_SERVER ? fromClient : fromServer;
    }

    private Login login(byte[] handOver) {
      Loader loader = claimOffer();
      Seed offered = loader != null ? loader.messages.seed() : null;
      byte[] hash =
          loader != null && loader.messages.sessionHash() != null
              ? loader.messages.sessionHash()
              : sessionHash;
      return new Login(
          ViewMessage.character(handOver),
          ViewMessage.mapServer(handOver),
          KeySearch.afterLogin(offered, hash, startingCounter),
          loader);
    }

    /** Old servers have no session hash: there, the offer that came last is the one answered. */
    private @Nullable Loader claimOffer() {
      Loader chosen = null;
      for (Loader loader : offers) {
        if (sessionHash != null && Arrays.equals(sessionHash, loader.messages.sessionHash())) {
          chosen = loader;
          break;
        }
        if (chosen == null && loader.client.equals(client)) {
          chosen = loader;
        }
      }
      if (chosen != null) {
        offers.remove(chosen);
      }
      return chosen;
    }
  }

  Loader loader(InetAddress client) {
    return new Loader(client);
  }

  View view(InetAddress client, Outlet toServer, Outlet toClient, LoginListener logins) {
    return new View(client, toServer, toClient, logins);
  }
}
