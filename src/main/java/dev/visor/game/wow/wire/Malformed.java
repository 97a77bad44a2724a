package dev.visor.game.wow.wire;

/** Bytes that are not what the protocol says. Has no stack trace: it is no fault of Visor's. */
public final class Malformed extends RuntimeException {
  public Malformed(String what) {
    super(what, null, false, false);
  }
}
