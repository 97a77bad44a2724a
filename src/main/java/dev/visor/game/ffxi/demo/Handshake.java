package dev.visor.game.ffxi.demo;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.visor.game.ffxi.relay.FfxiPort;
import dev.visor.game.ffxi.wire.KeySearch;
import dev.visor.game.ffxi.wire.LittleEndian;
import dev.visor.game.ffxi.wire.LoaderMessages;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.ViewMessage;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Both sides of a login, up to the message that names a map server. The lobby's part is that of
 * login protocol 2.2. The account's part, which the relay never reads, is sent without TLS.
 */
final class Handshake {
  /** What both sides know at the end. */
  record Ticket(int character, Seed seed, InetSocketAddress mapServer) {}

  static final String PASSWORD = "stand-in secret";

  private static final String NAME = "demo";
  private static final int NAME_SIZE = 16;
  private static final int CREDENTIALS_SIZE = 33;
  private static final int HASH_SIZE = 16;
  private static final int PROMPT_SIZE = 5;
  private static final int ACCOUNT_LIST_SIZE = 0x148;
  private static final byte ASK_ACCOUNT = 0x01;
  private static final byte ASK_KEY = 0x02;
  private static final byte ACCOUNT_LIST = 0x03;

  /** A message on the view connection. */
  private enum Step {
    VERSION(ViewMessage.VERSION, 0x98),
    VERSION_REPLY(ViewMessage.VERSION_REPLY, 0x28),
    ASK_CHARACTERS(0x1F, 0x2C),
    CHARACTERS(0x20, 0xAC),
    ASK_WORLDS(0x24, 0x2C),
    WORLDS(0x23, 0x34),
    CHOOSE(0x07, 0x58),
    HAND_OVER(ViewMessage.HAND_OVER, ViewMessage.HAND_OVER_SIZE);

    private final int command;
    private final int size;

    Step(int command, int size) {
      this.command = command;
      this.size = size;
    }

    void request(Socket view, byte[] hash, int value) throws IOException {
      byte[] message = with(value);
      ViewMessage.setSessionHash(message, hash);
      view.getOutputStream().write(message);
    }

    void reply(Socket view, int value) throws IOException {
      byte[] message = with(value);
      ViewMessage.sign(message);
      view.getOutputStream().write(message);
    }

    byte[] with(int value) {
      byte[] message = ViewMessage.create(command, size);
      LittleEndian.put32(message, ViewMessage.BODY, value);
      return message;
    }

    byte[] await(Socket view) throws IOException {
      byte[] message = Sockets.read(view, size);
      if (ViewMessage.command(message) != command) {
        throw new ProtocolException("the lobby's messages are out of order");
      }
      return message;
    }
  }

  private Handshake() {}

  static Ticket asClient(Sockets sockets, Map<FfxiPort, Integer> ports, int character)
      throws IOException {
    byte[] hash;
    try (Socket login = sockets.connect(Objects.requireNonNull(ports.get(FfxiPort.LOGIN)))) {
      ByteBuffer credentials = ByteBuffer.allocate(CREDENTIALS_SIZE);
      credentials.put(NAME.getBytes(US_ASCII)).put(NAME_SIZE, PASSWORD.getBytes(US_ASCII));
      login.getOutputStream().write(credentials.array());
      hash = Sockets.read(login, HASH_SIZE);
    }
    Socket data = sockets.connect(Objects.requireNonNull(ports.get(FfxiPort.DATA)));
    tell(data, LoaderMessages.GREETING, LoaderMessages.SESSION_HASH, hash);
    try (Socket view = sockets.connect(Objects.requireNonNull(ports.get(FfxiPort.VIEW)))) {
      Step.VERSION.request(view, hash, 0);
      int start = LittleEndian.i32(Step.VERSION_REPLY.await(view), ViewMessage.BODY);
      Step.ASK_CHARACTERS.request(view, hash, 0);
      Sockets.read(data, PROMPT_SIZE);
      tell(data, LoaderMessages.ACCOUNT, LoaderMessages.SESSION_HASH, hash);
      Sockets.read(data, ACCOUNT_LIST_SIZE);
      Step.CHARACTERS.await(view);
      Step.ASK_WORLDS.request(view, hash, 0);
      Step.WORLDS.await(view);
      Step.CHOOSE.request(view, hash, character);
      Sockets.read(data, PROMPT_SIZE);
      tell(data, LoaderMessages.KEY, LoaderMessages.SEED, Seed.XILOADER.bytes());
      return new Ticket(
          character, seed(hash, start), ViewMessage.mapServer(Step.HAND_OVER.await(view)));
    }
  }

  /** Answers the account's login with a new session hash, which it returns. */
  static byte[] welcome(Socket login, Random random) throws IOException {
    Sockets.read(login, CREDENTIALS_SIZE);
    byte[] hash = new byte[HASH_SIZE];
    random.nextBytes(hash);
    login.getOutputStream().write(hash);
    return hash;
  }

  /** The ticket is handed to {@code issued} before the client can act on it. */
  static void asLobby(Socket data, Socket view, InetSocketAddress map, Consumer<Ticket> issued)
      throws IOException {
    Sockets.read(data, LoaderMessages.SIZE);
    byte[] hash = ViewMessage.sessionHash(Step.VERSION.await(view));
    Step.VERSION_REPLY.reply(view, KeySearch.USUAL_START);
    Step.ASK_CHARACTERS.await(view);
    prompt(data, ASK_ACCOUNT, PROMPT_SIZE);
    Sockets.read(data, LoaderMessages.SIZE);
    prompt(data, ACCOUNT_LIST, ACCOUNT_LIST_SIZE);
    Step.CHARACTERS.reply(view, 1);
    Step.ASK_WORLDS.await(view);
    Step.WORLDS.reply(view, 1);
    int character = LittleEndian.i32(Step.CHOOSE.await(view), ViewMessage.BODY);
    prompt(data, ASK_KEY, PROMPT_SIZE);
    Sockets.read(data, LoaderMessages.SIZE);
    issued.accept(new Ticket(character, seed(hash, KeySearch.USUAL_START), map));
    byte[] handOver = Step.HAND_OVER.with(character);
    ViewMessage.direct(handOver, map, Sockets.ANY_PORT);
    view.getOutputStream().write(handOver);
  }

  private static Seed seed(byte[] hash, int start) {
    return Seed.ofSession(hash, start + KeySearch.PLAIN_LOGIN_STEPS);
  }

  private static void tell(Socket data, byte kind, int at, byte[] value) throws IOException {
    byte[] message = new byte[LoaderMessages.SIZE];
    message[0] = kind;
    System.arraycopy(value, 0, message, at, value.length);
    data.getOutputStream().write(message);
  }

  private static void prompt(Socket data, byte kind, int size) throws IOException {
    data.getOutputStream().write(Arrays.copyOf(new byte[] {kind}, size));
  }
}
