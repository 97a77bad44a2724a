package dev.visor.game.ffxi;

import static dev.visor.game.ffxi.loader.Xiloader.DATA_PORT;
import static dev.visor.game.ffxi.loader.Xiloader.HAIRPIN;
import static dev.visor.game.ffxi.loader.Xiloader.LOGIN_PORT;
import static dev.visor.game.ffxi.loader.Xiloader.VIEW_PORT;

import dev.visor.base.VisorException;
import dev.visor.game.GameOption;
import dev.visor.game.Route;
import dev.visor.game.ffxi.relay.FfxiPort;
import dev.visor.game.ffxi.relay.RelayOptions;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The relay's options, named as xiloader names the same things. */
final class LoaderOptions {
  private static final String SEARCH_PORT = "--searchport";
  private static final String OLD_LOADER = "--old-loader";

  private static final Map<String, FfxiPort> PORTS =
      Map.of(
          LOGIN_PORT, FfxiPort.LOGIN,
          DATA_PORT, FfxiPort.DATA,
          VIEW_PORT, FfxiPort.VIEW,
          SEARCH_PORT, FfxiPort.SEARCH);

  static final List<GameOption> ALL =
      List.of(
          port(LOGIN_PORT, "login"),
          port(DATA_PORT, "lobby data"),
          port(VIEW_PORT, "lobby view"),
          port(SEARCH_PORT, "search"),
          new GameOption(
              HAIRPIN,
              "",
              "send map traffic to --server, whatever address the server names.",
              false),
          new GameOption(
              OLD_LOADER,
              "",
              "never hold the profile ports, as xiloader 2.0.0 or older needs one.",
              false));

  private LoaderOptions() {}

  private static GameOption port(String name, String role) {
    return new GameOption(
        name, "PORT", "the " + role + " port, if it is not " + usual(name) + ".", false);
  }

  private static int usual(String name) {
    return Objects.requireNonNull(PORTS.get(name)).usual();
  }

  static RelayOptions read(Route route, Map<String, String> given) {
    RelayOptions options =
        RelayOptions.usual(route.server(), route.listen()).withHairpin(given.containsKey(HAIRPIN));
    for (Map.Entry<String, FfxiPort> port : PORTS.entrySet()) {
      String number = given.get(port.getKey());
      if (number != null) {
        options = options.withPort(port.getValue(), portNumber(port.getKey(), number));
      }
    }
    return given.containsKey(OLD_LOADER) ? options.withoutProfilePorts() : options;
  }

  private static int portNumber(String option, String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException notOne) {
      throw new VisorException(
          option + " takes a number such as " + usual(option) + ", not \"" + text + "\".", notOne);
    }
  }
}
