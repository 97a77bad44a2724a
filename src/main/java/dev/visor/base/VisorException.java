package dev.visor.base;

/**
 * A failure that the user can act on. Its message is one line that names the cause and the cure.
 */
public class VisorException extends RuntimeException {
  public VisorException(String message) {
    super(message);
  }

  public VisorException(String message, Throwable cause) {
    super(message, cause);
  }
}
