package dev.visor.launch;

import dev.visor.base.Closeables;
import dev.visor.control.Endpoint;
import dev.visor.control.RunFolder;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The relay's end of its line to an {@link ElevatedLauncher}. The elevated launcher ends when this
 * is closed.
 */
public final class ElevatedLauncherLink implements Closeable {
  /** For Java to start, once the user has said yes. */
  private static final int START_MILLIS = 20_000;

  /** Gives a process other rights than this one has. */
  public interface Elevation {
    void start(Class<?> main, List<String> arguments) throws IOException;
  }

  private final ServerSocket listener;
  private final Endpoint endpoint;
  private final Socket elevatedLauncher;

  private ElevatedLauncherLink(ServerSocket listener, Endpoint endpoint, Socket elevatedLauncher) {
    this.listener = listener;
    this.endpoint = endpoint;
    this.elevatedLauncher = elevatedLauncher;
  }

  /** Returns once the elevated launcher has called, which may wait for the user. */
  public static ElevatedLauncherLink open(
      RunFolder folder, Elevation elevation, Class<?> overlay, List<String> arguments)
      throws IOException {
    Path file = folder.path().resolve("keeper.endpoint");
    ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    try {
      listener.setSoTimeout(START_MILLIS);
      Endpoint endpoint = Endpoint.withNewToken(listener.getLocalPort());
      endpoint.write(file);
      List<String> words =
          new ArrayList<>(List.of(ChildJvm.encode(file.toString()), overlay.getName()));
      words.addAll(arguments);
      elevation.start(ElevatedLauncher.class, words);
      Socket elevatedLauncher = endpoint.accept(listener);
      elevatedLauncher.setSoTimeout(START_MILLIS);
      return new ElevatedLauncherLink(listener, endpoint, elevatedLauncher);
    } catch (IOException failure) {
      listener.close();
      throw failure instanceof SocketTimeoutException
          ? new IOException(
              "the new process did not answer, as when it has another user's account", failure)
          : failure;
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /** Returns once the overlay has called. */
  CompanionProcess start(Map<String, String> environment) throws IOException {
    tell(
        Notes.START,
        environment.entrySet().stream()
            .filter(variable -> variable.getKey().startsWith(ElevatedLauncher.OWN_VARIABLES))
            .map(variable -> variable.getKey() + "=" + variable.getValue())
            .collect(Collectors.joining(ElevatedLauncher.SEPARATOR)));
    long pid = new DataInputStream(elevatedLauncher.getInputStream()).readLong();
    return CompanionProcess.over(endpoint.accept(listener), pid, true, () -> kill(pid));
  }

  /** Windows may not let this process do it. */
  private void kill(long pid) {
    try {
      tell(Notes.KILL, Long.toString(pid));
    } catch (IOException launcherHasEnded) {
      ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly);
    }
  }

  private void tell(String name, String text) throws IOException {
    Notes.write(
        new DataOutputStream(elevatedLauncher.getOutputStream()), new Notes.Note(name, text));
  }

  @Override
  public void close() {
    Closeables.closeQuietly(elevatedLauncher);
    Closeables.closeQuietly(listener);
  }
}
