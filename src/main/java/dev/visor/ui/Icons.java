package dev.visor.ui;

/** Font Awesome's characters that the window's own parts use. */
final class Icons {
  static final String GEAR = Character.toString(0xF013);
  static final String PLUG = Character.toString(0xF1E6);
  static final String LIST = Character.toString(0xF03A);
  static final String TERMINAL = Character.toString(0xF120);
  static final String COPY = Character.toString(0xF0C5);
  static final String EYE = Character.toString(0xF06E);

  private Icons() {}
}
