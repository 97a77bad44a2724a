package dev.visor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Threads;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forwarding DLL, built as a user would build it. */
class WinsockTest {
  private static final Pattern EXPORT = Pattern.compile("\\s+\\[ *(\\d+)\\] (\\w+)");

  @TempDir static Path built;

  @BeforeAll
  static void build() {
    Child.requireTools("i686-w64-mingw32-gcc", "x86_64-w64-mingw32-gcc");
    new Child(Map.of(), List.of("scripts/build-winsock", built.toString())).finish();
  }

  private static List<String> exports(Path dll) {
    return new Child(Map.of(), List.of("x86_64-w64-mingw32-objdump", "-p", dll.toString()))
        .finish().stream()
            .filter(line -> EXPORT.matcher(line).matches())
            .map(String::strip)
            .toList();
  }

  private static ServerSocket answering(String name) throws IOException {
    ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    Threads.daemon(
        "answer",
        () -> {
          while (!server.isClosed()) {
            try (Socket caller = server.accept()) {
              caller
                  .getOutputStream()
                  .write(
                      (new String(caller.getInputStream().readNBytes(5), US_ASCII) + " " + name)
                          .getBytes(US_ASCII));
            } catch (IOException closed) {
              // The test is over.
            }
          }
        });
    return server;
  }

  @Test
  void sendsOneAddressToTheRelayAndLeavesTheRest() throws IOException {
    Path dll = built.resolve("64/visorsock.dll");
    Path settings = built.resolve("64/visorsock.ini");
    try (TestDisplay display = TestDisplay.bare();
        Wine wine = new Wine(display);
        ServerSocket server = answering("server");
        ServerSocket relay = answering("relay");
        ServerSocket other = answering("other")) {
      Supplier<List<String>> dial =
          () ->
              wine.start(
                      Map.of(),
                      List.of(
                          NativeTools.windows("dialer"),
                          Wine.path(dll),
                          "" + server.getLocalPort(),
                          "" + other.getLocalPort()))
                  .finish();
      String text =
          "\uFEFFServer = localhost:%d\r\n; relay = none\r\nRELAY=127.0.0.1:%d\r\n"
              .formatted(server.getLocalPort(), relay.getLocalPort());
      for (Charset charset : List.of(UTF_8, UTF_16LE)) {
        Files.writeString(settings, text, charset);
        assertThat(dial.get()).containsExactly("answer hello relay", "answer hello other");
      }
      Files.delete(settings);
      assertThat(dial.get()).containsExactly("answer hello server", "answer hello other");
    }
  }

  @Test
  void bothBuildsHaveTheNamesAndNumbersOfWinesOwnLibrary() {
    List<String> usual =
        exports(Path.of("/usr/lib/x86_64-linux-gnu/wine/x86_64-windows/wsock32.dll"));
    assertThat(exports(built.resolve("32/visorsock.dll")))
        .isEqualTo(exports(built.resolve("64/visorsock.dll")))
        .isSubsetOf(usual)
        .hasSizeGreaterThan(50);
  }
}
