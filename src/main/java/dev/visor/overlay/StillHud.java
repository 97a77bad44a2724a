package dev.visor.overlay;

import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.config.OptionFile;
import dev.visor.game.Game;
import dev.visor.input.GameChat;
import dev.visor.rules.ServerRules;
import dev.visor.scene.EffectArt;
import dev.visor.scene.Panel;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.FeatureSettings;
import dev.visor.widget.Frame;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.place.Places;
import dev.visor.world.Catalog;
import java.util.List;
import java.util.concurrent.Executor;

/** The host for one picture of the features, with no window and no game. */
public final class StillHud implements WidgetHost {
  private final Home home;
  private final Game game;
  private final EffectArt effectArt;
  private final TextMetrics metrics;
  private final Places places = new Places();
  private final FeatureSettings features;

  public StillHud(Home home, Game game, TextMetrics metrics) {
    this.home = home;
    this.game = game;
    this.metrics = metrics;
    effectArt = game.effectArt(home);
    features = new FeatureSettings(new OptionFile(home), ServerRules.NONE);
  }

  /** The widgets must have been made for this host. They are closed afterwards. */
  public List<Panel> draw(List<Widget> widgets, Frame frame) {
    try (Stage stage = new Stage(widgets, this)) {
      return stage.draw(frame).panels();
    }
  }

  @Override
  public Home home() {
    return home;
  }

  @Override
  public Catalog catalog() {
    return game.catalog();
  }

  @Override
  public EffectArt effectArt() {
    return effectArt;
  }

  @Override
  public TextMetrics textMetrics() {
    return metrics;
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
  public boolean isInFront() {
    return false;
  }

  @Override
  public GameChat chat() {
    throw new VisorException("A snapshot has no game to type into.");
  }

  @Override
  public Executor drawingThread() {
    return Runnable::run;
  }

  @Override
  public String run(List<String> command) {
    throw new VisorException("A snapshot runs no commands.");
  }

  @Override
  public void arrange(boolean on) {}
}
