package dev.visor.game.ffxi.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What passes between Visor and the addon. docs/bridge.md describes each kind. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Message(char kind, byte[] body) {
  static final char HELLO = 'H';
  static final char WELCOME = 'W';
  static final char FROM_SERVER = 'S';
  static final char FROM_CLIENT = 'C';
  static final char STATE_PIECE = 't';
  static final char STATE = 'T';
  static final char CURSORS = 'I';
  static final char RUN = 'R';
  static final char OUTCOME = 'D';

  private static final int HEADER = 3;

  static Message of(char kind, String text) {
    return new Message(kind, text.getBytes(ISO_8859_1));
  }

  static Message read(DataInputStream in) throws IOException {
    char kind = (char) in.readUnsignedByte();
    byte[] body = new byte[Character.reverseBytes(in.readChar())];
    in.readFully(body);
    return new Message(kind, body);
  }

  void write(OutputStream out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(HEADER + body.length).order(ByteOrder.LITTLE_ENDIAN);
    out.write(bytes.put((byte) kind).putChar((char) body.length).put(body).array());
  }

  String text() {
    return new String(body, ISO_8859_1);
  }
}
