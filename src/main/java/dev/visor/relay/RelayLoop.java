package dev.visor.relay;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.IoEventLoop;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * The one thread on which a relay's sockets are served. Taps, receivers and timers all run on it,
 * so they need no locks, and must never block.
 */
public final class RelayLoop implements AutoCloseable {
  private static final int CLOSE_SECONDS = 5;
  private static final int BACKLOG = 1024;

  private final MultiThreadIoEventLoopGroup group =
      new MultiThreadIoEventLoopGroup(
          1,
          new DefaultThreadFactory("visor-relay", true, Thread.MAX_PRIORITY),
          NioIoHandler.newFactory());
  private final IoEventLoop loop = group.next();
  private final UdpSocket.Buffers buffers = new UdpSocket.Buffers();

  /**
   * Forwards every connection to an address along a route, and returns the port bound. A tap may
   * call it.
   */
  public int listen(InetSocketAddress address, TcpRoute route) throws IOException {
    TcpLink.Health health = new TcpLink.Health();
    // Bound here, as Netty's own way would have the loop's thread wait for itself.
    ServerSocketChannel listener =
        ServerSocketChannel.open(
            address.getAddress() instanceof Inet4Address
                ? StandardProtocolFamily.INET
                : StandardProtocolFamily.INET6);
    try {
      listener.bind(address, BACKLOG);
    } catch (IOException taken) {
      listener.close();
      throw taken;
    }
    var unused =
        new ServerBootstrap()
            .group(group)
            .channelFactory(
                (ChannelFactory<NioServerSocketChannel>) () -> new NioServerSocketChannel(listener))
            .childOption(ChannelOption.AUTO_READ, false)
            .childHandler(
                new ChannelInitializer<SocketChannel>() {
                  @Override
                  protected void initChannel(SocketChannel client) {
                    TcpLink.connect(client, route, health);
                  }
                })
            .register();
    return listener.socket().getLocalPort();
  }

  /** Opens an IPv4 socket. Call it on the loop's thread. */
  public UdpSocket openUdp(InetSocketAddress address, UdpSocket.Receiver receiver)
      throws IOException {
    return UdpSocket.open(loop, buffers, address, receiver);
  }

  /** Runs a task once, on the loop's thread. */
  public void after(Duration delay, Runnable task) {
    if (!loop.isShuttingDown()) {
      var unused = loop.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS);
    }
  }

  public void execute(Runnable task) {
    if (!loop.isShuttingDown()) {
      loop.execute(task);
    }
  }

  /** Runs the tasks that are due, closes every socket, and waits for the thread to end. */
  @Override
  public void close() {
    var ended = group.shutdownGracefully(0, CLOSE_SECONDS, TimeUnit.SECONDS);
    if (!loop.inEventLoop()) {
      ended.awaitUninterruptibly(CLOSE_SECONDS, TimeUnit.SECONDS);
    }
  }
}
