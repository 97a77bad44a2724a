package dev.visor.app.start;

import dev.visor.app.Games;
import dev.visor.app.terminal.Progress;
import dev.visor.base.Home;
import dev.visor.firstrun.GameChoice;
import dev.visor.game.AddonHosts;
import dev.visor.game.Game;
import dev.visor.game.GameLoader;
import dev.visor.game.RequiredFile;
import dev.visor.importer.Importer;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** Turns what each game says of itself into what the start window offers. */
final class GameChoices {
  private GameChoices() {}

  /** The mirror gives the address to download from, in place of a file's own. */
  static List<GameChoice> all(Home home, UnaryOperator<URI> mirror) {
    return Games.ALL.stream().map(game -> of(game, home, mirror)).toList();
  }

  private static GameChoice of(Game game, Home home, UnaryOperator<URI> mirror) {
    RequiredFile file = game.requiredFile();
    GameLoader loader = game.loader();
    AddonHosts hosts = game.addonHosts();
    return new GameChoice(
        game.id(),
        game.title(),
        game.options(),
        file == null ? null : download(file, home, mirror.apply(file.source())),
        loader == null ? null : loader(loader),
        hosts == null ? null : addons(hosts, home),
        game::asksForPassword,
        game.bootLauncher(),
        game.rulesRead());
  }

  private static GameChoice.Download download(RequiredFile file, Home home, URI source) {
    return new GameChoice.Download(
        file.name(),
        file.about(),
        () -> file.isMissing().test(home),
        () -> file.download().accept(home, source));
  }

  private static GameChoice.Loader loader(GameLoader loader) {
    return new GameChoice.Loader(
        loader.name(), profile -> loader.arguments(profile.listen(), profile.options()));
  }

  private static GameChoice.Addons addons(AddonHosts hosts, Home home) {
    return new GameChoice.Addons(
        folder -> importFrom(folder, home),
        folder -> hosts.installBridge(folder, null, home),
        hosts.names());
  }

  private static List<String> importFrom(Path folder, Home home) {
    return Progress.during(
            "Importing", Progress::inLog, share -> Importer.run(folder, home, null, share))
        .lines();
  }
}
