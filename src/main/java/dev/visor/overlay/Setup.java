package dev.visor.overlay;

import dev.visor.base.Home;
import dev.visor.game.Game;
import dev.visor.input.GameChat;
import dev.visor.rules.ServerRules;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What an overlay is made of.
 *
 * @param widgets makes the widgets of one game window, back to front
 * @param feedClock the present, as the feed's packets count it
 * @param bridge the way into a connection that takes commands
 */
public record Setup(
    Game game,
    Home home,
    @Nullable Screen screen,
    TextMetrics textMetrics,
    Function<WidgetHost, List<Widget>> widgets,
    LongSupplier feedClock,
    IntFunction<GameChat> bridge,
    ServerRules rules) {
  public Setup(
      Game game,
      Home home,
      @Nullable Screen screen,
      TextMetrics textMetrics,
      Function<WidgetHost, List<Widget>> widgets,
      LongSupplier feedClock,
      IntFunction<GameChat> bridge) {
    this(game, home, screen, textMetrics, widgets, feedClock, bridge, ServerRules.NONE);
  }
}
