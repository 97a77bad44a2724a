package dev.visor.addon.web;

import static java.util.Objects.requireNonNullElse;

import dev.visor.addon.engine.Table;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.VisorException;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.cookie.ServerCookieDecoder;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketHandshakeException;
import io.netty.handler.codec.http.websocketx.WebSocketServerHandshaker13;
import io.netty.handler.timeout.IdleStateHandler;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One browser's request: checks who is asking, then hands it to a file, an addon or a WebSocket.
 */
@SuppressWarnings("FutureReturnValueIgnored") // a channel that fails is closed by exceptionCaught
final class Connection extends SimpleChannelInboundHandler<Object> {
  private static final Pattern PATH = Pattern.compile("(?s)/(addons|site)/([^/]+)(/.*)?");
  private static final String COOKIE = "visor";
  private static final String BEARER = "Bearer ";
  private static final Set<String> SECRET_HEADERS = Set.of("authorization", "cookie", "referer");
  private static final int LARGEST_FRAME = 4096;

  private final WebServer server;
  private final Sites sites;
  private final Tokens tokens;
  private String host = "127.0.0.1";
  private boolean asked;

  Connection(WebServer server, Sites sites, Tokens tokens) {
    this.server = server;
    this.sites = sites;
    this.tokens = tokens;
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, Object message) {
    Channel channel = context.channel();
    if (message instanceof FullHttpRequest request && !asked) {
      asked = true;
      try {
        admit(channel, request);
      } catch (IllegalArgumentException malformed) {
        refuse(channel, HttpResponseStatus.BAD_REQUEST, "The address is malformed");
      } catch (VisorException busy) {
        refuse(channel, HttpResponseStatus.SERVICE_UNAVAILABLE, "The addon is busy");
      }
    } else if (message instanceof PingWebSocketFrame ping && channel.isWritable()) {
      channel.writeAndFlush(new PongWebSocketFrame(ping.content().retain()));
    } else if (message instanceof CloseWebSocketFrame) {
      channel.writeAndFlush(new CloseWebSocketFrame()).addListener(ChannelFutureListener.CLOSE);
    }
  }

  /**
   * Another site's page can reach loopback, by its own name too if it controls that name's address.
   */
  private void admit(Channel channel, FullHttpRequest request) {
    int port = ((InetSocketAddress) channel.localAddress()).getPort();
    HttpHeaders headers = request.headers();
    String named = String.join(",", headers.getAll(HttpHeaderNames.HOST)).toLowerCase(Locale.ROOT);
    if (!request.decoderResult().isSuccess()) {
      refuse(channel, HttpResponseStatus.BAD_REQUEST, "The request is malformed");
    } else if (!named.equals("127.0.0.1:" + port) && !named.equals("localhost:" + port)) {
      refuse(channel, HttpResponseStatus.FORBIDDEN, "The Host is not this computer");
    } else if (!headers.getAll(HttpHeaderNames.ORIGIN).stream()
            .allMatch(("http://" + named)::equalsIgnoreCase)
        || (headers.contains("Sec-Fetch-Site", "cross-site", true)
            && !headers.contains("Sec-Fetch-Dest", "document", true))) {
      refuse(channel, HttpResponseStatus.FORBIDDEN, "The Origin is another site");
    } else {
      host = named;
      route(channel, request, new QueryStringDecoder(request.uri()));
    }
  }

  private void route(Channel channel, FullHttpRequest request, QueryStringDecoder address) {
    Matcher path = PATH.matcher(address.rawPath());
    boolean open = path.matches() && path.group(1).equals("site");
    Sites.Site site =
        !path.matches()
            ? null
            : sites
                .find(path.group(2))
                .filter(found -> found.may(open ? Permission.HTTP_PUBLIC : Permission.HTTP))
                .orElse(null);
    if (site == null) {
      send(channel, Responses.notFound());
      return;
    }
    String rest = requireNonNullElse(path.group(3), "/");
    if (!open) {
      routePrivate(channel, request, address, site, rest);
    } else if (server.admitsPublic(site.addon().name())) {
      ask(channel, site, event(request, address, rest).with("public", true));
    } else {
      FullHttpResponse refusal =
          Responses.error(
              HttpResponseStatus.TOO_MANY_REQUESTS,
              "More than " + RateLimit.PER_MINUTE + " requests in a minute");
      refusal.headers().setInt(HttpHeaderNames.RETRY_AFTER, 60);
      send(channel, refusal);
    }
  }

