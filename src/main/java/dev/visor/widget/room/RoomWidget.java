package dev.visor.widget.room;

import static java.util.Objects.requireNonNullElse;

import dev.visor.base.Micros;
import dev.visor.command.Command;
import dev.visor.command.CommandLines;
import dev.visor.config.Pair;
import dev.visor.config.SettingsFile;
import dev.visor.config.Values;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Size;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.world.Room;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The room panel, in a game of rooms. Its place is kept with the general settings. */
public final class RoomWidget implements Widget {
  private static final String POSITION = "room/pos";
  private static final String SCALE = "room/scale";
  private static final String SHOWN = "room/show";
  private static final Pair USUAL_POSITION = new Pair(0.77, 0.12);
  private static final double DESIGN_HEIGHT = 1080;
  private static final double LEAST_SCALE = 0.25;
  private static final double MOST_SCALE = 8;

  private final WidgetHost host;
  private @Nullable SettingsFile settings;
  private @Nullable Placement dragged;
  private Size picture = new Size(1, 1);

  public RoomWidget(WidgetHost host) {
    this.host = host;
  }

  @Override
  public String feature() {
    return "room";
  }

  @Override
  public Drawing draw(Frame frame) {
    Room room = frame.world().room();
    picture = frame.size();
    if (room == null) {
      return Drawing.NOTHING;
    }
    Values values = settings().values(null);
    if (!values.bool(SHOWN, true)) {
      return Drawing.NOTHING;
    }
    Pair share = values.pair(POSITION, USUAL_POSITION);
    Placement saved =
        new Placement(
            new Point(
                (float) (share.x() * picture.width()), (float) (share.y() * picture.height())),
            (float)
                values.number(
                    SCALE, Math.max(1, picture.height() / DESIGN_HEIGHT), LEAST_SCALE, MOST_SCALE));
    return new Drawing(
        List.of(
            new RoomPainter(host.textMetrics(), requireNonNullElse(dragged, saved))
                .paint(room, picture)),
        Micros.NEVER);
  }

  @Override
  public void place(String panelId, Placement placement, boolean done) {
    dragged = done ? null : placement;
    if (done) {
      String position =
          placement.origin().x() / picture.width()
              + ","
              + placement.origin().y() / picture.height();
      double scale = Math.max(LEAST_SCALE, Math.min(MOST_SCALE, placement.scale()));
      settings()
          .update(
              document ->
                  document
                      .set(Values.GLOBAL + "/" + POSITION, position)
                      .set(Values.GLOBAL + "/" + SCALE, Float.toString((float) scale)));
    }
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
            "room",
            "Show or hide the room panel, in a game that has rooms: room [on|off]",
            words -> {
              settings()
                  .set(
                      null,
                      SHOWN,
                      String.valueOf(
                          CommandLines.toggle(
                              "room", words, settings().values(null).bool(SHOWN, true))));
              return "";
            }));
  }

  @Override
  public boolean reloadChangedFiles() {
    return settings != null && settings.reloadIfChanged();
  }

  private SettingsFile settings() {
    if (settings == null) {
      settings = new SettingsFile(host.home().root().resolve("settings.xml"));
    }
    return settings;
  }
}
