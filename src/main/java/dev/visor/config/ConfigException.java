package dev.visor.config;

import dev.visor.base.VisorException;
import java.nio.file.Path;

/** A file cannot be used as it is. The message reads {@code file:line: cause}. */
public final class ConfigException extends VisorException {
  private final transient Problem problem;

  public ConfigException(Problem problem) {
    super(problem.toString());
    this.problem = problem;
  }

  public ConfigException(Path file, int line, String cause) {
    this(new Problem(file, line, cause));
  }

  public Problem problem() {
    return problem;
  }
}
