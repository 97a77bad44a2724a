package dev.visor.game.wow.pkt;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.capture.FrameReader;
import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Malformed;
import dev.visor.game.wow.wire.Version;
import dev.visor.game.wow.wire.Zlib;
import dev.visor.packet.Direction;
import dev.visor.packet.PacketSink;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads formats 2.1, 2.2, 3.0 and 3.1, and the two without a header. */
final class PktReader implements FrameReader {
  static final int LONGEST = 8 << 20;
  static final int FORMAT_3_1 = 0x301;
  static final int KEY = 40;
  static final int LOCALE = 4;
  static final int FROM_SERVER = 0x47534D53; // SMSG
  static final int FROM_CLIENT = 0x47534D43; // CMSG

  private static final int FORMAT_2_1 = 0x201;
  private static final int FORMAT_2_2 = 0x202;
  private static final int FORMAT_3_0 = 0x300;
  private static final int SHORT_KEY_AND_REALM = 20 + 64;
  private static final int MOST_CONNECTIONS = 256;

  private final InputStream in;
  private final @Nullable Headerless headerless;
  private final PacketSink sink;
  private final Version version;

  /** The feed's numbers, by the file's. */
  private final Map<Integer, Integer> connections = new HashMap<>();

  private final Map<Integer, Zlib> streams = new HashMap<>();
  private int format;
  private long startTime;
  private @Nullable Integer startTicks;
  private long time;

  PktReader(
      Path file,
      InputStream in,
      @Nullable Headerless headerless,
      @Nullable Version assumed,
      PacketSink sink)
      throws IOException {
    this.in = in;
    this.headerless = headerless;
    this.sink = sink;
    int build = headerless == null ? readHeader(file) : 0;
    Version known = assumed != null ? assumed : Version.ofBuild(build);
    if (known == null) {
      throw new VisorException(
          file
              + (build == 0
                  ? " does not say which version it is of"
                  : " is of build " + build + ", which Visor does not know")
              + ". To read it as one of "
              + Version.listed()
              + ", add --client-version.");
    }
    version = known;
  }

  /** Returns the client's build. */
  private int readHeader(Path file) throws IOException {
    take(PktFormat.MAGIC.length);
    format = u16();
    if (!List.of(FORMAT_2_1, FORMAT_2_2, FORMAT_3_0, FORMAT_3_1).contains(format)) {
      throw new VisorException(
          file
              + " is PKT "
              + (format >> Byte.SIZE)
              + "."
              + (format & 0xFF)
              + ". Visor reads 2.1, 2.2, 3.0 and 3.1.");
    }
    take(format == FORMAT_2_1 ? 0 : 1);
    int build = format < FORMAT_3_0 ? u16() : i32();
    take(format == FORMAT_2_1 ? KEY : LOCALE + (format == FORMAT_2_2 ? SHORT_KEY_AND_REALM : KEY));
    if (format == FORMAT_3_1) {
      startTime = u32() * Micros.SECOND;
      startTicks = i32();
    }
    take(format < FORMAT_3_0 ? 0 : u32());
    return build;
  }

  @Override
  public boolean readFrame() throws IOException {
    in.mark(1);
    if (in.read() < 0) {
      return false;
    }
    in.reset();
    if (headerless != null) {
      Headerless.Head head = headerless.read(take(headerless.size));
      time = (head.seconds() & 0xFFFFFFFFL) * Micros.SECOND;
      publish(0, head.direction() != 0, head.opcode(), head.length());
    } else if (format < FORMAT_3_0) {
      boolean fromServer = take(1).get() == (byte) 0xFF;
      setTime(u32(), i32());
      long length = u32();
      publish(
          0,
          fromServer,
          fromServer ? u16() : i32(),
          length - (fromServer ? Short.BYTES : Integer.BYTES));
    } else {
      readTagged();
    }
    return true;
  }

  private void readTagged() throws IOException {
    int tag = i32();
    if (tag != FROM_SERVER && tag != FROM_CLIENT) {
      throw new IOException("a record starts with neither SMSG nor CMSG");
    }
    long connectionOrSeconds = u32();
    setTime(connectionOrSeconds, i32());
    long extra = u32();
    long length = u32();
    take(extra);
    publish(
        format == FORMAT_3_1 ? (int) connectionOrSeconds : 0,
        tag == FROM_SERVER,
        i32(),
        length - Integer.BYTES);
  }

  /** Ticks are finer than the seconds beside them, unless a writer leaves them at zero. */
  private void setTime(long seconds, int ticks) {
    if (startTicks == null || (format != FORMAT_3_1 && ticks == 0)) {
      startTime = seconds * Micros.SECOND;
      startTicks = ticks;
    }
    time = startTime + (long) (ticks - startTicks) * Micros.MILLISECOND;
  }

  private void publish(int fileConnection, boolean fromServer, int opcode, long length)
      throws IOException {
    Frame frame = new Frame(opcode, take(length).array());
    // The second connection of a 4.3.4 client belongs to the same player, but has its own stream.
    int player = version == Version.CATACLYSM ? 0 : fileConnection;
    if (opcode >>> Short.SIZE != 0 || opcode >= Opcodes.SUMMARY) {
      return;
    }
    if (!connections.containsKey(player)) {
      connections.put(player, connections.size() + 1);
      sink.opened(time, connections.size(), 0, false);
    }
    if (version == Version.CATACLYSM && fromServer && (opcode & Zlib.OPCODE_FLAG) != 0) {
      frame = inflate(fileConnection, frame);
    }
    if (connections.size() > MOST_CONNECTIONS || streams.size() > MOST_CONNECTIONS) {
      throw new IOException("it has more than " + MOST_CONNECTIONS + " connections");
    }
    Envelope.publish(
        sink,
        time,
        requireNonNull(connections.get(player)),
        version,
        fromServer ? Direction.TO_CLIENT : Direction.TO_SERVER,
        frame);
  }

  private Frame inflate(int connection, Frame frame) {
    try {
      return new Frame(
          frame.opcode() - Zlib.OPCODE_FLAG,
          streams.computeIfAbsent(connection, unused -> new Zlib()).inflateNext(frame.body()));
    } catch (Malformed damaged) {
      return frame;
    }
  }

  private ByteBuffer take(long count) throws IOException {
    if (count < 0 || count > LONGEST) {
      throw new IOException("a record gives the length " + count);
    }
    byte[] bytes = in.readNBytes((int) count);
    if (bytes.length < count) {
      throw new EOFException("it is cut off");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private int u16() throws IOException {
    return Short.toUnsignedInt(take(Short.BYTES).getShort());
  }

  private int i32() throws IOException {
    return take(Integer.BYTES).getInt();
  }

  private long u32() throws IOException {
    return Integer.toUnsignedLong(i32());
  }

  @Override
  public long time() {
    return time;
  }

  @Override
  public void finish() {
    streams.values().forEach(Zlib::close);
  }
}
