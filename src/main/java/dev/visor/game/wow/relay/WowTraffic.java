package dev.visor.game.wow.relay;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import dev.visor.base.Log;
import dev.visor.capture.TrafficReader;
import dev.visor.game.wow.message.Logon;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Malformed;
import dev.visor.game.wow.wire.SessionKey;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.packet.PacketSink;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads logons and world connections out of captured traffic, on whichever ports they are. */
public final class WowTraffic implements TrafficReader {
  private static final byte[] GAME_TAG = "WoW\0".getBytes(US_ASCII);
  private static final int GAME_TAG_AT = 4;

  /** Enough to hold the first message of either kind of connection. */
  private static final int OPENING = 64;

  private static final int REMEMBERED = 1024;

  private record Way(InetSocketAddress from, InetSocketAddress to) {}

  private record Reader(Direction direction, Conversation conversation) {}

  private final List<SessionKey> keys;
  private final PacketSink sink;
  private final Map<Way, Reader> readers = new HashMap<>();

  /** The first bytes of streams that have not shown what they are. */
  private final Map<Way, byte[]> openings = new LinkedHashMap<>();

  /** A logon and the world connection that follows it count as one client. */
  private final Map<InetAddress, Integer> loggedOn = new HashMap<>();

  /** Closed when their client comes back, as a capture that stops looks like a hang-up too. */
  private final Map<InetAddress, List<Integer>> hungUp = new HashMap<>();

  private long now;
  private int connections;
  private int locked;
  private int unlocked;
  private boolean refused;

  /** The keys are empty if the user gave none. */
  public WowTraffic(List<SessionKey> keys, PacketSink sink) {
    this.keys = keys;
    this.sink = sink;
  }

  /** Whether these are the first bytes of a client to a logon server, or of a world server. */
  public static boolean recognizes(byte[] buffer, int offset, int length) {
    if (length > OPENING * 2) {
      return false;
    }
    byte[] bytes = Arrays.copyOfRange(buffer, offset, offset + length);
    return opensLogon(bytes) || WorldStream.opens(bytes);
  }

  private static boolean opensLogon(byte[] bytes) {
    int end = GAME_TAG_AT + GAME_TAG.length;
    return bytes.length >= end
        && (bytes[0] == Logon.CHALLENGE || bytes[0] == Logon.RECONNECT_CHALLENGE)
        && Arrays.equals(bytes, GAME_TAG_AT, end, GAME_TAG, 0, GAME_TAG.length);
  }

  @Override
  public void stream(
      long time,
      InetSocketAddress from,
      InetSocketAddress to,
      byte[] buffer,
      int offset,
      int length) {
    now = time;
    Way way = new Way(from, to);
    byte[] bytes = Arrays.copyOfRange(buffer, offset, offset + length);
    if (!readers.containsKey(way)) {
      bytes = identify(way, bytes);
    }
    Reader reader = readers.get(way);
    try {
      if (reader != null && !reader.conversation().lost) {
        reader.conversation().add(reader.direction(), bytes);
      }
    } catch (Malformed lost) {
      reader.conversation().lost = true;
      Log.warn(
          "A connection in the capture cannot be followed to its end: " + lost.getMessage() + ".");
    }
  }

  /** Returns all that has come of the stream. */
  private byte[] identify(Way way, byte[] more) {
    byte[] before = openings.getOrDefault(way, new byte[0]);
    if (before.length > OPENING) {
      return more;
    }
    byte[] bytes = ByteBuffer.allocate(before.length + more.length).put(before).put(more).array();
    openings.put(way, Arrays.copyOf(bytes, Math.min(bytes.length, OPENING + 1)));
    if (openings.size() > REMEMBERED) {
      openings.remove(openings.keySet().iterator().next());
    }
    if (opensLogon(bytes)) {
      follow(way.from(), way.to(), new LogonConversation(way.from().getAddress()));
    } else if (WorldStream.opens(bytes)) {
      follow(way.to(), way.from(), new WorldConversation(way.to().getAddress()));
    }
    return bytes;
  }

  private void follow(
      InetSocketAddress client, InetSocketAddress server, Conversation conversation) {
    readers.put(new Way(client, server), new Reader(Direction.TO_SERVER, conversation));
    readers.put(new Way(server, client), new Reader(Direction.TO_CLIENT, conversation));
  }

