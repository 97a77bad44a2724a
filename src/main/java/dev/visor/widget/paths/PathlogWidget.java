package dev.visor.widget.paths;

import dev.visor.base.Micros;
import dev.visor.command.Command;
import dev.visor.config.Numbers;
import dev.visor.config.Pair;
import dev.visor.paths.MapSettings;
import dev.visor.paths.PathLogger;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Size;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.world.Step;
import dev.visor.world.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pathlog for one game window: its commands, its logs and, while it logs, a small map. */
public final class PathlogWidget implements Widget {
  private static final String PANEL = "pathlog";

  private final WidgetHost host;
  private final Session session;
  private Size size = new Size(1920, 1080);
  private long now;
  private @Nullable Placement dragged;
  private @Nullable Panel panel;
  private long painted;

  public PathlogWidget(WidgetHost host) {
    this.host = host;
    session = new Session(host);
  }

  @Override
  public List<Command> commands() {
    return List.of(
        new Command(
            List.of("pathlog", "pl"),
            "Log paths for server scripts: pl help",
            new PathCommands(session, () -> now)::run));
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
  public String feature() {
    return PANEL;
  }

  @Override
  public Drawing draw(Frame frame) {
    size = frame.size();
    now = frame.now();
    session.see(frame.world());
    if (!session.settings().logPath()
        || !session.map().shown()
        || frame.world().phase() != World.Phase.PLAYING) {
      panel = null;
      return Drawing.NOTHING;
    }
    Placement at = dragged != null ? dragged : saved();
    if (panel == null || painted != session.changes() || !at.equals(panel.placement())) {
      PathLogger logger = session.logger();
      painted = session.changes();
      panel =
          MapPainter.paint(
              PANEL,
              logger.traces().stream().filter(trace -> trace.zone().equals(logger.zone())).toList(),
              session.settings().listMode(),
              host.textMetrics(),
              at);
    }
    return new Drawing(List.of(panel), Micros.NEVER);
  }

  private Placement saved() {
    MapSettings map = session.map();
    return new Placement(
        new Point(
            within(map.position().x(), size.width(), MapPainter.WIDTH * map.scale()),
            within(map.position().y(), size.height(), MapPainter.MOST_HEIGHT * map.scale())),
        (float) map.scale());
  }

  private static float within(double share, int room, double needed) {
    return (float) Math.rint(Math.max(0, Math.min(share * room, room - needed)));
  }

  @Override
  public void place(String panelId, Placement placement, boolean done) {
    float scale =
        (float) Math.max(MapSettings.SMALLEST, Math.min(MapSettings.LARGEST, placement.scale()));
    dragged = done ? null : new Placement(placement.origin(), scale);
    if (done) {
      session.set(
          MapSettings.POSITION,
          new Pair(placement.origin().x() / size.width(), placement.origin().y() / size.height()));
      session.set(MapSettings.SCALE, Numbers.format(scale));
    }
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
