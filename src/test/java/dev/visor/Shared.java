package dev.visor;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The recordings, vectors and other people's files that lie beside the checkout. */
public final class Shared {
  private static final Path ROOT = Path.of("..", "shared").toAbsolutePath().normalize();

  private Shared() {}

  /** Skips the calling test if the folder is absent. */
  public static Path path(String relative) {
    require(Files.isDirectory(ROOT), "needs the test data in ../shared");
    return ROOT.resolve(relative);
  }

  /** Skips the calling test unless the condition holds. In CI nothing may skip, so it fails. */
  public static void require(boolean condition, String need) {
    if (!condition && System.getenv("CI") != null) {
      fail(need);
    }
    assumeTrue(condition, need);
  }
}
