package dev.visor.addon.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.launch.Signals;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The process in which addons run. It ends with the overlay's end of the pipe, whatever it is
 * doing.
 */
public final class HostMain {
  /** Lua's pattern matcher and compiler recurse on it. */
  private static final int STACK = 8 << 20;

  private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
  private final DataOutputStream out =
      new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
  private final Map<String, Sandbox> sandboxes = new HashMap<>();
  private final Compiler compiler = new Compiler();

  private HostMain() {}

  public static void main(String[] arguments) {
    Signals.ignoreTerminal();
    HostMain host = new HostMain();
    new Thread(null, host::serve, "lua", STACK).start();
    try {
      DataInputStream in = new DataInputStream(System.in);
      while (true) {
        host.inbox.add(Message.read(in));
      }
    } catch (IOException closed) {
      System.exit(0);
    }
  }

  private void serve() {
    try {
      MemoryCeiling.apply();
      while (true) {
        carryOut(next()).write(out);
      }
    } catch (IOException overlayGone) {
      System.exit(0);
    } catch (RuntimeException | Error fault) {
      System.err.println(Log.describeFault("The addons' process ended", fault));
      System.exit(1);
    }
  }

  private Message carryOut(Message request) throws IOException {
    String name = request.addon();
    byte[] result = new byte[0];
    try {
      switch (request.kind()) {
        case OPEN ->
            sandboxes.put(
                name,
                new Sandbox(
                    Mounts.fromJson(name, request.text()),
                    compiler,
                    (question, attachment) ->
                        ask(new Message(Message.Kind.ASK, name, question, attachment))));
        case TURN -> result = requireNonNull(sandboxes.get(name)).turn(request.body());
        default -> close(name);
      }
      return Message.of(Message.Kind.DONE, name, result);
    } catch (VisorException stopped) {
      close(name);
      return Message.of(
          Message.Kind.STOPPED, name, String.valueOf(stopped.getMessage()).getBytes(UTF_8));
    }
  }

  private void close(String name) {
    Sandbox sandbox = sandboxes.remove(name);
    if (sandbox != null) {
      sandbox.close();
    }
  }

  private byte[] ask(Message question) throws IOException {
    question.write(out);
    return next().body();
  }

  private Message next() throws IOException {
    try {
      return inbox.take();
    } catch (InterruptedException ended) {
      throw new InterruptedIOException();
    }
  }
}
