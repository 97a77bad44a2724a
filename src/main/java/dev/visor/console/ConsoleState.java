package dev.visor.console;

import dev.visor.base.Home;
import dev.visor.config.LiveFile;
import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.protocol.Definitions;
import dev.visor.protocol.Protocol;
import java.util.function.LongSupplier;

/** What the console's commands share. Any thread may use it. */
final class ConsoleState {
  private final Game game;
  private final LiveFile<Definitions> file;
  private final Scrollback scrollback = new Scrollback();
  private final ClientViews views = new ClientViews(this::dissector);
  private final Variables variables;
  private volatile Dissector dissector;

  ConsoleState(Game game, Home home, LongSupplier clock) {
    this.game = game;
    file = new LiveFile<>(Definitions.file(home, game.id()), Definitions.NONE, Definitions::read);
    dissector = new Dissector(game, file.value());
    variables = new Variables(view -> dissector().protocol(view.sample()), clock);
    reportProblem();
  }

  /** Not on the relay's thread. A file with a mistake leaves the last good one in use. */
  synchronized void reloadDefinitions() {
    if (file.reloadIfChanged()) {
      dissector = new Dissector(game, file.value());
      reportProblem();
    }
  }

  private void reportProblem() {
    file.problem()
        .ifPresent(problem -> scrollback.add(Scrollback.Style.ERROR, "", problem.toString()));
  }

  Dissector dissector() {
    return dissector;
  }

  Scrollback scrollback() {
    return scrollback;
  }

  ClientViews views() {
    return views;
  }

  Variables variables() {
    return variables;
  }

  /** Of the current client's release. */
  Protocol protocol() {
    return dissector.protocol(views.current().sample());
  }

  Value evaluate(String text) {
    return variables.evaluate(text, views.current());
  }

  String expand(String text) {
    return variables.expand(text, views.current());
  }
}
