package dev.visor.desktop.x11;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** One request of the X protocol, written field by field in the specification's order. */
final class Request {
  private static final int USUAL_SIZE = 64;

  private ByteBuffer bytes = ByteBuffer.allocate(USUAL_SIZE).order(ByteOrder.nativeOrder());

  /** The detail is the header's spare byte; for an extension, the request's number within it. */
  Request(int opcode, int detail) {
    int lengthFilledInByXcb = 0;
    int8(opcode, detail).int16(lengthFilledInByXcb);
  }

  Request(int opcode) {
    this(opcode, 0);
  }

  Request int8(int... values) {
    for (int value : values) {
      room(Byte.BYTES).put((byte) value);
    }
    return this;
  }

  Request int16(int... values) {
    for (int value : values) {
      room(Short.BYTES).putShort((short) value);
    }
    return this;
  }

  Request int32(int... values) {
    for (int value : values) {
      room(Integer.BYTES).putInt(value);
    }
    return this;
  }

  Request bytes(byte[] values) {
    room(values.length).put(values);
    return this;
  }

  /** Fills up with zeros to this size. */
  Request padTo(int size) {
    return bytes(new byte[size - bytes.position()]);
  }

  ByteBuffer encoded() {
    return bytes.slice(0, bytes.position());
  }

  private ByteBuffer room(int more) {
    if (bytes.remaining() < more) {
      bytes =
          ByteBuffer.allocate(2 * bytes.capacity() + more).order(bytes.order()).put(bytes.flip());
    }
    return bytes;
  }
}
