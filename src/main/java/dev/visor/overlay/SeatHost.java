package dev.visor.overlay;

import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.input.GameChat;
import dev.visor.input.TypingPace;
import dev.visor.scene.EffectArt;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.WidgetHost;
import dev.visor.world.Catalog;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A seat as its widgets see it. */
final class SeatHost implements WidgetHost, GameChat {
  private final Setup setup;
  private final Executor drawingThread;
  private final Function<List<String>, String> commands;
  private final Consumer<Boolean> arranging;
  private final EffectArt effectArt;
  private volatile @Nullable GameChat way;

  SeatHost(
      Setup setup,
      Executor drawingThread,
      Function<List<String>, String> commands,
      Consumer<Boolean> arranging) {
    this.setup = setup;
    this.drawingThread = drawingThread;
    this.commands = commands;
    this.arranging = arranging;
    this.effectArt = setup.game().effectArt(setup.home());
  }

  /** Widgets keep one chat, while the way into the game comes and goes. */
  void chatThrough(@Nullable GameChat way) {
    this.way = way;
  }

  private GameChat way() {
    GameChat now = way;
    if (now == null) {
      throw new VisorException(
          "There is no game window to type into, and no bridge is connected. Run visor doctor.");
    }
    return now;
  }

  @Override
  public void check(String line) {
    way().check(line);
  }

  @Override
  public void send(String line, TypingPace pace, BooleanSupplier cancelled) {
    way().send(line, pace, cancelled);
  }

  @Override
  public Home home() {
    return setup.home();
  }

  @Override
  public Catalog catalog() {
    return setup.game().catalog();
  }

  @Override
  public EffectArt effectArt() {
    return effectArt;
  }

  @Override
  public TextMetrics textMetrics() {
    return setup.textMetrics();
  }

  @Override
  public GameChat chat() {
    return this;
  }

  @Override
  public Executor drawingThread() {
    return drawingThread;
  }

  @Override
  public String run(List<String> command) {
    return commands.apply(command);
  }

  @Override
  public void arrange(boolean on) {
    arranging.accept(on);
  }
}
