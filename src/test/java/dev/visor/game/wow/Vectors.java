package dev.visor.game.wow;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Shared;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Framer;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The outside data in shared/wow/vectors. */
public final class Vectors {
  private Vectors() {}

  public static Path path(String name) {
    return Shared.path("wow/vectors/" + name);
  }

  private static String text(String name) {
    try {
      return Files.readString(path(name));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** One row of a table. A column's name says in which order its bytes are. */
  public record Row(Map<String, String> cells) {
    public String text(String column) {
      return requireNonNull(cells.get(column), column);
    }

    /** In the order of the wire. */
    public byte[] bytes(String name) {
      if (cells.containsKey(name + "_wire")) {
        return hex(text(name + "_wire"));
      }
      byte[] turned = hex(text(name + "_be"));
      byte[] bytes = new byte[turned.length];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = turned[bytes.length - 1 - i];
      }
      return bytes;
    }
  }

  public static List<Row> rows(String name) {
    List<String[]> lines = text(name).lines().map(line -> line.split("\t", -1)).toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                new Row(
                    IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i]))))
        .toList();
  }

  public static JsonObject json(String name) {
    return JsonParser.parseString(text(name)).getAsJsonObject();
  }

  public static List<JsonObject> entries(String name, String list) {
    return json(name).getAsJsonArray(list).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  public static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  public static Direction direction(JsonObject vector) {
    return vector.get("sender").getAsString().equals("client")
        ? Direction.TO_SERVER
        : Direction.TO_CLIENT;
  }

  /** A world message, whose header must be as Visor would write it. */
  public static Frame frame(Version version, JsonObject vector) {
    if (vector.has("body_hex")) {
      return new Frame(vector.get("opcode").getAsInt(), hex(vector.get("body_hex").getAsString()));
    }
    byte[] wire = hex(vector.get("hex").getAsString());
    Framer framer = new Framer(direction(vector));
    framer.add(wire, 0, wire.length);
    Frame frame = requireNonNull(framer.next());
    assertThat(frame.opcode()).isEqualTo(vector.get("opcode").getAsInt());
    assertThat(frame.toWire(version, direction(vector), null)).isEqualTo(wire);
    return frame;
  }

  public static Packet packet(long time, Version version, Direction direction, Frame frame) {
    return new Packet(
        time,
        "wow",
        1,
        direction,
        frame.opcode(),
        Envelope.wrap(version, frame.opcode(), frame.body()));
  }
}
