package dev.visor.game.ffxi.loader;

import dev.visor.game.GameLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The loader of private servers. The relay's options have the same names as its own. */
public final class Xiloader implements GameLoader {
  public static final String SERVER = "--server";
  public static final String HAIRPIN = "--hairpin";
  public static final String LOGIN_PORT = "--authport";
  public static final String DATA_PORT = "--dataport";
  public static final String VIEW_PORT = "--viewport";

  /** The loader and the relay must agree on these. */
  public static final List<String> PORTS = List.of(LOGIN_PORT, DATA_PORT, VIEW_PORT);

  @Override
  public String name() {
    return "xiloader";
  }

  @Override
  public List<String> arguments(String listen, Map<String, String> options) {
    List<String> arguments = new ArrayList<>(List.of(SERVER, listen));
    for (String option : PORTS) {
      String port = options.get(option);
      if (port != null) {
        arguments.addAll(List.of(option, port));
      }
    }
    return arguments;
  }
}
