package dev.visor.widget.paths;

import dev.visor.command.Command;
import dev.visor.paths.MapSettings;
import dev.visor.paths.PathLogger;
import dev.visor.paths.PathSettings;
import dev.visor.scene.Placement;
import dev.visor.scene.Size;
import dev.visor.widget.Drawing;
import dev.visor.widget.Feature;
import dev.visor.widget.Frame;
import dev.visor.widget.PanelWidget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.kit.Pen;
import dev.visor.widget.place.Corner;
import dev.visor.widget.place.Spot;
import dev.visor.world.Step;
import java.util.List;

/** Pathlog for one game window: its commands, its logs and, while it logs, a small map. */
public final class PathlogWidget extends PanelWidget<MapPainter.View> {
  public static final Feature FEATURE =
      Feature.panel(
              "pathlog",
              "Pathlog's map",
              "For server developers: the paths that are being logged, from above. Logging goes on without it.",
              true,
              List.of(),
              PathlogWidget::new)
          .withOwnOptions(PathSettings.OPTIONS);

  private final PathSession session;
  private long now;

  public PathlogWidget(WidgetHost host) {
    super(host, FEATURE, new Corner(0.97f, 0.05f));
    session = new PathSession(host);
    featureSettings().keepIn(FEATURE, session);
    featureSettings().setDefault(FEATURE, session.map().shown());
  }

  @Override
  public List<Command> commands() {
    return List.of(
        new Command(
            List.of("pathlog", "pl"),
            "Log paths for server scripts: pl help",
            new PathCommands(session, settings(), () -> now)::run));
  }

  @Override
  public boolean followsSteps() {
    return session.settings().logPath();
  }

  @Override
  public void follow(Step step) {
    session.follow(step);
  }

  @Override
  public Drawing draw(Frame frame) {
    now = frame.now();
    session.see(frame.world());
    featureSettings().setDefault(FEATURE, session.map().shown());
    return super.draw(frame);
  }

  @Override
  protected boolean isRelevant(Frame frame) {
    return session.settings().logPath();
  }

  @Override
  protected MapPainter.View contents(Frame frame) {
    PathLogger logger = session.logger();
    return new MapPainter.View(
        logger.traces().stream().filter(trace -> trace.zone().equals(logger.zone())).toList(),
        session.settings().listMode(),
        session.changes(),
        false);
  }

  @Override
  protected MapPainter.View sample() {
    return new MapPainter.View(List.of(), false, 0, true);
  }

  @Override
  protected void paint(Pen pen, MapPainter.View view) {
    new MapPainter(pen).paint(view);
  }

  @Override
  protected Spot formerSpot(Size picture) {
    MapSettings map = session.map();
    return map.isPlaced()
        ? Spot.of(map.position(), (float) map.scale(), null, picture)
        : Spot.USUAL;
  }

  /** The released class declared it. */
  @Override
  public void place(String panelId, Placement placement, boolean done) {
    super.place(panelId, placement, done);
  }

  @Override
  public boolean reloadChangedFiles() {
    return session.reloadIfChanged();
  }

  @Override
  public void close() {
    session.close();
  }
}
