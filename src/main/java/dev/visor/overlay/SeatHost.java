package dev.visor.overlay;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.command.Commands;
import dev.visor.config.OptionFile;
import dev.visor.desktop.GameWindow;
import dev.visor.input.GameChat;
import dev.visor.input.TypingPace;
import dev.visor.rules.ServerRules;
import dev.visor.scene.EffectArt;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.ChatQueue;
import dev.visor.widget.FeatureSettings;
import dev.visor.widget.PointedRow;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.place.Places;
import dev.visor.world.Catalog;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A seat as its widgets see it. */
final class SeatHost implements WidgetHost, GameChat {
  private final Setup setup;
  private final Seat seat;
  private final Executor drawingThread;
  private final Commands commands;
  private final EffectArt effectArt;
  private final ChatQueue queue;
  private final Places places = new Places();
  private final FeatureSettings features;
  private volatile @Nullable GameChat way;

  SeatHost(Setup setup, Seat seat, Executor drawingThread, Commands commands, OptionFile options) {
    this.setup = setup;
    this.seat = seat;
    this.drawingThread = drawingThread;
    this.commands = commands;
    effectArt = setup.game().effectArt(setup.home());
    queue = new ChatQueue(this::chat, drawingThread);
    features = new FeatureSettings(options, setup.rules());
  }

  /** Widgets keep one chat, while the way into the game comes and goes. */
  void chatThrough(@Nullable GameChat way) {
    this.way = way;
  }

  private GameChat way() {
    setup.rules().require(ServerRules.Rule.TYPING);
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
  public boolean seemsOpen() {
    return way().seemsOpen();
  }

  @Override
  public void overrule() {
    way().overrule();
  }

  @Override
  public void closeLine(TypingPace pace) {
    way().closeLine(pace);
  }

  @Override
  public void warmUp() {
    way().warmUp();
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
  public ServerRules rules() {
    return setup.rules();
  }

  @Override
  public GameChat chat() {
    return this;
  }

  @Override
  public ChatQueue queue() {
    return queue;
  }

  @Override
  public Places places() {
    return places;
  }

  @Override
  public FeatureSettings features() {
    return features;
  }

  @Override
  public @Nullable PointedRow pointedRow() {
    return seat.pointedRow();
  }

  @Override
  public boolean isBridged() {
    return seat.isBridged();
  }

  @Override
  public boolean isInFront() {
    GameWindow window = seat.window();
    return window != null && window.focused();
  }

  @Override
  public void hint(String text, List<String> command) {
    seat.show(new Log.Entry(Micros.now(), Log.Level.INFO, text), command);
  }

  @Override
  public boolean isOwnCommand(List<String> command) {
    return commands.claims(command);
  }

  @Override
  public Executor drawingThread() {
    return drawingThread;
  }

  @Override
  public String run(List<String> command) {
    return commands.run(command);
  }

  @Override
  public void arrange(boolean on) {
    seat.arrange(on);
  }
}
