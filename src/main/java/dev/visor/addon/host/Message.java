package dev.visor.addon.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * What passes over the host's pipes. The overlay speaks first, and one addon runs at a time, so the
 * overlay always knows whose fault a hang or a crash is. To Lua the body is a Lua chunk; from Lua
 * it is JSON.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Message(Kind kind, String addon, byte[] body, byte[] attachment) {
  public static final int MAX_BYTES = 16 << 20;

  public enum Kind {
    /** To the host: make a state. The body is its {@link Mounts} as JSON. */
    OPEN,
    /** To the host: run the addon once. */
    TURN,
    /** To the host: the answer to {@link #ASK}. */
    ANSWER,
    CLOSE,
    /** From the host, within a turn. */
    ASK,
    /** From the host: the request is carried out. */
    DONE,
    /** From the host: the addon's state is gone, for the reason in the body. */
    STOPPED
  }

  public static Message of(Kind kind, String addon, byte[] body) {
    return new Message(kind, addon, body, new byte[0]);
  }

  public String text() {
    return new String(body, UTF_8);
  }

  public void write(DataOutputStream out) throws IOException {
    out.writeUTF(kind.name());
    out.writeUTF(addon);
    out.writeInt(body.length);
    out.write(body);
    out.writeInt(attachment.length);
    out.write(attachment);
    out.flush();
  }

  public static Message read(DataInputStream in) throws IOException {
    try {
      return new Message(Kind.valueOf(in.readUTF()), in.readUTF(), block(in), block(in));
    } catch (IllegalArgumentException unknown) {
      throw new IOException("not a message", unknown);
    }
  }

  private static byte[] block(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > MAX_BYTES) {
      throw new IOException("a message of " + length + " bytes");
    }
    byte[] block = new byte[length];
    in.readFully(block);
    return block;
  }
}
