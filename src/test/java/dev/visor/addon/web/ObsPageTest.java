package dev.visor.addon.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.visor.Await;
import dev.visor.Child;
import dev.visor.VisorCli;
import dev.visor.world.Group;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundled party page in Chromium, which is what OBS shows browser sources with. */
class ObsPageTest {
  private static final String MARKUP = "<img src=x onerror=\"document.title='run'\"><b>&amp;";
  private static final String LISTENING = "DevTools listening on ";

  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();

  private static World party(String second, int health) {
    Unit me =
        Unit.builder(1, Unit.Kind.PLAYER)
            .name("Ayame")
            .health(new Resource(health, 1000, health / 10))
            .build();
    Unit other = Unit.builder(2, Unit.Kind.PLAYER).name(second).build();
    Group group =
        new Group(
            1,
            List.of(
                new Group.Member(1, true, false, false), new Group.Member(2, false, false, false)));
    return World.builder()
        .zone(100)
        .selfId(1L)
        .groups(List.of(group))
        .units(Map.of(1L, me, 2L, other))
        .build();
  }

  /** The browser may look up no name, and so reaches nothing but this computer. */
  private static Child chromium(Path profile, String url) {
    String options =
        "chromium --headless --no-sandbox --disable-gpu --no-first-run --no-proxy-server"
            + " --disable-background-networking --disable-component-update --remote-debugging-port=0";
    List<String> command = new ArrayList<>(List.of(options.split(" ")));
    command.addAll(
        List.of(
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--user-data-dir=" + profile,
            url));
    return new Child(Map.of(), command);
  }

  private java.net.http.WebSocket debuggerOf(Child browser) {
    List<String> lines = browser.await("its debugger", line -> line.startsWith(LISTENING));
    URI address = URI.create(lines.get(lines.size() - 1).substring(LISTENING.length()));
    java.net.http.HttpClient client = java.net.http.HttpClient.newHttpClient();
    java.net.http.HttpRequest list =
        java.net.http.HttpRequest.newBuilder(
                URI.create("http://" + address.getAuthority() + "/json"))
            .build();
    List<String> pages = new ArrayList<>();
    Await.until(
        "the page",
        () -> {
          String json =
              client
                  .sendAsync(list, java.net.http.HttpResponse.BodyHandlers.ofString())
                  .join()
                  .body();
          JsonParser.parseString(json).getAsJsonArray().asList().stream()
              .map(JsonElement::getAsJsonObject)
              .filter(page -> page.get("title").getAsString().equals("Party"))
              .forEach(page -> pages.add(page.get("webSocketDebuggerUrl").getAsString()));
          return !pages.isEmpty();
        });
    return client
        .newWebSocketBuilder()
        .buildAsync(
            URI.create(pages.get(0)),
            new java.net.http.WebSocket.Listener() {
              @Override
              public @Nullable CompletionStage<?> onText(
                  java.net.http.WebSocket from, CharSequence text, boolean last) {
                answers.add(text.toString());
                from.request(1);
                return null;
              }
            })
        .join();
  }

  private String evaluate(java.net.http.WebSocket debugger, String script) {
    debugger
        .sendText(
            "{\"id\":1,\"method\":\"Runtime.evaluate\",\"params\":{\"expression\":"
                + new JsonPrimitive("String(" + script + ")")
                + "}}",
            true)
        .join();
    Await.until("the browser's answer", () -> !answers.isEmpty());
    JsonElement value =
        JsonParser.parseString(answers.remove())
            .getAsJsonObject()
            .getAsJsonObject("result")
            .getAsJsonObject("result")
            .get("value");
    return value == null ? "" : value.getAsString();
  }

  private void awaitRows(java.net.http.WebSocket debugger, String wanted) {
    String script =
        "[...document.querySelectorAll('.name, .hp span')].map(each => each.textContent).join('|')";
    Await.until(
        () -> wanted + ", not " + evaluate(debugger, script),
        () -> evaluate(debugger, script).equals(wanted));
  }

  @Test
  void itFollowsThePartyAndANameWithMarkupStaysText(@TempDir Path home) throws IOException {
    Child.requireTools("chromium");
    Files.writeString(
        home.resolve("addons.xml"), "<settings><global><webPort>0</webPort></global></settings>");
    try (dev.visor.addon.Window window = new dev.visor.addon.Window(home)) {
      window.show(party("Bo", 900));
      window.ctl("lua allow obs");
      window.ctl("lua load obs");
      List<ProcessHandle> helpers = new ArrayList<>();
      try (Child browser = chromium(home.resolve("profile"), window.ctl("lua url obs"))) {
        java.net.http.WebSocket debugger = debuggerOf(browser);
        awaitRows(debugger, "Ayame|900|Bo|");
        window.show(party(MARKUP, 120));
        awaitRows(debugger, "Ayame|120|" + MARKUP + "|");
        assertThat(
                evaluate(
                    debugger,
                    "[document.title, document.querySelectorAll('img, b').length, getComputedStyle(document.querySelector('.member')).display]"))
            .isEqualTo("Party,0,grid");
        window.ctl("lua unload obs");
        awaitRows(debugger, "");
        ProcessHandle.of(browser.pid()).orElseThrow().descendants().forEach(helpers::add);
      }
      // They write to the profile as they end.
      Await.until("Chromium to end", () -> helpers.stream().noneMatch(VisorCli::isRunning));
    }
  }
}
