package dev.visor.app.start;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.base.Home;
import dev.visor.render.TestJvm;
import dev.visor.ui.Theme;
import dev.visor.ui.WindowUser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartWindowAppTest {
  private static final String TITLE = "Start Visor";
  private static final String SERVER = "127.83.0.1";
  private static final String LISTEN = "127.83.0.2";

  @TempDir private Path folder;

  /** The start window, with the table's source given. */
  static final class WithMirror {
    public static void main(String[] arguments) {
      StartWindowApp.show(Home.locate(), source -> URI.create(arguments[0]));
    }
  }

  @Test
  void withoutADisplayItPrintsTheHelp() {
    try (VisorCli visor = new VisorCli(folder)) {
      assertThat(visor.run()).contains("Usage: visor", "demo");
    }
  }

  @Test
  void aNewPlayerSetsUpWithClicksAndTheSecondStartIsOneClick() throws IOException {
    Path home = folder.resolve("home");
    Path settings = folder.resolve("Windower4/addons/XivParty/data/settings.xml");
    Files.createDirectories(settings.getParent());
    Files.copy(Shared.path("corpus/third-party/v2-filters/data/settings.xml"), settings);
    Files.createFile(folder.resolve("Windower4/Windower.exe"));
    Path loader =
        Files.writeString(folder.resolve("my loader"), "#!/bin/sh\necho \"$@\" >>launched\n");
    Files.setPosixFilePermissions(loader, PosixFilePermissions.fromString("rwx------"));
    HttpServer mirror = mirror();
    List<String> launcher = new ArrayList<>(TestJvm.command(WithMirror.class));
    launcher.add(1, "-Duser.home=" + folder);
    launcher.add("http://127.0.0.1:" + mirror.getAddress().getPort() + "/");

    try (TestDisplay display = TestDisplay.managed();
        VisorCli visor = new VisorCli(launcher, home).on(display)) {
      Child first = visor.start();
      try (WindowUser user = new WindowUser(display, TITLE);
          ServerSocket unused = new ServerSocket(54231, 1, InetAddress.getByName(LISTEN))) {
        user.click(300, 149).click(250, 444);
        Await.until("the import", () -> Files.exists(home.resolve("xivparty/data/settings.xml")));
        user.click(450, 444).awaitColor(Theme.WARNING);
        user.click(580, 632);
        Await.until(
            "the bridge", () -> folder.resolve("Windower4/addons").toFile().list().length == 2);
        user.click(300, 187).type(SERVER).click(300, 225).type(loader.toString());
        user.click(150, 333).click(300, 403).type(LISTEN).click(250, 263);
        Await.until("the table", () -> Files.exists(home.resolve("ffxi/compress.dat")));

        visor.start().finish();
        assertThat(display.run("wmctrl", "-l")).filteredOn(line -> line.endsWith(TITLE)).hasSize(1);

        user.click(580, 680).awaitColor(Theme.WARNING);
        user.click(580, 632).awaitColor(Theme.DANGER);
        assertThat(home.resolve("logs/last-start.log")).content().contains("54231");
        assertThat(folder.resolve("launched")).doesNotExist();
      }
      first.finish();

      Child second = visor.start();
      try (WindowUser user = new WindowUser(display, TITLE)) {
        user.click(580, 680).awaitColor(Theme.GOOD);
      }
      ProcessHandle relay =
          ProcessHandle.of(visor.status().get("relay_pid").getAsLong()).orElseThrow();
      try {
        second.finish();
        assertThat(visor.status().get("source").getAsString()).contains(SERVER);
        Await.until("the loader", () -> folder.resolve("launched").toFile().length() > 0);
        assertThat(folder.resolve("launched")).hasContent("--server " + LISTEN);

        visor.start();
        try (WindowUser user = new WindowUser(display, TITLE)) {
          user.awaitColor(Theme.GOOD);
          user.click(100, 680);
          Await.until("Visor to stop", () -> !VisorCli.isRunning(relay));
        }
      } finally {
        relay.descendants().forEach(ProcessHandle::destroyForcibly);
        relay.destroyForcibly();
      }
    } finally {
      mirror.stop(0);
    }
  }

  private static HttpServer mirror() throws IOException {
    byte[] table = Files.readAllBytes(Shared.path("ffxi/tables/compress.dat"));
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, table.length);
          exchange.getResponseBody().write(table);
          exchange.close();
        });
    server.start();
    return server;
  }
}
