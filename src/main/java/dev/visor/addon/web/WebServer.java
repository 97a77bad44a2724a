package dev.visor.addon.web;

import dev.visor.addon.manifest.Permission;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.timeout.IdleStateHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.nio.channels.spi.SelectorProvider;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Listens on loopback for the addons' pages, on one thread. */
@SuppressWarnings("FutureReturnValueIgnored") // a channel that fails is closed by its handler
final class WebServer implements AutoCloseable {
  private static final String ADDRESS = "127.0.0.1";
  private static final int LARGEST_REQUEST = 1 << 20;
  private static final int MOST_CONNECTIONS = 256;
  private static final int IDLE_SECONDS = 60;

  /** A page that has this much unread is cut off, and reconnects. */
  private static final WriteBufferWaterMark BACKLOG = new WriteBufferWaterMark(2 << 20, 4 << 20);

  private final EventLoopGroup loop =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("addon web", true), NioIoHandler.newFactory());
  private final Sites sites;
  private final Tokens tokens;
  private final int port;

  // For the loop's thread.
  private final Map<Channel, String> sockets = new HashMap<>();
  private final Map<String, RateLimit> limits = new HashMap<>();
  private int connections;

  WebServer(Sites sites, Tokens tokens, int wantedPort) {
    this.sites = sites;
    this.tokens = tokens;
    ChannelFuture bound =
        new ServerBootstrap()
            .group(loop)
            .channelFactory(
                () ->
                    new NioServerSocketChannel(
                        SelectorProvider.provider(), SocketProtocolFamily.INET))
            .childOption(ChannelOption.WRITE_BUFFER_WATER_MARK, BACKLOG)
            .childHandler(
                new ChannelInitializer<>() {
                  @Override
                  protected void initChannel(Channel channel) {
                    admit(channel);
                  }
                })
            .bind(ADDRESS, wantedPort)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      close();
      throw new VisorException(
          "The addons' pages cannot use port "
              + wantedPort
              + ": "
              + bound.cause().getMessage()
              + ". Set another webPort in addons.xml, then unload and load the addon.");
    }
    port = ((InetSocketAddress) bound.channel().localAddress()).getPort();
  }

  private void admit(Channel channel) {
    channel
        .closeFuture()
        .addListener(
            closed -> {
              connections--;
              sockets.remove(channel);
            });
    if (++connections > MOST_CONNECTIONS) {
      channel.close();
    } else {
      channel
          .pipeline()
          .addLast(
              new IdleStateHandler(0, 0, IDLE_SECONDS),
              new HttpServerCodec(),
              new HttpObjectAggregator(LARGEST_REQUEST),
              new Connection(this, sites, tokens));
    }
  }

  String url(Sites.Site site) {
    String name = site.addon().name();
    return "http://"
        + ADDRESS
        + ":"
        + port
        + (site.may(Permission.HTTP)
            ? "/addons/" + name + "/?token=" + tokens.of(name)
            : "/site/" + name + "/");
  }

  boolean admitsPublic(String addon) {
    return limits.computeIfAbsent(addon, unused -> new RateLimit()).admits(Micros.monotonic());
  }

  void subscribe(Channel socket, String addon) {
    if (socket.isActive()) {
      sockets.put(socket, addon);
    }
  }

  /** Waits, so that an addon cannot push faster than the pages are served. */
  void push(String addon, String json) {
    eachSocket(
        (socket, name) -> {
          if (name.equals(addon) && socket.isWritable()) {
            socket.writeAndFlush(new TextWebSocketFrame(json));
          } else if (name.equals(addon)) {
            socket.close();
          }
        });
  }

  void keepSockets(Predicate<String> served) {
    eachSocket(
        (socket, name) -> {
          if (!served.test(name)) {
            socket.close();
          }
        });
  }

  private void eachSocket(BiConsumer<Channel, String> action) {
    try {
      loop.submit(() -> Map.copyOf(sockets).forEach(action)).awaitUninterruptibly();
    } catch (RejectedExecutionException closed) {
      // The sockets have gone with it.
    }
  }

  @Override
  public void close() {
    loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
  }
}
