package dev.visor.game.wow.relay;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.visor.base.Log;
import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Handshake;
import dev.visor.game.wow.message.Messages;
import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Framer;
import dev.visor.game.wow.wire.Malformed;
import dev.visor.game.wow.wire.SessionKey;
import dev.visor.game.wow.wire.Srp;
import dev.visor.game.wow.wire.Version;
import dev.visor.game.wow.wire.Zlib;
import dev.visor.packet.Direction;
import java.security.MessageDigest;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows both directions of a world connection: the plain handshake, which tells the version, and
 * then, once it has been given keys, all that is encrypted.
 */
final class WorldStream implements AutoCloseable {
  interface Listener {
    /**
     * A frame with a plain header, other than the client's session: a greeting, the challenge or a
     * refusal.
     */
    void plain(Direction direction, Frame frame);

    /** The client has named its account. Nothing more is read until {@link #unlock}. */
    void session(Hello hello);

    /** The message is the frame, inflated if the connection's stream had compressed it. */
    void encrypted(Direction direction, Frame frame, Frame message);
  }

  /** What the two ends said in the plain. */
  record Hello(Version version, Frame challenge, Frame session, Fields fields) {
    byte[] account() {
      return Srp.upperCase(new String(Handshake.account(fields), UTF_8));
    }

    byte[] digestFor(SessionKey key) {
      Fields told =
          requireNonNullElse(Messages.read(version, Direction.TO_CLIENT, challenge), new Fields());
      return key.worldDigest(account(), fields.bytes("client_seed"), told.bytes("server_seed"));
    }

    /** The key that the client used, if it is among these. */
    @Nullable SessionKey choose(List<SessionKey> keys) {
      return keys.stream()
          .filter(key -> MessageDigest.isEqual(digestFor(key), Handshake.digest(fields)))
          .findFirst()
          .orElse(null);
    }

    Frame sessionWith(byte[] digest) {
      return new Frame(session.opcode(), Handshake.withDigest(version, session.body(), digest));
    }
  }

  /** What may pile up while the key is looked for. */
  private static final int MOST_WAITING = 8 << 20;

  /** The greeting of 4.3.4 has no opcode: its first letters stand in that place. */
  private static final String GREETING = " OF WARCRAFT CONNECTION";

  private final Listener listener;
  private final Framer fromClient = new Framer(Direction.TO_SERVER);
  private final Framer fromServer = new Framer(Direction.TO_CLIENT);
  private @Nullable Frame challenge;
  private @Nullable Hello hello;
  private @Nullable SessionKey serverKey;
  private boolean answered;
  private @Nullable Zlib stream;

  WorldStream(Listener listener) {
    this.listener = listener;
  }

  /** Whether these bytes are how a world server opens. */
  static boolean opens(byte[] bytes) {
    Framer framer = new Framer(Direction.TO_CLIENT);
    framer.add(bytes, 0, bytes.length);
    try {
      Frame first = framer.next();
      return first != null && framer.waiting() == 0 && (isGreeting(first) || isChallenge(first));
    } catch (Malformed other) {
      return false;
    }
  }

  static boolean isGreeting(Frame frame) {
    return new String(frame.body(), US_ASCII).contains(GREETING);
  }

  private static boolean isChallenge(Frame frame) {
    return Stream.of(Version.WRATH, Version.CATACLYSM)
        .anyMatch(version -> frame.opcode() == Opcodes.of(version).number("SMSG_AUTH_CHALLENGE"));
  }

  /** Throws {@link Malformed} when the connection can be followed no further. */
  void add(Direction direction, byte[] bytes, int offset, int length) {
    Framer framer = direction == Direction.TO_SERVER ? fromClient : fromServer;
    framer.add(bytes, offset, length);
    if (serverKey == null && framer.waiting() > MOST_WAITING) {
      throw new Malformed("its key did not come in time");
    }
    drain();
  }

  /** Reads what has piled up. Throws as {@link #add} does. */
  void unlock(SessionKey client, SessionKey server) {
    fromClient.decryptWith(requireNonNull(hello).version(), client);
    serverKey = server;
    drain();
  }

  private void drain() {
    while (hello == null && readPlain()) {}
    if (hello == null) {
      return;
    }
    Version version = hello.version();
    if (!answered && fromServer.waiting() >= Integer.BYTES) {
      if (fromServer.startsPlain(Opcodes.of(version).number("SMSG_AUTH_RESPONSE"))) {
        readRefusal();
      } else if (serverKey != null) {
        answered = true;
        fromServer.decryptWith(version, serverKey);
      }
    }
    // In turns, which is nearest to the true order of what has piled up.
    boolean more = serverKey != null;
    while (more) {
      more = answered && readEncrypted(version, Direction.TO_CLIENT, fromServer);
      more |= readEncrypted(version, Direction.TO_SERVER, fromClient);
    }
  }

  private void readRefusal() {
    Frame refusal = fromServer.holdsPlainFrame() ? fromServer.next() : null;
    if (refusal != null) {
      listener.plain(Direction.TO_CLIENT, refusal);
    }
  }

  private boolean readPlain() {
    Frame frame = fromServer.next();
    if (frame != null) {
      challenge = isChallenge(frame) ? frame : challenge;
      listener.plain(Direction.TO_CLIENT, frame);
      return true;
    }
    frame = fromClient.next();
    if (frame != null && challenge != null && isSession(frame)) {
      hello = identify(challenge, frame);
      listener.session(hello);
    } else if (frame != null) {
      listener.plain(Direction.TO_SERVER, frame);
    }
    return frame != null;
  }

  private static boolean isSession(Frame frame) {
    return Stream.of(Version.WRATH, Version.CATACLYSM)
        .anyMatch(version -> frame.opcode() == Opcodes.of(version).number("CMSG_AUTH_SESSION"));
  }

  private static Hello identify(Frame challenge, Frame session) {
    for (Version version : Version.values()) {
      Fields fields =
          session.opcode() == Opcodes.of(version).number("CMSG_AUTH_SESSION")
              ? Messages.read(version, Direction.TO_SERVER, session)
              : null;
      if (fields != null && Version.ofBuild(fields.integer("build")) == version) {
        return new Hello(version, challenge, session, fields);
      }
    }
    throw new Malformed("the client is none of " + Version.listed());
  }

  private boolean readEncrypted(Version version, Direction direction, Framer framer) {
    Frame frame = framer.next();
    if (frame == null) {
      return false;
    }
    Frame message = frame;
    if (version == Version.CATACLYSM
        && direction == Direction.TO_CLIENT
        && (frame.opcode() & Zlib.OPCODE_FLAG) != 0) {
      stream = stream == null ? new Zlib() : stream;
      try {
        message = new Frame(frame.opcode() - Zlib.OPCODE_FLAG, stream.inflateNext(frame.body()));
      } catch (Malformed damaged) {
        Log.warnOnce("Some of the server's packets are not shown: " + damaged.getMessage() + ".");
      }
    }
    listener.encrypted(direction, frame, message);
    return true;
  }

  @Override
  public void close() {
    if (stream != null) {
      stream.close();
      stream = null;
    }
  }
}
