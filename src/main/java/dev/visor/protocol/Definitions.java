package dev.visor.protocol;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import dev.visor.config.TextFile;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One file of packets: Visor's own, or the user's, which adds and overrides. Immutable. */
public final class Definitions {
  public static final Definitions NONE = new Definitions(Map.of());
  private static final String FILE_NAME = "packets.txt";

  private final Map<Long, Definition> byKind;

  private Definitions(Map<Long, Definition> byKind) {
    this.byKind = byKind;
  }

  /** Where a game's file is or would be. */
  public static Path file(Home home, String game) {
    return FolderTree.child(home.folder(game), FILE_NAME);
  }

  /** Throws a {@link ConfigException} at the first mistake. */
  public static Definitions read(Path file) {
    return parse(file, TextFile.read(file).text());
  }

  /** The file only names the place of a mistake. */
  public static Definitions parse(Path file, String text) {
    return new Definitions(DefinitionParser.parse(file, text));
  }

  /** Judges by the name alone. */
  public static boolean isNamed(Path file) {
    return FILE_NAME.equalsIgnoreCase(String.valueOf(file.getFileName()));
  }

  /** Judges by the name, or else by the first words. */
  public static boolean isOne(Path file) {
    return isNamed(file)
        || TextFile.read(file)
            .text()
            .lines()
            .anyMatch(line -> line.strip().toLowerCase(Locale.ROOT).startsWith("visor packets"));
  }

  public boolean isEmpty() {
    return byKind.isEmpty();
  }

  /** What a bridge reports is laid out as a server's packet, unless it has an entry of its own. */
  public @Nullable Definition find(Direction direction, int opcode) {
    Definition definition = byKind.get(Definition.heading(direction, opcode));
    return definition == null && direction == Direction.FROM_BRIDGE
        ? find(Direction.TO_CLIENT, opcode)
        : definition;
  }

  public boolean describes(Packet packet) {
    return find(packet.direction(), packet.opcode()) != null;
  }

  /** These definitions' fields alone. The protocol tells the header and the character set. */
  public List<PacketField> fields(Protocol protocol, Kind kind, byte[] packet) {
    Definition definition = find(kind.direction(), kind.opcode());
    return definition == null ? List.of() : FieldReader.read(protocol, definition, packet);
  }

  /** The protocol with the user's names and fields. */
  public Protocol over(Protocol builtIn) {
    return isEmpty() ? builtIn : new Overridden(builtIn, this);
  }

  /** The packet as a decoder expects it: a field that the user has moved is copied back. */
  public Packet forDecoder(Protocol builtIn, Packet packet) {
    Definition definition = find(packet.direction(), packet.opcode());
    if (definition == null) {
      return packet;
    }
    List<PacketField> waiting = FieldReader.read(builtIn, definition, packet.bytes());
    Packet usual = packet;
    // A mask or a count that is copied back can bring out more of Visor's fields.
    for (boolean changed = true; changed; ) {
      Packet before = usual;
      for (Iterator<PacketField> each = waiting.iterator(); each.hasNext(); ) {
        PacketField moved = each.next();
        PacketField expected = withPath(builtIn.fields(usual), moved.path());
        if (expected != null) {
          each.remove();
          usual = copyBack(builtIn, usual, expected, moved);
        }
      }
      changed = !waiting.isEmpty() && !Arrays.equals(before.bytes(), usual.bytes());
    }
    return usual;
  }

  private static @Nullable PacketField withPath(List<PacketField> fields, String path) {
    return fields.stream().filter(field -> field.hasPath(path)).findFirst().orElse(null);
  }

  private static Packet copyBack(
      Protocol builtIn, Packet packet, PacketField expected, PacketField moved) {
    try {
      return expected.value().equals(moved.value())
          ? packet
          : FieldWriter.set(builtIn, packet, expected, moved.value());
    } catch (VisorException unfit) {
      Log.warnOnce(
          "The field "
              + moved.path()
              + " of "
              + FILE_NAME
              + " is not used for decoding: it is wider than Visor's own, or of another type.");
      return packet;
    }
  }
}
