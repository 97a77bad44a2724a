package dev.visor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A private X server of 1920 x 1080. Closing it ends everything that was started through it. */
public final class TestDisplay implements AutoCloseable {
  private final Deque<Child> children = new ArrayDeque<>();
  private final Path folder;
  private final String name;

  private TestDisplay() {
    try {
      folder = Files.createTempDirectory("visor-display");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String options = "-displayfd 1 -screen 0 1920x1080x24 -nolisten tcp -noreset -nocursor -fbdir";
    List<String> command = new ArrayList<>(List.of(("Xvfb " + options).split(" ")));
    command.add(folder.toString());
    Child server = new Child(Map.of(), command);
    children.push(server);
    List<String> printed = server.await("a display number", line -> line.matches("\\d+"));
    name = ":" + printed.get(printed.size() - 1);
  }

  /** No window manager and no compositor. */
  public static TestDisplay bare() {
    Child.requireTools("Xvfb");
    return new TestDisplay();
  }

  /** With openbox, and no compositor. */
  public static TestDisplay managed() {
    Child.requireTools("openbox");
    TestDisplay display = bare();
    display.startWindowManager();
    return display;
  }

  /** With openbox and picom, like most desktops. */
  public static TestDisplay composited() {
    Child.requireTools("picom");
    TestDisplay display = managed();
    display.startCompositor();
    return display;
  }

  Child startWindowManager() {
    Child.requireTools("openbox");
    Child openbox = start("openbox", "--sm-disable", "--startup", "echo managing");
    openbox.await("managing");
    return openbox;
  }

  /** Returns once picom runs. Close the result to stop it. */
  public Child startCompositor() {
    Child picom =
        start("picom", "--backend", "xrender", "--config", "/dev/null", "--log-level", "debug");
    picom.await("its first frame", line -> line.contains("Screen redirected"));
    return picom;
  }

  /** Such as {@code :3}. */
  public String name() {
    return name;
  }

  /** What to add to a process's environment to put it on this display. */
  public Map<String, String> environment() {
    return Map.of(
        "DISPLAY", name, "WAYLAND_DISPLAY", "", "XDG_SESSION_TYPE", "x11", "LC_ALL", "C.UTF-8");
  }

  public Child start(String... command) {
    return start(Map.of(), List.of(command));
  }

  public Child start(Map<String, String> moreEnvironment, List<String> command) {
    Map<String, String> environment = new HashMap<>(environment());
    environment.putAll(moreEnvironment);
    Child child = new Child(environment, command);
    children.push(child);
    return child;
  }

  /** Runs a tool such as xdotool or setxkbmap to its end, and returns what it printed. */
  public List<String> run(String... command) {
    Child.requireTools(command[0]);
    return start(command).finish();
  }

  public Screenshot screenshot() {
    return new Screenshot(folder.resolve("Xvfb_screen0"));
  }

  /** The screen as it changes, row by row. */
  public IntBuffer framebuffer() throws IOException {
    try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
      long size = 1920 * 1080 * Integer.BYTES;
      return file.map(FileChannel.MapMode.READ_ONLY, file.size() - size, size)
          .order(ByteOrder.LITTLE_ENDIAN)
          .asIntBuffer();
    }
  }

  /** Ends the X server alone, as a crash or a logout would. */
  public void stopServer() {
    children.getLast().close();
  }

  @Override
  public void close() {
    children.forEach(Child::close);
    try {
      Files.deleteIfExists(folder.resolve("Xvfb_screen0"));
      Files.deleteIfExists(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
