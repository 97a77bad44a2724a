package dev.visor.protocol;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import dev.visor.config.TextFile;
import dev.visor.packet.Packet;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the user's file adds to a game's packets, or overrides. Immutable. */
public final class Definitions {
  public static final Definitions NONE = new Definitions(Map.of());
  private static final String FILE_NAME = "packets.txt";

  private final Map<Kind, Definition> byKind;

  private Definitions(Map<Kind, Definition> byKind) {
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

  public boolean describes(Packet packet) {
    return byKind.containsKey(Kind.of(packet));
  }

  /** These definitions' fields alone. The protocol tells the header and the character set. */
  public List<PacketField> fields(Protocol protocol, Kind kind, byte[] packet) {
    Definition definition = byKind.get(kind);
    return definition == null ? List.of() : FieldReader.read(protocol, definition, packet);
  }

  /** The protocol with the user's names and fields. */
  public Protocol over(Protocol builtIn) {
    return isEmpty() ? builtIn : new Overridden(builtIn, byKind);
  }

  /** The packet as a decoder expects it: a field that the user has moved is copied back. */
  public Packet forDecoder(Protocol builtIn, Packet packet) {
    Definition definition = byKind.get(Kind.of(packet));
    if (definition == null) {
      return packet;
    }
    Packet usual = packet;
    for (PacketField moved : FieldReader.read(builtIn, definition, packet.bytes())) {
      for (PacketField expected : builtIn.fields(usual)) {
        if (expected.path().equalsIgnoreCase(moved.path())
            && !expected.value().equals(moved.value())) {
          try {
            usual = FieldWriter.set(builtIn, usual, expected, moved.value());
          } catch (VisorException unfit) {
            Log.warnOnce(
                "The field "
                    + moved.path()
                    + " of "
                    + FILE_NAME
                    + " is not used for decoding: it is wider than Visor's own, or of another type.");
          }
        }
      }
    }
    return usual;
  }
}
