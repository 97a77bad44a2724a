package dev.visor.world;

/** The wait before an action can be used again. */
public record Recast(long startedAt, long readyAt) {
  /** Several actions may share one timer. */
  public record Timer(Action.Kind kind, int id) {}
}
