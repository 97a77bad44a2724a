package dev.visor.report;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.visor.base.Micros;
import dev.visor.protocol.Dissection;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;

/**
 * One packet of a capture as a line.
 *
 * @param elapsed microseconds since the capture's first frame
 */
public record PacketLine(long frame, long elapsed, Dissection packet) {
  private static final Gson GSON = new Gson();

  public String text() {
    return String.format(
        Locale.ROOT,
        "%6d %10.3f %d %s 0x%03X %-24s %4d %s",
        frame,
        Micros.toSeconds(elapsed),
        packet.packet().connection(),
        direction(),
        packet.packet().opcode(),
        requireNonNullElse(packet.name(), "-"),
        packet.size(),
        HexFormat.of().formatHex(packet.bytes()));
  }

  /** The fields are numbers, strings, lists and maps. */
  public String json(Map<String, Object> fields) {
    JsonObject json = new JsonObject();
    json.addProperty("frame", frame);
    json.addProperty("t", Micros.toSeconds(elapsed));
    json.addProperty("connection", packet.packet().connection());
    json.addProperty("direction", direction());
    json.addProperty("opcode", packet.packet().opcode());
    json.addProperty("name", packet.name());
    json.addProperty("size", packet.size());
    json.addProperty("hex", HexFormat.of().formatHex(packet.bytes()));
    json.add("fields", GSON.toJsonTree(fields));
    return JsonLine.of(json);
  }

  private String direction() {
    return switch (packet.packet().direction()) {
      case TO_CLIENT -> "S>C";
      case TO_SERVER -> "C>S";
      case FROM_BRIDGE -> "B>V";
    };
  }
}
