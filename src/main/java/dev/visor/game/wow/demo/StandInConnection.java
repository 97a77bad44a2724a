package dev.visor.game.wow.demo;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Logon;
import dev.visor.game.wow.message.Messages;
import dev.visor.game.wow.message.Reading;
import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Framer;
import dev.visor.game.wow.wire.HeaderCipher;
import dev.visor.game.wow.wire.SessionKey;
import dev.visor.game.wow.wire.Version;
import dev.visor.game.wow.wire.Zlib;
import dev.visor.packet.Direction;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** One end of a connection between stand-ins. One thread reads it; any may write. */
final class StandInConnection implements AutoCloseable {
  private static final int READ_SIZE = 16 << 10;

  private final Socket socket;
  private final Version version;
  private final Direction outward;
  private final Direction inward;
  private final Framer framer;
  private final Zlib inflater = new Zlib();
  private @Nullable Deflater deflater;
  private @Nullable HeaderCipher cipher;

  StandInConnection(Socket socket, Version version, Direction outward) throws IOException {
    this.socket = socket;
    this.version = version;
    this.outward = outward;
    inward = outward == Direction.TO_CLIENT ? Direction.TO_SERVER : Direction.TO_CLIENT;
    framer = new Framer(inward);
    socket.setTcpNoDelay(true);
  }

  Version version() {
    return version;
  }

  private byte[] read() throws IOException {
    byte[] bytes = new byte[READ_SIZE];
    int count = socket.getInputStream().read(bytes);
    if (count < 0) {
      throw new EOFException("the other end hung up");
    }
    return Arrays.copyOf(bytes, count);
  }

  /** Logon messages come one at a time, so whatever follows one is padding. */
  Fields readLogon() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Reading reading;
    do {
      bytes.writeBytes(read());
      reading = Logon.of(version).read(inward, bytes.toByteArray());
      if (reading == null) {
        throw new IOException("not a logon message");
      }
    } while (!reading.whole());
    return reading.fields();
  }

  void writeLogon(int command, Fields fields) throws IOException {
    write(Logon.of(version).write(outward, command, fields));
  }

  synchronized void write(byte[] bytes) throws IOException {
    socket.getOutputStream().write(bytes);
  }

  /** 4.3.4 opens with a line of text each way. */
  void greet() throws IOException {
    String text =
        "WORLD OF WARCRAFT CONNECTION - "
            + (outward == Direction.TO_CLIENT ? "SERVER TO CLIENT" : "CLIENT TO SERVER")
            + '\0';
    write(
        ByteBuffer.allocate(Short.BYTES + text.length())
            .putShort((short) text.length())
            .put(text.getBytes(US_ASCII))
            .array());
  }

  synchronized void encrypt(SessionKey key) {
    cipher = HeaderCipher.of(version, outward, key);
    framer.decryptWith(version, key);
  }

  Frame readFrame() throws IOException {
    Frame frame = framer.next();
    for (; frame == null; frame = framer.next()) {
      byte[] bytes = read();
      framer.add(bytes, 0, bytes.length);
    }
    boolean packed =
        version == Version.CATACLYSM
            && inward == Direction.TO_CLIENT
            && (frame.opcode() & Zlib.OPCODE_FLAG) != 0;
    return packed
        ? new Frame(frame.opcode() - Zlib.OPCODE_FLAG, inflater.inflateNext(frame.body()))
        : frame;
  }

  String nameOf(Frame frame) {
    return requireNonNullElse(Opcodes.of(version).name(frame.opcode()), "");
  }

  Fields fieldsOf(Frame frame) {
    return requireNonNullElse(Messages.read(version, inward, frame), new Fields());
  }

  void send(String name, Fields fields) throws IOException {
    send(Messages.frame(version, outward, name, fields));
  }

  synchronized void send(Frame frame) throws IOException {
    write(frame.toWire(version, outward, cipher));
  }

  /** As the next piece of the stream that lasts a whole connection of 4.3.4. */
  synchronized void sendCompressed(Frame frame) throws IOException {
    deflater = deflater == null ? new Deflater() : deflater;
    send(new Frame(frame.opcode() | Zlib.OPCODE_FLAG, Zlib.deflateNext(deflater, frame.body())));
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
