package dev.visor.game.wow.message;

import dev.visor.game.wow.wire.Malformed;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** How one value is laid out. Buffers are little-endian. */
interface Codec {
  /** Throws {@link BufferUnderflowException} or {@link Malformed} on bad bytes. */
  Object read(ByteBuffer in);

  void write(ByteBuffer out, Object value);

  /** What is written for a value that was not given. */
  Object blank();
}
