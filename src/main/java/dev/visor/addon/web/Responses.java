package dev.visor.addon.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.visor.addon.engine.Outcome;
import dev.visor.addon.engine.Running;
import dev.visor.config.FolderTree;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Builds the answers to web requests. */
final class Responses {
  private static final int LARGEST_FILE = 16 << 20;

  private static final Pattern RESERVED =
      Pattern.compile(
          "(?i)set-cookie2?|content-length|transfer-encoding|connection|upgrade"
              + "|access-control-.*|service-worker-allowed|refresh");
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("html", "text/html; charset=utf-8"),
          Map.entry("css", "text/css; charset=utf-8"),
          Map.entry("js", "text/javascript; charset=utf-8"),
          Map.entry("txt", "text/plain; charset=utf-8"),
          Map.entry("json", "application/json"),
          Map.entry("svg", "image/svg+xml"),
          Map.entry("png", "image/png"),
          Map.entry("jpg", "image/jpeg"),
          Map.entry("jpeg", "image/jpeg"),
          Map.entry("gif", "image/gif"),
          Map.entry("webp", "image/webp"),
          Map.entry("woff2", "font/woff2"));

  private Responses() {}

  static FullHttpResponse error(HttpResponseStatus status, String why) {
    JsonObject body = new JsonObject();
    body.addProperty("error", why);
    return of(status, "application/json", body.toString().getBytes(UTF_8));
  }

  static FullHttpResponse notFound() {
    return error(HttpResponseStatus.NOT_FOUND, "Not found");
  }

  static FullHttpResponse from(Outcome outcome) {
    FullHttpResponse failed =
        error(HttpResponseStatus.INTERNAL_SERVER_ERROR, "Internal addon error");
    try {
      return outcome
          .response()
          .map(
              given -> {
                FullHttpResponse response =
                    of(
                        HttpResponseStatus.valueOf(given.status()),
                        "text/plain; charset=utf-8",
                        given.body());
                given
                    .headers()
                    .forEach(
                        (name, value) -> {
                          if (!RESERVED.matcher(name).matches()) {
                            response.headers().set(name, value);
                          }
                        });
                return response;
              })
          .orElse(failed);
    } catch (IllegalArgumentException badHeader) {
      return failed;
    }
  }

  /** From the addon's {@code static} folder, and from nowhere else. */
  static FullHttpResponse file(Running addon, String path) {
    Optional<Path> found =
        new FolderTree(addon.manifest().folder())
            .find("static")
            .flatMap(folder -> new FolderTree(folder).find(path))
            .filter(Files::isRegularFile);
    try {
      if (found.isEmpty() || Files.size(found.get()) > LARGEST_FILE) {
        return notFound();
      }
      String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
      return of(
          HttpResponseStatus.OK,
          TYPES.getOrDefault(extension, "application/octet-stream"),
          Files.readAllBytes(found.get()));
    } catch (IOException unreadable) {
      return notFound();
    }
  }

  private static FullHttpResponse of(HttpResponseStatus status, String type, byte[] body) {
    FullHttpResponse response =
        new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, status, Unpooled.wrappedBuffer(body));
    response
        .headers()
        .set(HttpHeaderNames.CONTENT_TYPE, type)
        .set(HttpHeaderNames.CACHE_CONTROL, "no-store")
        .setInt(HttpHeaderNames.CONTENT_LENGTH, body.length);
    return response;
  }

  /** One request a connection keeps answers in order, and costs nothing on loopback. */
  static FullHttpResponse sealed(FullHttpResponse response, String host) {
    response
        .headers()
        .set(HttpHeaderNames.CONTENT_SECURITY_POLICY, policy(host))
        .set("X-Content-Type-Options", "nosniff")
        .set("Referrer-Policy", "same-origin")
        .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE);
    return response;
  }

  /** An addon has no network, so its pages may load nothing from elsewhere. */
  private static String policy(String host) {
    return "default-src 'self' 'unsafe-inline' data: blob:; connect-src 'self' ws://"
        + host
        + "; form-action 'self'; frame-ancestors 'self'; base-uri 'none'";
  }
}
