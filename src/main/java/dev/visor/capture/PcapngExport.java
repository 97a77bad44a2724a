package dev.visor.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.Dissection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Plain packets as Wireshark's "exported PDUs": each has tags that fill in Wireshark's columns. */
final class PcapngExport implements Export {
  static final int LINK_TYPE = 252;
  static final int END_TAG = 0;

  /** Visor's own: the connection, the direction, the opcode, and then the packet's envelope. */
  static final int VISOR_TAG = 0x5601;

  static final int VISOR_TAG_HEAD = 3 * Integer.BYTES + Short.BYTES;

  private static final int DISSECTOR_TAG = 12;
  private static final int SOURCE_TAG = 20;
  private static final int DESTINATION_TAG = 21;
  private static final int PROTOCOL_COLUMN_TAG = 33;
  private static final int INFO_COLUMN_TAG = 36;
  private static final int COMMENT_OPTION = 1;
  private static final int APPLICATION_OPTION = 4;
  private static final int WORD = 4;
  private static final int SECTION_FIELDS = 16;
  private static final int PACKET_FIELDS = 20;
  private static final int APPLICATION_AT = 2 * WORD + SECTION_FIELDS + WORD;

  /** Stand-ins from the range for examples: 192.0.2.1 is the server, and 192.0.2.101 client 1. */
  private static final int SERVER = 0xC0000201;

  private static final int CLIENTS = 0xC0000264;
  private static final int MOST_CLIENTS = 150;

  private static final String APPLICATION = "Visor export 1 of ";

  private final OutputStream out;
  private final String game;

  PcapngExport(OutputStream out, String game) throws IOException {
    this.out = out;
    this.game = game;
    block(
        Pcapng.SECTION,
        ByteBuffer.allocate(SECTION_FIELDS)
            .putInt(Pcapng.BYTE_ORDER_MAGIC)
            .putShort((short) 1)
            .putShort((short) 0)
            .putLong(-1)
            .array(),
        tag(APPLICATION_OPTION, (APPLICATION + game).getBytes(UTF_8), false),
        tag(END_TAG));
    block(Pcapng.INTERFACE, ByteBuffer.allocate(2 * WORD).putShort((short) LINK_TYPE).array());
  }

  /** Null unless these are the first bytes of such a file. */
  static @Nullable String gameOf(byte[] head) {
    ByteBuffer bytes = ByteBuffer.wrap(head);
    if (head.length < APPLICATION_AT || bytes.getInt(0) != Pcapng.SECTION) {
      return null;
    }
    int length =
        Math.min(bytes.getChar(APPLICATION_AT - Short.BYTES), head.length - APPLICATION_AT);
    String application = new String(head, APPLICATION_AT, length, UTF_8);
    return application.startsWith(APPLICATION) ? application.substring(APPLICATION.length()) : null;
  }

  @Override
  public void packet(Dissection dissection) throws IOException {
    Packet packet = dissection.packet();
    boolean outgoing = packet.direction() == Direction.TO_SERVER;
    int client = CLIENTS + Math.floorMod(packet.connection(), MOST_CLIENTS);
    int envelope = packet.bytes().length - dissection.size();
    byte[] data =
        join(
            tag(DISSECTOR_TAG, "data"),
            tag(
                SOURCE_TAG,
                ByteBuffer.allocate(WORD).putInt(outgoing ? client : SERVER).array(),
                true),
            tag(
                DESTINATION_TAG,
                ByteBuffer.allocate(WORD).putInt(outgoing ? SERVER : client).array(),
                true),
            tag(PROTOCOL_COLUMN_TAG, game.toUpperCase(Locale.ROOT)),
            tag(INFO_COLUMN_TAG, dissection.title()),
            tag(
                VISOR_TAG,
                ByteBuffer.allocate(VISOR_TAG_HEAD + envelope)
                    .putInt(packet.connection())
                    .putInt(RecordingFormat.DIRECTIONS.indexOf(packet.direction()))
                    .putInt(packet.opcode())
                    .putShort((short) envelope)
                    .put(packet.bytes(), 0, envelope)
                    .array(),
                true),
            tag(END_TAG),
            dissection.bytes());
    block(
        Pcapng.PACKET,
        ByteBuffer.allocate(PACKET_FIELDS)
            .putInt(0)
            .putLong(packet.time())
            .putInt(data.length)
            .putInt(data.length)
            .array(),
        Arrays.copyOf(data, padded(data.length)),
        // Wireshark 4.0 does not know the tag for the Info column.
        tag(COMMENT_OPTION, dissection.title().getBytes(UTF_8), false),
        tag(END_TAG));
  }

  private static byte[] tag(int code) {
    return tag(code, new byte[0], false);
  }

  private static byte[] tag(int code, String text) {
    return tag(code, text.getBytes(UTF_8), true);
  }

  /** A PDU's tags count their padding, and a block's options do not. */
  private static byte[] tag(int code, byte[] value, boolean countsPadding) {
    return ByteBuffer.allocate(WORD + padded(value.length))
        .putShort((short) code)
        .putShort((short) (countsPadding ? padded(value.length) : value.length))
        .put(value)
        .array();
  }

  private static int padded(int length) {
    return (length + WORD - 1) / WORD * WORD;
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private void block(int type, byte[]... parts) throws IOException {
    byte[] body = join(parts);
    int size = body.length + 3 * WORD;
    out.write(ByteBuffer.allocate(size).putInt(type).putInt(size).put(body).putInt(size).array());
  }
}
