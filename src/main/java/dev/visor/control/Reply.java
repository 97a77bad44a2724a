package dev.visor.control;

/** The answer to a command from another process. */
public record Reply(Status status, String text) {
  public enum Status {
    DONE,
    REFUSED,
    /** The command is not this process's. */
    ELSEWHERE
  }

  public static final Reply ELSEWHERE = new Reply(Status.ELSEWHERE, "");

  public static Reply done(String text) {
    return new Reply(Status.DONE, text);
  }

  public static Reply refused(String why) {
    return new Reply(Status.REFUSED, why);
  }
}
