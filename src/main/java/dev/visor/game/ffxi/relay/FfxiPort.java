package dev.visor.game.ffxi.relay;

/** The TCP ports on which a server listens. Map servers use UDP, and the lobby names them. */
public enum FfxiPort {
  LOGIN(54231, "login"),
  DATA(54230, "lobby data"),
  VIEW(54001, "lobby view"),
  SEARCH(54002, "search"),
  PROFILE(51220, "profile"),
  PRESENCE(51240, "presence");

  private final int usual;
  private final String role;

  FfxiPort(int usual, String role) {
    this.usual = usual;
    this.role = role;
  }

  /** The number, unless a server has chosen another. */
  public int usual() {
    return usual;
  }

  String role() {
    return role;
  }

  /** Whether every server needs it for a login. */
  boolean isEssential() {
    return this == LOGIN || this == DATA || this == VIEW;
  }

  boolean isPlayOnline() {
    return this == PROFILE || this == PRESENCE;
  }
}
