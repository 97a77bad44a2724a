package dev.visor.base;

import java.nio.file.Files;
import java.nio.file.Path;

/** Visor's own files, in a checkout or an unpacked package. They may be read-only. */
public final class Installation {
  /** Set by the launchers. Without it, the working folder is taken for a checkout. */
  public static final String ROOT_PROPERTY = "visor.root";

  private Installation() {}

  /** The folder that holds {@code layouts} and {@code assets}. */
  public static Path root() {
    return Path.of(System.getProperty(ROOT_PROPERTY, "")).toAbsolutePath().normalize();
  }

  public static Path fonts() {
    Path packaged = root().resolve("fonts");
    return Files.isDirectory(packaged) ? packaged : root().resolve("target/fonts");
  }

  public static String version() {
    String version = Installation.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }
}
