package dev.visor.feed;

import java.io.Closeable;
import java.io.IOException;

/** Ends connections. */
final class Sockets {
  private Sockets() {}

  static void close(Closeable socket) {
    try {
      socket.close();
    } catch (IOException ignored) {
      // The socket is of no more use either way.
    }
  }
}
