package dev.visor.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** GLFW reads DISPLAY from its process's environment, so its tests run in a JVM of their own. */
public final class TestJvm {
  private TestJvm() {}

  public static List<String> command(Class<?> main, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }
}
