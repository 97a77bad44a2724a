package dev.visor.desktop.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds in /proc which process holds a local port. */
final class PortOwners {
  private static final Path PROC = Path.of("/proc");
  private static final int LOCAL_ADDRESS_COLUMN = 1;
  private static final int INODE_COLUMN = 9;

  private PortOwners() {}

  static OptionalLong find(int port) {
    OptionalLong udp = holder(sockets("udp", port));
    return udp.isPresent() ? udp : holder(sockets("tcp", port));
  }

  /** Named as a process's links to them are. */
  private static Set<String> sockets(String protocol, int port) {
    String suffix = ":%04X".formatted(port);
    return Stream.of(protocol, protocol + "6")
        .flatMap(table -> lines(PROC.resolve("net").resolve(table)).stream())
        .map(row -> row.strip().split(" +"))
        .filter(row -> row.length > INODE_COLUMN && row[LOCAL_ADDRESS_COLUMN].endsWith(suffix))
        .map(row -> "socket:[" + row[INODE_COLUMN] + "]")
        .collect(Collectors.toSet());
  }

  private static OptionalLong holder(Set<String> sockets) {
    if (sockets.isEmpty()) {
      return OptionalLong.empty();
    }
    return entries(PROC)
        .filter(process -> process.getFileName().toString().matches("\\d+"))
        .filter(
            process ->
                entries(process.resolve("fd")).anyMatch(link -> sockets.contains(target(link))))
        // Wine's server holds a copy of every Windows program's sockets.
        .filter(
            process ->
                lines(process.resolve("comm")).stream()
                    .noneMatch(name -> name.startsWith("wineserver")))
        .mapToLong(process -> Long.parseLong(process.getFileName().toString()))
        .findFirst();
  }

  // Processes end while they are being read, and other users' are closed to us: both count as
  // empty.

  private static Stream<Path> entries(Path folder) {
    File[] entries = folder.toFile().listFiles();
    return entries == null ? Stream.empty() : Arrays.stream(entries).map(File::toPath);
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file, ISO_8859_1);
    } catch (IOException e) {
      return List.of();
    }
  }

  private static String target(Path link) {
    try {
      return Files.readSymbolicLink(link).toString();
    } catch (IOException e) {
      return "";
    }
  }
}
