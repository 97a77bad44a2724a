package dev.visor.base;

/** One line of {@code visor doctor}. The cure is empty when there is nothing to do. */
public record Finding(Verdict verdict, String subject, String detail, String cure) {
  public enum Verdict {
    OK,
    WARNING,
    FAILURE
  }

  public static Finding ok(String subject, String detail) {
    return new Finding(Verdict.OK, subject, detail, "");
  }

  public static Finding warning(String subject, String detail, String cure) {
    return new Finding(Verdict.WARNING, subject, detail, cure);
  }

  public static Finding failure(String subject, String detail, String cure) {
    return new Finding(Verdict.FAILURE, subject, detail, cure);
  }
}