  private void routePrivate(
      Channel channel,
      FullHttpRequest request,
      QueryStringDecoder address,
      Sites.Site site,
      String rest) {
    String name = site.addon().name();
    String bearer = request.headers().get(HttpHeaderNames.AUTHORIZATION, "");
    boolean hasToken =
        tokens.accepts(
            name,
            bearer.startsWith(BEARER)
                ? bearer.substring(BEARER.length())
                : String.join("", address.parameters().getOrDefault("token", List.of())));
    boolean isFile =
        (rest.equals("/") || rest.startsWith("/static/"))
            && Set.of(HttpMethod.GET, HttpMethod.HEAD).contains(request.method());
    if (!hasToken && !(isFile && hasCookie(request, name))) {
      refuse(
          channel,
          HttpResponseStatus.UNAUTHORIZED,
          "The token is missing or wrong. Get the address with: lua url " + name);
    } else if (isFile) {
      FullHttpResponse file =
          Responses.file(
              site.addon(),
              rest.equals("/")
                  ? "index.html"
                  : new QueryStringDecoder(rest).path().substring("/static/".length()));
      // Lets the page load its styles and scripts. Browsers share cookies among ports, so it opens
      // nothing else.
      file.headers()
          .set(
              HttpHeaderNames.SET_COOKIE,
              COOKIE
                  + "="
                  + tokens.of(name + "/static")
                  + "; Path=/addons/"
                  + name
                  + "/; HttpOnly; SameSite=Strict");
      send(channel, file);
    } else if (rest.equals("/ws") && site.may(Permission.PUSH)) {
      upgrade(channel, request, site);
    } else if (rest.equals("/api") || rest.startsWith("/api/")) {
      ask(channel, site, event(request, address, rest.substring("/api".length())));
    } else {
      send(channel, Responses.notFound());
    }
  }

  private boolean hasCookie(FullHttpRequest request, String addon) {
    return ServerCookieDecoder.LAX
        .decodeAll(request.headers().get(HttpHeaderNames.COOKIE, ""))
        .stream()
        .anyMatch(
            cookie ->
                cookie.name().equals(COOKIE) && tokens.accepts(addon + "/static", cookie.value()));
  }

  private static Table event(FullHttpRequest request, QueryStringDecoder address, String path) {
    Table headers = new Table();
    request
        .headers()
        .forEach(
            header -> headers.with(header.getKey().toLowerCase(Locale.ROOT), header.getValue()));
    headers.keySet().removeAll(SECRET_HEADERS);
    Table query = new Table();
    address
        .parameters()
        .forEach((key, values) -> query.with(key, key.equals("token") ? null : values.get(0)));
    return Table.event("http")
        .with("method", request.method().name())
        .with("path", path.isEmpty() ? "/" : path)
        .with("query", query)
        .with("headers", headers)
        .with("body", ByteBufUtil.getBytes(request.content()));
  }

  private void ask(Channel channel, Sites.Site site, Table event) {
    site.asker()
        .ask(site.addon().name(), event)
        .thenAccept(outcome -> send(channel, Responses.from(outcome)));
  }

  private void upgrade(Channel channel, FullHttpRequest request, Sites.Site site) {
    try {
      new WebSocketServerHandshaker13("ws://" + host, null, false, LARGEST_FRAME)
          .handshake(channel, request)
          .addListener(
              done -> {
                channel.pipeline().remove(IdleStateHandler.class);
                server.subscribe(channel, site.addon().name());
                site.asker().ask(site.addon().name(), Table.event("connect"));
              });
    } catch (WebSocketHandshakeException notOne) {
      refuse(channel, HttpResponseStatus.BAD_REQUEST, "This address is for a WebSocket");
    }
  }

  private void refuse(Channel channel, HttpResponseStatus status, String why) {
    send(channel, Responses.error(status, why));
  }

  private void send(Channel channel, FullHttpResponse response) {
    channel
        .writeAndFlush(Responses.sealed(response, host))
        .addListener(ChannelFutureListener.CLOSE);
  }

  /** The only event is that of having been idle. */
  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof io.netty.handler.timeout.IdleStateEvent) {
      context.close();
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    context.close();
  }
}
