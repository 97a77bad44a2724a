package dev.visor.widget.room;

import dev.visor.command.Command;
import dev.visor.command.CommandLines;
import dev.visor.scene.Placement;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.TextStyle;
import dev.visor.widget.Drawing;
import dev.visor.widget.Feature;
import dev.visor.widget.Frame;
import dev.visor.widget.PanelWidget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Pen;
import dev.visor.widget.kit.Tone;
import dev.visor.widget.place.Corner;
import dev.visor.world.Room;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The room panel, in a game of rooms. */
public final class RoomWidget extends PanelWidget<Room> {
  public static final Feature FEATURE =
      Feature.panel(
          "room",
          "Room",
          "The exits of the room that you stand in, and who and what is there. Only in a game of rooms.",
          true,
          List.of(),
          RoomWidget::new);

  private static final int MOST_ROWS = 6;
  private static final float WIDTH = 290;
  private static final List<String> COMPASS = List.of("north", "south", "east", "west");

  private record Section(String symbol, Tone tone, List<String> names) {}

  private final boolean gameHasRooms;

  public RoomWidget(WidgetHost host) {
    super(host, FEATURE, new Corner(0.92f, 0.15f));
    gameHasRooms = host.catalog().hasRooms();
  }

  @Override
  protected boolean isRelevant(Frame frame) {
    return gameHasRooms || frame.world().room() != null;
  }

  @Override
  protected @Nullable Room contents(Frame frame) {
    return frame.world().room();
  }

  @Override
  protected Room sample() {
    return new Room(
        "Town square",
        List.of("north", "east", "down"),
        List.of("a giant rat", "a cave spider"),
        List.of("a copper coin", "a torch"),
        List.of("Aveline"));
  }

  @Override
  protected void paint(Pen pen, Room room) {
    heading(pen, room);
    List<String> otherExits =
        room.exits().stream().filter(exit -> !COMPASS.contains(exit)).toList();
    float y = Pen.PADDING + Pen.ROW;
    for (Section section :
        List.of(
            new Section("\uf6d5", Tone.DANGER, room.monsters()),
            new Section("\uf3a5", Tone.HEADING, room.items()),
            new Section("\uf007", Tone.ACCENT, room.players()),
            new Section("\uf52b", Tone.GOOD, otherExits))) {
      y = section(pen, section, y);
    }
    pen.plate(WIDTH, y + Pen.PADDING);
  }

  /** An open exit is filled and a closed one only outlined, so that colour alone does not tell. */
  private static void heading(Pen pen, Room room) {
    float step = Pen.ROW + 4;
    float x = WIDTH - Pen.PADDING - COMPASS.size() * step + 4;
    float middle = Pen.PADDING + Pen.ROW / 2;
    TextStyle title = pen.style(Font.STRONG, 17, Tone.HEADING);
    pen.text(room.name(), title, Pen.PADDING, middle, Anchor.MIDDLE_LEFT, x - 2 * Pen.PADDING);
    for (String exit : COMPASS) {
      Rect square = new Rect(x, Pen.PADDING, Pen.ROW, Pen.ROW);
      boolean open = room.exits().contains(exit);
      if (open) {
        pen.fill(square, 5, pen.color(Tone.GOOD));
      } else {
        pen.outline(square, 5, pen.color(Tone.LINE));
      }
      Rgba color = open ? pen.color(Tone.SHADOW) : pen.color(Tone.DIM).faded(0.5f);
      String letter = exit.substring(0, 1).toUpperCase(Locale.ROOT);
      pen.text(
          letter,
          pen.style(Font.BOLD, 13, color),
          x + Pen.ROW / 2,
          middle,
          Anchor.MIDDLE_CENTER,
          Pen.ROW);
      x += step;
    }
  }

  /** Returns where it ends. */
  private static float section(Pen pen, Section section, float top) {
    List<String> names = section.names();
    float y = names.isEmpty() ? top : top + Pen.PADDING / 2;
    for (int row = 0; row < Math.min(MOST_ROWS, names.size()); row++) {
      boolean rest = row == MOST_ROWS - 1 && names.size() > MOST_ROWS;
      String name = rest ? "and " + (names.size() - row) + " more" : names.get(row);
      pen.row(y, WIDTH, row == 0 ? section.symbol() : "", pen.color(section.tone()), name, "");
      y += Pen.ROW;
    }
    return y;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
            "room",
            "Show or hide the room panel, in a game that has rooms: room [on|off]",
            words -> {
              boolean shown = settings().get(Feature.ENABLED);
              settings().set(Feature.ENABLED, CommandLines.toggle("room", words, shown));
              return "";
            }));
  }

  // The released class declared these three.

  @Override
  public Drawing draw(Frame frame) {
    return super.draw(frame);
  }

  @Override
  public void place(String panelId, Placement placement, boolean done) {
    super.place(panelId, placement, done);
  }

  @Override
  public boolean reloadChangedFiles() {
    return gameHasRooms && featureSettings().reloadIfChanged();
  }
}
