package dev.visor.base;

/** The operating system that Visor runs on. */
public final class Platform {
  public static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

  private Platform() {}
}
