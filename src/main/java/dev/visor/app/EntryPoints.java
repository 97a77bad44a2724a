package dev.visor.app;

/**
 * The main classes that are started by name. Scripts and other builds of Visor do that too, so the
 * names never change.
 */
public final class EntryPoints {
  public static final String VISOR = "dev.visor.cli.Main";
  public static final String SUCCESSOR = "dev.visor.cli.Successor";

  private EntryPoints() {}
}
