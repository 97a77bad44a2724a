package dev.visor.widget.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.Shared;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.command.CommandLines;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.widget.kit.Theme;
import dev.visor.widget.palette.Rig;
import dev.visor.world.Fix;
import dev.visor.world.Position;
import dev.visor.world.Step;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathlogWidgetTest {
  private static final long RABBIT = 17;
  private static final long WORM = 18;

  @TempDir Path home;
  private Rig host;
  private PathlogWidget widget;
  private final Map<Long, Unit> units =
      new HashMap<>(
          Map.of(
              1L,
              unit(1, "Ayame"),
              RABBIT,
              unit(RABBIT, "Wild Rabbit"),
              WORM,
              unit(WORM, "../..\\Worm:")));
  private Long target = RABBIT;
  private int zone = 100;
  private long now =
      LocalDateTime.of(2024, 1, 1, 10, 0).atZone(ZoneId.systemDefault()).toEpochSecond()
          * Micros.SECOND;

  @BeforeEach
  void start() {
    host = new Rig(home);
    widget = new PathlogWidget(host);
  }

  @AfterEach
  void stop() {
    widget.close();
    host.close();
  }

  private static Unit unit(long id, String name) {
    return Unit.builder(id, Unit.Kind.MOB).name(name).build();
  }

  private World world() {
    return new World(
        World.Phase.PLAYING,
        zone,
        zone,
        1L,
        List.of(),
        Map.copyOf(units),
        target,
        null,
        Map.of(),
        List.of(),
        false);
  }

  private Drawing draw() {
    return widget.draw(new Frame(world(), new Size(1920, 1080), now, now, null, false, true));
  }

  private String pl(String... lines) {
    String reply = "";
    for (String line : lines) {
      draw();
      reply = widget.commands().get(0).handler().run(CommandLines.split(line));
    }
    return reply;
  }

  /** A second after the last point. */
  private void move(long id, double x, double y, double z, int heading) {
    now += Micros.SECOND;
    Position position = new Position((float) x, (float) y, (float) z, heading);
    units.put(id, units.get(id).toBuilder().position(position).build());
    if (widget.followsSteps()) {
      widget.follow(new Step(now, world(), List.of(new Fix(id == 1 ? null : id, position))));
    }
  }

  private String log(String file) {
    try {
      return Files.readString(home.resolve("pathlog/data/pathlogs/Ayame").resolve(file));
    } catch (IOException missing) {
      return "";
    }
  }

  private String rabbit() {
    return log("West Ronfaure/Wild Rabbit/17.log");
  }

  /** The braces, and each point's whole x. */
  private static String outline(String log) {
    return log.lines()
        .map(line -> line.strip().replaceFirst("[.,].*", ""))
        .collect(Collectors.joining(" "));
  }

  @Test
  void linesAreThoseOfTheFormatsPage() throws IOException {
    pl("start");
    move(RABBIT, 1, -2, 3, 0);
    move(RABBIT, 2, -2, 3, 0);
    move(RABBIT, 3, -2, 3, 0);
    pl("sp", "rot", "tp", "dc", "st");
    now += 2 * Micros.SECOND;
    move(RABBIT, -123.4567, -10.5, 1000.1, 7);
    pl("stop");
    assertThat(rabbit()).hasLineCount(7);
    assertThat(Files.readString(Shared.path("formats.md"))).contains("```\n" + rabbit());
  }

  @Test
  void theFileIsClosedAndHasTheWalksEndAtEveryMoment() {
    pl("start");
    for (int x = 1; x <= 3; x++) {
      move(RABBIT, x, 0, 0, 0);
      String expected = x == 1 ? "{ 1 }" : "{ 1 " + x + " }";
      Await.until(() -> expected + " in " + rabbit(), () -> outline(rabbit()).equals(expected));
    }
  }

  @Test
  void aLogThatSomeoneChangedIsKept() throws IOException {
    pl("start");
    move(RABBIT, 1, 0, 0, 0);
    Await.until("the point", () -> rabbit().contains("},"));
    Files.writeString(
        home.resolve("pathlog/data/pathlogs/Ayame/West Ronfaure/Wild Rabbit/17.log"), "mine");
    move(RABBIT, 2, 0, 0, 9);
    pl("stop");
    assertThat(outline(rabbit())).isEqualTo("mine { 2 }");
  }

  @Test
  void theRotFilterTakesTurnsAndSlopes() {
    pl("d rot 2", "start");
    move(RABBIT, 0, 0, 0, 0);
    move(RABBIT, 1, 0, 0, 0);
    move(RABBIT, 2, 0.499, 0, 2);
    move(RABBIT, 3, 0.5, 0, 2);
    move(RABBIT, 4, 0.5, 0, 5);
    move(RABBIT, 4, 0.5, 0, 5);
    pl("stop");
    assertThat(outline(rabbit())).isEqualTo("{ 1 3 4 }");
  }

  @Test
  void theXyzFilterMeasuresFromTheLastPointWritten() {
    pl("filter xyz", "start");
    IntStream.rangeClosed(1, 5).forEach(x -> move(RABBIT, x, 0, 0, x));
    move(RABBIT, 6.5, 0, 2.5, 0);
    move(RABBIT, 7, 0, 5.5, 0);
    move(RABBIT, 8, 0, 5.5, 0);
    pl("stop");
    assertThat(outline(rabbit())).isEqualTo("{ 1 4 6 7 8 }");
  }

  @Test
  void aChangeOfTargetBeginsALegAndAPauseDoesNot() {
    pl("start");
    move(RABBIT, 1, 0, 0, 0);
    now += 60 * Micros.SECOND;
    move(RABBIT, 2, 0, 0, 0);
    target = 1L;
    move(RABBIT, 3, 0, 0, 0);
    move(1, 9, 0, 0, 0);
    target = RABBIT;
    move(RABBIT, 4, 0, 0, 0);
    pl("stop");
    assertThat(outline(rabbit())).isEqualTo("{ 1 2 } { 4 }");
    assertThat(outline(log("West Ronfaure/Ayame.log"))).isEqualTo("{ 9 }");
  }

  @Test
  void inListModeOnlyAPauseSplitsEvenWithAllOn() {
    assertThat(pl("m l", "a", "l add", "l a 18", "start", "l s"))
        .contains("17 (Wild Rabbit)", "18");
    IntStream.rangeClosed(1, 6).forEach(x -> move(RABBIT, x, 0, 0, 0));
    now += 2 * Micros.SECOND;
    move(WORM, 5, 0, 0, 0);
    move(RABBIT, 7, 0, 0, 0);
    pl("pl");
    now += 9 * Micros.SECOND;
    move(RABBIT, 8, 0, 0, 0);
    pl("list remove 17");
    move(RABBIT, 9, 0, 0, 0);
    pl("stop");
    assertThat(outline(rabbit())).isEqualTo("{ 1 2 3 4 5 6 } { 7 8 }");
    assertThat(outline(log("West Ronfaure/_._.._Worm_/18.log"))).isEqualTo("{ 5 }");
  }

  @Test
  void zoningClosesLegsEmptiesTheListAndChangesTheFolder() {
    target = 1L;
    pl("list add 17", "start");
    move(1, 1, 0, 0, 0);
    zone = 101;
    move(1, 2, 0, 0, 0);
    assertThat(pl("stop", "list show")).contains("empty");
    assertThat(outline(log("West Ronfaure/Ayame.log") + log("East Ronfaure/Ayame.log")))
        .isEqualTo("{ 1 } { 2 }");
  }

  @Test
  void aPointHasItsHeightSecondAndItsComment() {
    target = null;
    move(1, 1.5, -3, 20.25, 255);
    pl("rot", "tablepoints", "definecoordinates", "point hello there");
    assertThat(log("West Ronfaure/Ayame.log"))
        .isEqualTo(
            "    { x =    1.500, y =  -3.000, z =   20.250, rot = 255, },   -- 10:00:01    -- hello there\n");
  }

  @Test
  void aMapWithManyPathsIsNoTallerThanTheSampleThatClaimsItsRoom() {
    pl("start");
    for (long id = 30; id < 38; id++) {
      units.put(id, unit(id, "Bee"));
      target = id;
      draw();
      move(id, 1, 0, 0, 0);
    }

    assertThat(draw().panels().get(0).body().height())
        .isEqualTo(widget.preview(Theme.USUAL).body().height());
  }

  @Test
  void loggingResumesAtTheNextLoadWithAMapAndAPlot() throws IOException {
    assertThat(draw().panels()).isEmpty();
    pl("timestamp", "start");
    widget = new PathlogWidget(host);
    draw();
    move(RABBIT, 1, 0, 0, 0);
    assertThat(draw().panels().get(0).shapes())
        .anyMatch(
            shape -> shape instanceof Shape.Label label && label.text().equals("Wild Rabbit"));
    assertThat(draw()).isEqualTo(draw());
    pl("svg", "map off");
    assertThat(draw().panels()).isEmpty();
    assertThat(Files.readString(home.resolve("pathlog/data/pathlogs/paths.svg")))
        .contains("<polyline", "Wild Rabbit 17");
    pl("stop");
    assertThat(rabbit()).contains("   0.000,    \n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mode",
        "mode x",
        "filter",
        "diff x",
        "diff x -1",
        "diff q 1",
        "list",
        "list add x",
        "list add 1",
        "list remove 5",
        "all maybe",
        "svg",
        "what"
      })
  void aMistakeIsRefused(String line) {
    assertThatThrownBy(() -> pl(line)).isInstanceOf(VisorException.class);
  }
}
