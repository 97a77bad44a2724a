package dev.visor.game.ffxi.icons;

import dev.visor.config.FolderTree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An installation of the game, which numbers its data files. It is only ever read. */
record GameFolder(Path root) {
  private static final int STATUS_ICONS = 87;
  private static final int JAPANESE_STATUS_ICONS = 12;
  private static final List<String> USUAL_ICON_FILE = List.of("ROM", "119", "57.DAT");
  private static final int FILES_PER_FOLDER = 128;
  private static final int IN_FIRST_ROM = 1;

  /** Null if the folder holds none. */
  @Nullable Path statusIconFile() {
    Path file = numbered(STATUS_ICONS);
    if (file == null) {
      file = file(USUAL_ICON_FILE);
    }
    return file != null ? file : numbered(JAPANESE_STATUS_ICONS);
  }

  /** Up to {@code length} bytes; fewer where the file ends. */
  static byte[] read(Path file, long offset, int length) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file);
        InputStream stream = Channels.newInputStream(channel.position(offset))) {
      return stream.readNBytes(length);
    }
  }

  /** Follows names in any letter case, and through links. Null if they lead nowhere. */
  static @Nullable Path find(Path start, List<String> names) {
    Path path = start;
    try {
      for (String name : names) {
        path = FolderTree.child(path, name);
      }
    } catch (InvalidPathException notAName) {
      return null;
    }
    return Files.exists(path) ? path : null;
  }

  private @Nullable Path numbered(int number) {
    int rom = tableEntry("VTABLE.DAT", number, Byte.BYTES);
    int place = tableEntry("FTABLE.DAT", number, Short.BYTES);
    return rom != IN_FIRST_ROM || place < 0
        ? null
        : file(
            List.of(
                "ROM",
                String.valueOf(place / FILES_PER_FOLDER),
                place % FILES_PER_FOLDER + ".DAT"));
  }

  /** An unsigned little-endian number, or -1 if the table cannot tell. */
  private int tableEntry(String table, int number, int width) {
    Path file = file(List.of(table));
    if (file == null) {
      return -1;
    }
    try {
      byte[] bytes = read(file, (long) number * width, width);
      int value = 0;
      for (int i = 0; i < bytes.length; i++) {
        value |= Byte.toUnsignedInt(bytes[i]) << (Byte.SIZE * i);
      }
      return bytes.length == width ? value : -1;
    } catch (IOException unreadable) {
      return -1;
    }
  }

  private @Nullable Path file(List<String> names) {
    Path file = find(root, names);
    return file != null && Files.isRegularFile(file) ? file : null;
  }
}
