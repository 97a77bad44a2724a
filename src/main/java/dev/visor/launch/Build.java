package dev.visor.launch;

import dev.visor.base.Installation;
import dev.visor.base.Platform;
import dev.visor.base.VisorException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One copy of Visor's code, and the Java that runs it.
 *
 * @param archive of its classes, or empty
 */
public record Build(String javaHome, String root, String classPath, String archive) {
  /** Set by the launchers, where there is an archive of Visor's classes. */
  private static final String ARCHIVE_PROPERTY = "visor.archive";

  private static final String SEPARATOR = "\0";

  /** This process's. */
  public static Build current() {
    return new Build(
        System.getProperty("java.home"),
        Installation.root().toString(),
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator)),
        System.getProperty(ARCHIVE_PROPERTY, ""));
  }

  /** Takes what {@link #text} gives, also in another build. */
  public static Build parse(String text) {
    String[] parts = text.split(SEPARATOR, -1);
    if (parts.length < 4) {
      throw new VisorException("That names no build of Visor.");
    }
    return new Build(parts[0], parts[1], parts[2], parts[3]);
  }

  public String text() {
    return String.join(SEPARATOR, javaHome, root, classPath, archive);
  }

  /** The process shares this one's output. */
  ProcessBuilder launcher(String mainClass, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(java().toString()));
    command.add("@" + Path.of(root, "assets/jvm.options"));
    command.add("-XX:+ExitOnOutOfMemoryError");
    if (!archive.isEmpty()) {
      command.add("-XX:SharedArchiveFile=" + archive);
      command.add("-D" + ARCHIVE_PROPERTY + "=" + archive);
    }
    command.add("-D" + Installation.ROOT_PROPERTY + "=" + root);
    command.addAll(List.of("-cp", classPath, mainClass));
    command.addAll(arguments);
    // Java does not start in a folder that has been deleted.
    File folder = new File("").getAbsoluteFile();
    return new ProcessBuilder(command)
        .directory(folder.isDirectory() ? folder : new File(root))
        .redirectOutput(ProcessBuilder.Redirect.INHERIT)
        .redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  /** The same code with a class path that is short enough for Windows' question about rights. */
  Build withShortClassPath() {
    Path libraries = Path.of(root, "lib");
    return new Build(
        javaHome,
        root,
        Arrays.stream(classPath.split(File.pathSeparator, -1))
            .map(
                entry ->
                    libraries.equals(Path.of(entry).normalize().getParent())
                        ? libraries + File.separator + "*"
                        : entry)
            .distinct()
            .collect(Collectors.joining(File.pathSeparator)),
        "");
  }

  /** On Windows, a process without a console must not start one that opens its own. */
  private Path java() {
    boolean windowed =
        Platform.WINDOWS
            && !ProcessHandle.current()
                .info()
                .command()
                .orElse("")
                .toLowerCase(Locale.ROOT)
                .matches(".*(java|-cli)\\.exe");
    return Path.of(javaHome, "bin", windowed ? "javaw" : "java");
  }
}
