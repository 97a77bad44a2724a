package dev.visor.widget.room;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Home;
import dev.visor.input.GameChat;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.Frame;
import dev.visor.widget.WidgetHost;
import dev.visor.world.Catalog;
import dev.visor.world.NoCatalog;
import dev.visor.world.Room;
import dev.visor.world.World;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoomWidgetTest {
  private static final Size PICTURE = new Size(1920, 1080);

  @TempDir Path home;

  private RoomWidget widget() {
    return new RoomWidget(
        new WidgetHost() {
          @Override
          public Home home() {
            return new Home(home);
          }

          @Override
          public Catalog catalog() {
            return new NoCatalog();
          }

          @Override
          public TextMetrics textMetrics() {
            return (text, style) -> text.length() * style.size() / 2;
          }

          @Override
          public GameChat chat() {
            throw new AssertionError("the panel types nothing");
          }

          @Override
          public Executor drawingThread() {
            return Runnable::run;
          }

          @Override
          public String run(List<String> command) {
            throw new AssertionError("the panel runs nothing");
          }

          @Override
          public void arrange(boolean on) {}
        });
  }

  private static List<Panel> draw(RoomWidget widget, List<String> monsters) {
    Room room =
        new Room("Room 7", List.of("east", "exit 5"), monsters, List.of("a coin"), List.of());
    World world =
        new World(
            World.Phase.PLAYING,
            0,
            null,
            null,
            List.of(),
            Map.of(),
            null,
            null,
            Map.of(),
            List.of(),
            false,
            room,
            Map.of());
    return widget.draw(new Frame(world, PICTURE, 0, 0, null, false, true)).panels();
  }

  @Test
  void longNamesAndListsAreCut() {
    List<String> monsters = new ArrayList<>(List.of("a\n" + "very ".repeat(900)));
    monsters.addAll(Collections.nCopies(9, "a rat"));
    assertThat(
            draw(widget(), monsters).get(0).shapes().stream()
                .filter(Shape.Label.class::isInstance)
                .map(shape -> ((Shape.Label) shape).text()))
        .contains("Room 7", "a coin", "exit 5", "and 5 more")
        .anyMatch(text -> text.endsWith("…"))
        .allMatch(text -> text.length() < 40 && !text.contains("\n"));
  }

  @Test
  void itsPlaceIsSavedAndItCanBeHidden() {
    RoomWidget first = widget();
    draw(first, List.of());
    Placement placement = new Placement(new Point(480, 270), 1.5f);
    first.place("room", placement, true);
    assertThat(draw(widget(), List.of()).get(0).placement()).isEqualTo(placement);

    first.commands().get(0).handler().run(List.of("off"));
    assertThat(draw(widget(), List.of())).isEmpty();
  }
}
