package dev.visor.addon.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.visor.Await;
import dev.visor.VisorCli;
import dev.visor.addon.Shelf;
import dev.visor.base.Micros;
import dev.visor.game.ffxi.Captures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** An addon's pages, asked for over real sockets from a running Visor. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WebTest {
  private static final String SITE =
      """
      local web = require('web')
      web.route('GET', '/players/:name/notes', function(request)
        return {headers = {['X-Own'] = 'hi', ['Set-Cookie'] = 'a=b'}, body = {name = request.params.name}}
      end)
      web.route('POST', '/echo', function(request) return {status = 201, body = request.body.text} end)
      web.route('GET', '/asked', function(request) return {body = {request.query, request.headers}} end)
      web.route('GET', '/broken', function() error('private detail') end)
      web.route('GET', '/act', function() return {body = select(2, pcall(require('game').send, '/heal'))} end)
      if require('game').may('http.public') then
        web.public_route('GET', '/files/*', function(request) return {body = request.params['*']} end)
      end
      require('command').new('push'):register(function(text) web.push('news', text) end, '<text>')
      """;

  private VisorCli visor;
  private Shelf shelf;
  private URI page;
  private String token;

  @BeforeAll
  void start(@TempDir Path home) throws IOException {
    shelf =
        new Shelf(home)
            .addon("site", SITE)
            .write("site/static/index.html", "<p>front")
            .write("site/static/css/a.css", "p{}");
    Files.writeString(
        home.resolve("addons.xml"), "<settings><global><webPort>0</webPort></global></settings>");
    visor = new VisorCli(home).withTable();
    visor.start("replay", Captures.recording("solo"), "--from", 20, "--speed", 0);
    visor.ctl("lua", "allow", "site", "http", "ws.push", "commands");
    visor.ctl("lua", "load", "site");
    page = URI.create(visor.ctl("lua", "url", "site"));
    token = page.getQuery().substring("token=".length());
  }

  @AfterAll
  void stop() {
    if (visor != null) {
      visor.close();
    }
  }

  private String ask(String request, String body, String... headers) {
    List<String> lines =
        new ArrayList<>(List.of(request + " HTTP/1.1", "Content-Length: " + body.length()));
    lines.addAll(List.of(headers));
    if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
      lines.add("Host: " + page.getAuthority());
    }
    try (Socket socket = new Socket(page.getHost(), page.getPort())) {
      socket.setSoTimeout(60_000);
      socket
          .getOutputStream()
          .write((String.join("\r\n", lines) + "\r\n\r\n" + body).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8)
          .replaceFirst("^HTTP/1.1 ", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String bearer() {
    return "Authorization: Bearer " + token;
  }

  private String get(String path) {
    return ask("GET /addons/site" + path, "", bearer());
  }

  @Test
  void routesTakeParametersAndJson() {
    assertThat(get("/api/players/A%20b/notes"))
        .startsWith("200")
        .contains("x-own: hi")
        .doesNotContain("a=b")
        .endsWith("{\"name\":\"A b\"}");
    String json = "Content-Type: application/json";
    assertThat(ask("POST /addons/site/api/echo", "{\"text\":\"hi\"}", bearer(), json))
        .startsWith("201")
        .endsWith("hi");
    assertThat(ask("POST /addons/site/api/echo", "{\"text\":", bearer(), json)).startsWith("400");
    assertThat(get("/api/echo")).startsWith("405");
    assertThat(get("/api/players/a")).startsWith("404");
    assertThat(get("/api/broken")).startsWith("500").doesNotContain("private detail");
    assertThat(get("/api/asked?x=%zz")).startsWith("400");
  }

  @Test
  void aRequestIsNotThePlayersAct() {
    assertThat(get("/api/act")).contains("only in direct response");
  }

  @Test
  void privatePagesNeedTheTokenWhichNeitherTheAddonNorALogSees() throws IOException {
    for (String path : List.of("/", "/static/css/a.css", "/api/asked", "/ws")) {
      assertThat(ask("GET /addons/site" + path, "")).startsWith("401");
      assertThat(ask("GET /addons/site" + path + "?token=" + "0".repeat(token.length()), ""))
          .startsWith("401");
    }
    assertThat(get("/api/asked?x=1&token=" + token))
        .contains("{\"x\":\"1\"}")
        .doesNotContain(token);
    try (Stream<Path> files = Files.walk(shelf.home())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file, ISO_8859_1)).doesNotContain(token);
      }
    }
    assertThat(Files.getPosixFilePermissions(shelf.home().resolve("addons.token")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void staticFilesComeFromTheirFolderAlone() {
    String front = get("/");
    assertThat(front).contains("text/html", "nosniff", "default-src 'self'").endsWith("<p>front");
    String cookie = "Cookie: " + front.replaceFirst("(?s).*set-cookie: ([^;]*).*", "$1");
    assertThat(ask("GET /addons/site/static/css/a.css", "", cookie))
        .contains("text/css")
        .endsWith("p{}");
    assertThat(ask("GET /addons/site/api/asked", "", cookie)).startsWith("401");
    for (String path : List.of("../site.lua", "%2e%2e/site.lua", "..%5Csite.lua", "css", "%00")) {
      assertThat(get("/static/" + path)).startsWith("404");
    }
  }

  @Test
  void hostAndOriginAreChecked() {
    String request = "GET /addons/site/";
    assertThat(page.getHost()).isEqualTo("127.0.0.1");
    assertThat(ask(request, "", bearer(), "Host: localhost:" + page.getPort())).startsWith("200");
    assertThat(ask(request, "", bearer(), "Origin: http://" + page.getAuthority()))
        .startsWith("200");
    for (String header :
        List.of(
            "Host: other.example:" + page.getPort(),
            "Origin: http://other.example",
            "Origin: null",
            "Origin: http://127.0.0.1:1",
            "Sec-Fetch-Site: cross-site")) {
      assertThat(ask(request, "", bearer(), header)).as(header).startsWith("403");
    }
  }

  @Test
  void publicRoutesAreOptInAndLimited() {
    String request = "GET /site/site/files/a/b.txt";
    assertThat(ask(request, "")).startsWith("404");
    visor.ctl("lua", "allow", "site", "http.public");
    assertThat(ask(request, "")).startsWith("200").endsWith("a/b.txt");
    assertThat(ask("GET /site/site/asked", "")).startsWith("404");
    Await.until(
        "the limit",
        () ->
            Stream.generate(() -> ask(request, ""))
                .limit(100)
                .anyMatch(answer -> answer.startsWith("429")));
    assertThat(get("/")).startsWith("200");
  }

  @Test
  void theLimitIsOfAnyOneMinute() {
    RateLimit limit = new RateLimit();
    assertThat(IntStream.range(0, 700).filter(limit::admits)).hasSize(600);
    assertThat(List.of(limit.admits(59 * Micros.SECOND), limit.admits(60 * Micros.SECOND)))
        .containsExactly(false, true);
  }

  @Test
  void aSocketGetsWhatIsPushed() {
    List<String> messages = new CopyOnWriteArrayList<>();
    java.net.http.WebSocket socket =
        java.net.http.HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(
                URI.create("ws://" + page.getAuthority() + "/addons/site/ws?token=" + token),
                new java.net.http.WebSocket.Listener() {
                  @Override
                  public @Nullable CompletionStage<?> onText(
                      java.net.http.WebSocket from, CharSequence text, boolean last) {
                    messages.add(text.toString());
                    return null;
                  }
                })
            .join();
    visor.ctl("push", "hello");
    Await.until("a message", () -> !messages.isEmpty());
    assertThat(JsonParser.parseString(messages.get(0)))
        .isEqualTo(JsonParser.parseString("{event:news,data:hello}"));
    socket.abort();
  }
}
