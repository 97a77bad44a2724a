package dev.visor.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What one face of a font file is called, in every language that it gives.
 *
 * @param exact its full names, and its family's if it is the regular face
 */
record FontNames(Fonts.File file, Set<String> exact, Set<String> families) {
  private static final int COLLECTION = 0x74746366; // "ttcf"
  private static final int NAME_TABLE = 0x6E616D65; // "name"
  private static final int MAX_FACES = 64;
  private static final int MAX_TABLE = 1 << 18;
  private static final int MAX_NAME = 256;
  private static final int MACINTOSH = 1;
  private static final int FAMILY = 1;
  private static final int STYLE = 2;
  private static final int FULL_NAME = 4;
  private static final int POSTSCRIPT_NAME = 6;
  private static final int WIDER_FAMILY = 16;
  private static final Set<String> REGULAR = Set.of("regular", "book", "normal", "roman");

  /** Names are compared without letter case, spaces and hyphens. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("-", "").replace("_", "");
  }

  /** Reads only the name tables. A file that is no font has no faces. */
  static List<FontNames> read(Path path) {
    List<FontNames> faces = new ArrayList<>();
    try (FileChannel channel = FileChannel.open(path)) {
      ByteBuffer header = bytes(channel, 0, 12 + 4 * MAX_FACES);
      boolean collection = header.getInt(0) == COLLECTION;
      int count = collection ? Math.min(MAX_FACES, header.getInt(8)) : 1;
      for (int i = 0; i < count; i++) {
        faces.add(
            parse(
                new Fonts.File(path, i),
                nameTable(channel, collection ? header.getInt(12 + 4 * i) : 0)));
      }
      return faces;
    } catch (IOException | IndexOutOfBoundsException unreadable) {
      return faces;
    }
  }

  private static ByteBuffer nameTable(FileChannel channel, int face) throws IOException {
    ByteBuffer directory = bytes(channel, face, 1024);
    for (int i = 0; i < directory.getChar(4); i++) {
      int entry = 12 + 16 * i;
      if (directory.getInt(entry) == NAME_TABLE) {
        return bytes(channel, directory.getInt(entry + 8), directory.getInt(entry + 12));
      }
    }
    throw new IOException("no name table");
  }

  private static FontNames parse(Fonts.File file, ByteBuffer table) {
    Set<String> exact = new HashSet<>();
    Set<String> ownFamily = new HashSet<>();
    Set<String> families = new HashSet<>();
    boolean regular = false;
    for (int i = 0; i < table.getChar(2); i++) {
      int entry = 6 + 12 * i;
      switch (table.getChar(entry + 6)) {
        case FAMILY -> ownFamily.add(name(table, entry));
        case STYLE -> regular |= REGULAR.contains(name(table, entry));
        case FULL_NAME, POSTSCRIPT_NAME -> exact.add(name(table, entry));
        case WIDER_FAMILY -> families.add(name(table, entry));
        default -> {}
      }
    }
    (regular ? exact : families).addAll(ownFamily);
    return new FontNames(file, Set.copyOf(exact), Set.copyOf(families));
  }

  private static String name(ByteBuffer table, int entry) {
    byte[] text = new byte[Math.min(MAX_NAME, table.getChar(entry + 8))];
    table.get(table.getChar(4) + table.getChar(entry + 10), text);
    return key(new String(text, table.getChar(entry) == MACINTOSH ? ISO_8859_1 : UTF_16BE));
  }

  private static ByteBuffer bytes(FileChannel channel, int offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Math.max(0, Math.min(length, MAX_TABLE)));
    channel.read(buffer, Integer.toUnsignedLong(offset));
    return buffer.flip();
  }
}