  @Override
  public void streamEnded(long time, InetSocketAddress from, InetSocketAddress to) {
    now = time;
    openings.remove(new Way(from, to));
    Reader reader = readers.remove(new Way(from, to));
    if (reader != null) {
      reader.conversation().ended(reader.direction(), !readers.containsKey(new Way(to, from)));
    }
  }

  @Override
  public void datagram(
      long time,
      InetSocketAddress from,
      InetSocketAddress to,
      byte[] buffer,
      int offset,
      int length) {}

  @Override
  public void finish() {
    if (locked > 0) {
      Log.warn(
          (locked == 1
                  ? "A world connection in the capture is"
                  : locked + " world connections in the capture are")
              + (keys.isEmpty()
                  ? " encrypted. Give the server's session key with --key-file FILE."
                  : " not for the key in --key-file. The server makes a new key at each logon."));
    } else if (unlocked == 0 && !refused) {
      Log.warn(
          "The capture holds no world connection from its start. Capture the realm's port too, from before the login.");
    }
  }

  private void close(List<Integer> ended) {
    ended.forEach(connection -> sink.closed(now, connection));
  }

  private int open() {
    sink.opened(now, ++connections, 0, false);
    return connections;
  }

  private abstract static class Conversation {
    boolean lost;

    abstract void add(Direction direction, byte[] bytes);

    void ended(Direction direction, boolean both) {}
  }

  private final class LogonConversation extends Conversation {
    private final LogonStream stream = new LogonStream();
    private final InetAddress client;
    private int connection;

    LogonConversation(InetAddress client) {
      this.client = client;
    }

    @Override
    void add(Direction direction, byte[] bytes) {
      stream.backlog(direction).add(bytes, 0, bytes.length);
      while (true) {
        stream.takePadding(direction);
        LogonStream.Message message = stream.next(direction);
        if (message == null) {
          return;
        }
        Version version = Version.ofBuild(stream.build());
        if (version == null) {
          throw new Malformed(
              "its client's build is "
                  + stream.build()
                  + ", and Visor reads only "
                  + Version.listed());
        }
        if (direction == Direction.TO_CLIENT && !message.succeeded()) {
          refused = true;
          Log.info(Refusals.explain(message.fields().integer("result"), false));
        }
        connection =
            connection != 0 ? connection : loggedOn.computeIfAbsent(client, unused -> open());
        Envelope.publish(
            sink,
            now,
            connection,
            version,
            direction,
            new Frame(Envelope.LOGON + message.command(), withoutSecrets(message)));
      }
    }

    /** A PIN has so few digits that its hash gives it away. */
    private static byte[] withoutSecrets(LogonStream.Message message) {
      return message.with(
          Stream.of("pin_hash", "code")
              .filter(message.fields()::has)
              .collect(
                  Collectors.toMap(
                      name -> name, name -> new byte[message.fields().bytes(name).length])));
    }
  }

  private final class WorldConversation extends Conversation implements WorldStream.Listener {
    private final WorldStream stream = new WorldStream(this);
    private final InetAddress client;
    private @Nullable Version version;
    private int connection;

    WorldConversation(InetAddress client) {
      this.client = client;
    }

    @Override
    void add(Direction direction, byte[] bytes) {
      stream.add(direction, bytes, 0, bytes.length);
    }

    @Override
    public void plain(Direction direction, Frame frame) {
      encrypted(direction, frame, frame);
    }

    @Override
    public void session(WorldStream.Hello hello) {
      close(requireNonNullElse(hungUp.remove(client), List.of()));
      Integer known = loggedOn.remove(client);
      connection = known != null ? known : open();
      version = hello.version();
      plain(Direction.TO_CLIENT, hello.challenge());
      plain(Direction.TO_SERVER, hello.session());
      SessionKey key = hello.choose(keys);
      if (key == null) {
        locked++;
        lost = true;
      } else {
        unlocked++;
        stream.unlock(key, key);
      }
    }

    @Override
    public void encrypted(Direction direction, Frame frame, Frame message) {
      if (version != null && message.opcode() >>> Short.SIZE == 0) {
        Envelope.publish(sink, now, connection, version, direction, message);
      }
    }

    @Override
    void ended(Direction direction, boolean both) {
      if (both) {
        stream.close();
        if (connection != 0) {
          hungUp.computeIfAbsent(client, unused -> new ArrayList<>()).add(connection);
        }
      }
    }
  }
}
