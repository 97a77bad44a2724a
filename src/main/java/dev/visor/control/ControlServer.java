package dev.visor.control;

import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** Takes commands from other processes of the same user: on loopback, and only with the token. */
public final class ControlServer implements AutoCloseable {
  private static final int MAX_CALLERS = 32;
  private static final int PATIENCE_MILLIS = 5000;

  private final ServerSocket listener;
  private final Endpoint endpoint;
  private final Path file;
  private final Function<List<String>, Reply> handler;
  private final Semaphore callers = new Semaphore(MAX_CALLERS);

  private ControlServer(ServerSocket listener, Path file, Function<List<String>, Reply> handler) {
    this.listener = listener;
    this.endpoint = Endpoint.withNewToken(listener.getLocalPort());
    this.file = file;
    this.handler = handler;
  }

  /** Announces itself in the file. The handler may be called on several threads at once. */
  public static ControlServer start(Path file, Function<List<String>, Reply> handler) {
    try {
      ControlServer server =
          new ControlServer(
              new ServerSocket(0, MAX_CALLERS, InetAddress.getLoopbackAddress()), file, handler);
      server.endpoint.write(file);
      Threads.daemon("control", server::acceptCallers);
      return server;
    } catch (IOException failure) {
      throw new VisorException(
          "Cannot write "
              + file
              + ": "
              + Failures.reason(failure)
              + ". Set VISOR_HOME to a folder that you can write to.",
          failure);
    }
  }

  private void acceptCallers() {
    try {
      while (true) {
        callers.acquireUninterruptibly();
        Socket caller = listener.accept();
        Threads.daemon("caller", () -> serve(caller));
      }
    } catch (IOException failure) {
      if (!listener.isClosed()) {
        Log.warn("visor ctl can no longer reach this process: " + Failures.reason(failure));
      }
    }
  }

  private void serve(Socket caller) {
    try (caller) {
      caller.setSoTimeout(PATIENCE_MILLIS);
      DataInputStream in = new DataInputStream(new BufferedInputStream(caller.getInputStream()));
      if (endpoint.acceptsTokenFrom(in)) {
        DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(caller.getOutputStream()));
        ControlFormat.writeReply(out, answer(ControlFormat.readCommand(in)));
        out.flush();
      }
    } catch (IOException hungUp) {
      // The caller finds out by itself.
    } finally {
      callers.release();
    }
  }

  private Reply answer(List<String> command) {
    try {
      return handler.apply(command);
    } catch (VisorException refusal) {
      return Reply.refused(String.valueOf(refusal.getMessage()));
    } catch (RuntimeException fault) {
      return Reply.refused(Log.describeFault("The command failed", fault));
    }
  }

  @Override
  public void close() {
    try {
      listener.close();
      if (Endpoint.read(file).filter(endpoint::equals).isPresent()) {
        Files.delete(file);
      }
    } catch (IOException leftBehind) {
      // A stale file names a port that no longer answers to its token.
    }
  }
}
