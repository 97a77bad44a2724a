package dev.visor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.Threads;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A process that a test talks to in lines. Its two output streams are read as one. */
public final class Child implements AutoCloseable {
  private static final int SECONDS_TO_END = 10;

  private final String name;
  private final Process process;
  private final Thread reader;
  private final List<String> lines = new CopyOnWriteArrayList<>();
  private int consumed;

  public Child(Map<String, String> environment, List<String> command) {
    name = command.get(0);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    reader = Threads.daemon("child-output", this::read);
  }

  /** Skips the calling test unless these programs are installed. */
  public static void requireTools(String... tools) {
    for (String tool : tools) {
      Shared.require(
          Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
              .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool))),
          "needs " + tool + "; see docs/building.md");
    }
  }

  private void read() {
    try (BufferedReader output = process.inputReader(UTF_8)) {
      output.lines().forEach(lines::add);
    } catch (IOException | UncheckedIOException e) {
      // Ending the process closes the stream under the reader.
    }
  }

  public long pid() {
    return process.pid();
  }

  public void tell(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(name + " has ended: " + lines, e);
    }
  }

  /** Everything printed so far. */
  public List<String> lines() {
    return List.copyOf(lines);
  }

  /** Waits for this line, and returns those between the last awaited line and it. */
  public List<String> await(String line) {
    List<String> passed = await('"' + line + '"', line::equals);
    return passed.subList(0, passed.size() - 1);
  }

  /** Returns the lines after the last awaited one, up to and with the first that matches. */
  public List<String> await(String what, Predicate<String> wanted) {
    int from = consumed;
    Await.until(
        () ->
            what
                + " from "
                + name
                + ", which printed "
                + lines().subList(Math.max(0, from - 5), lines.size()),
        () -> {
          boolean ended = !reader.isAlive();
          while (consumed < lines.size()) {
            if (wanted.test(lines.get(consumed++))) {
              return true;
            }
          }
          if (ended) {
            throw new AssertionError(name + " ended without " + what + ": " + lines);
          }
          return false;
        });
    return lines().subList(from, consumed);
  }

  /** Waits for the process to end by itself, and returns its exit status. */
  public int exitStatus() {
    Await.until(
        () -> name + " to end; it printed " + lines, () -> !process.isAlive() && !reader.isAlive());
    return process.exitValue();
  }

  /** Returns what the process printed, and fails the test unless it succeeds. */
  public List<String> finish() {
    if (exitStatus() != 0) {
      throw new AssertionError(name + " failed: " + String.join("\n", lines));
    }
    return lines();
  }

  /** Sends a signal such as STOP to a process that a test started, directly or not. */
  public static void signal(String name, long pid) {
    new Child(Map.of(), List.of("kill", "-" + name, "" + pid)).finish();
  }

  /** Stops the process while the action runs. */
  public void whileFrozen(Runnable action) {
    signal("STOP", pid());
    try {
      action.run();
    } finally {
      signal("CONT", pid());
    }
  }

  /** Ends the process without letting it tidy up. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().completeOnTimeout(process, SECONDS_TO_END, TimeUnit.SECONDS).join();
    kill();
  }
}
