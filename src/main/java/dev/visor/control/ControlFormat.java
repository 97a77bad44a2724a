package dev.visor.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The control channel's bytes. A request is the token, a count and that many texts; a reply is a
 * status and an answer, both texts. A text is its length and its UTF-8.
 */
final class ControlFormat {
  static final int MAX_WORDS = 1024;
  static final int MAX_WORD_BYTES = 16 << 10;
  private static final int MAX_REPLY_BYTES = 16 << 20;

  private ControlFormat() {}

  static void writeCommand(DataOutputStream out, List<String> words) throws IOException {
    out.writeInt(words.size());
    for (String word : words) {
      writeText(out, word);
    }
  }

  static List<String> readCommand(DataInputStream in) throws IOException {
    List<String> words = new ArrayList<>();
    for (int left = readCount(in, MAX_WORDS); left > 0; left--) {
      words.add(readText(in, MAX_WORD_BYTES));
    }
    return words;
  }

  static void writeReply(DataOutputStream out, Reply reply) throws IOException {
    writeText(out, reply.status().name());
    writeText(out, reply.text());
  }

  static Reply readReply(DataInputStream in) throws IOException {
    try {
      return new Reply(
          Reply.Status.valueOf(readText(in, MAX_WORD_BYTES)), readText(in, MAX_REPLY_BYTES));
    } catch (IllegalArgumentException unknownStatus) {
      throw new IOException("not a reply from Visor", unknownStatus);
    }
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in, int limit) throws IOException {
    byte[] bytes = new byte[readCount(in, limit)];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }

  private static int readCount(DataInputStream in, int limit) throws IOException {
    int count = in.readInt();
    if (count < 0 || count > limit) {
      throw new IOException("the message is too long");
    }
    return count;
  }
}
