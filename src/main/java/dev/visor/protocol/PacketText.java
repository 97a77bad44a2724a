package dev.visor.protocol;

import java.util.HexFormat;
import java.util.List;

/** A packet as the console's log shows it: numbered fields, then hex. */
public final class PacketText {
  public static final String RULE = "=".repeat(35);
  private static final int NAME_COLUMN = 46;
  private static final int BYTES_IN_ROW = 16;
  private static final int MOST_FIELDS = 1000;
  private static final int MOST_BYTES = 8192;
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private PacketText() {}

  public static String of(Dissection packet) {
    boolean outgoing = Kind.of(packet.packet()).isOutgoing();
    StringBuilder text =
        new StringBuilder(outgoing ? "[OUT]" : "[IN]")
            .append(" Packet: ")
            .append(packet.title())
            .append('\n');
    List<PacketField> fields = packet.fields();
    for (int i = 0; i < Math.min(fields.size(), MOST_FIELDS); i++) {
      PacketField field = fields.get(i);
      String call =
          "[" + (i + 1) + "] " + (outgoing ? "Put" : "Get") + type(field) + ": " + field.text();
      text.append(call)
          .append(" ".repeat(Math.max(2, NAME_COLUMN - call.length())))
          .append("-- ")
          .append(field.path())
          .append('\n');
    }
    noteRest(text, fields.size() - MOST_FIELDS, "fields");
    byte[] bytes = packet.bytes();
    for (int at = 0; at < Math.min(bytes.length, MOST_BYTES); at += BYTES_IN_ROW) {
      text.append(HEX.formatHex(bytes, at, Math.min(bytes.length, at + BYTES_IN_ROW))).append('\n');
    }
    noteRest(text, bytes.length - MOST_BYTES, "bytes");
    return text.append(RULE).toString();
  }

  private static void noteRest(StringBuilder text, int count, String things) {
    if (count > 0) {
      text.append("... and ").append(count).append(" more ").append(things).append('\n');
    }
  }

  private static String type(PacketField field) {
    return switch (field.type()) {
      case UNSIGNED -> "UInt" + field.bits();
      case SIGNED -> "Int" + field.bits();
      case PACKED_GUID -> "PackedGuid";
      case FLOAT -> "Float";
      case VECTOR -> "Vector";
      case IPV4 -> "Address";
      case TEXT, SIZED_TEXT, FIXED_TEXT -> "String";
      case BYTES -> "Bytes";
      case DERIVED -> "Derived";
    };
  }
}
