package dev.visor.app.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.visor.Panels;
import dev.visor.Shared;
import dev.visor.base.Home;
import dev.visor.capture.Capture;
import dev.visor.features.Features;
import dev.visor.game.Game;
import dev.visor.game.Playback;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.overlay.PanelReport;
import dev.visor.render.Fonts;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.scene.TextStyle;
import dev.visor.widget.Frame;
import dev.visor.widget.party.layout.Layout;
import dev.visor.widget.party.layout.Layouts;
import dev.visor.world.Job;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the host puts the real features, judged as a program would: by what panels prints. */
class HudPictureTest {
  private static final Game GAME = new Ffxi();
  private static final String SIZES =
      "1280x720 1280x800 1280x1024 1280x1440 1366x768 1440x900 1440x1080 1600x900 1680x1050 1920x1080 1920x1200 2560x1080 2560x1440 3440x1440 3840x2160 5120x1440";

  @TempDir Path home;

  private void write(String path, String text) throws IOException {
    Path file = home.resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private void listSettings(String xml) throws IOException {
    write("xivparty/data/settings.xml", "<settings><global>" + xml + "</global></settings>");
  }

  /** Sample contents, with the bars of a character called Ayame. */
  private Panels sample(Size size, String... with) {
    Unit self = Unit.builder(1, Unit.Kind.PLAYER).name("Ayame").job(new Job(3, 75)).build();
    World world =
        World.builder().phase(World.Phase.PLAYING, 0).selfId(1L).units(Map.of(1L, self)).build();
    HudPicture picture = new HudPicture(new Home(home), GAME);
    List.of(with).forEach(picture::with);
    return report(picture.everything(new Frame(world, size, 0, 0, null, true, true)));
  }

  private static Panels report(List<Panel> panels) {
    return new Panels(
        PanelReport.of(panels, Fonts.metrics()).asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList());
  }

  private static Size size(String text) {
    String[] sides = text.split("x", 2);
    return new Size(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
  }

  private static PixelRect area(Panels panels, String id) {
    return Panels.area(panels.panel(id).orElseThrow());
  }

  private static void assertOnScreenAndApart(Panels panels, Size size) {
    PixelRect picture = new PixelRect(0, 0, size.width(), size.height());
    for (JsonObject panel : panels.all()) {
      PixelRect area = Panels.area(panel);
      assertThat(area.intersect(picture)).as("%s at %s", panel.get("id"), size).isEqualTo(area);
      assertThat(panels.all())
          .filteredOn(other -> !Panels.area(other).intersect(area).isEmpty())
          .extracting(other -> other.get("id"))
          .as("on %s at %s", panel.get("id"), size)
          .containsExactly(panel.get("id"));
    }
  }

  @ParameterizedTest
  @CsvSource({"modern,1", "modern,3", "modern,5", "classic,3", "healer,3", "raid,3"})
  void noTwoDefaultPlacesOverlapWithTheHotbarOn(String layout, int bars) throws IOException {
    listSettings("<layout>" + layout + "</layout>");
    write(
        "supermacro/data/settings.xml",
        "<settings><global><hotbar>true</hotbar></global></settings>");
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < bars; i++) {
      write(
          "supermacro/data/bars/b" + i + ".xml",
          "<bar><1><text1>Cure</text1><action>/a</action></1></bar>");
      names.append("<bar>b" + i + ".xml</bar>");
    }
    write("supermacro/data/profiles/Ayame.xml", "<bars>" + names + "</bars>");

    for (String text : SIZES.split(" ", -1)) {
      Panels panels = sample(size(text), Features.ids().toArray(String[]::new));
      assertThat(panels.texts("palette")).filteredOn("Cure"::equals).hasSize(bars);
      assertThat(Features.ids())
          .filteredOn(id -> panels.panel(id).isEmpty())
          .isSubsetOf(
              layout.equals("raid")
                  ? List.of("alliance1", "alliance2", "addons")
                  : List.of("addons"));
      assertOnScreenAndApart(panels, size(text));
      if (bars <= 3) {
        assertThat(area(panels, "palette").y())
            .as("the hotbar is below the character at %s", text)
            .isGreaterThan(size(text).height() / 2);
      }
    }
  }

  @Test
  void theHotbarLeavesRoomForEveryBuffAndStaysAboveTheChatLog() throws IOException {
    write(
        "supermacro/data/settings.xml",
        "<settings><global><hotbar>true</hotbar></global></settings>");

    Panels panels = sample(new Size(1920, 1080));

    // In modern.xml, 16 icons of 32 begin at 440, and the list begins at 30 with a scale of 0.75.
    assertThat(area(panels, "palette").x()).isGreaterThan(30 + (440 + 16 * 32 - 4) * 3 / 4);
    assertThat(area(panels, "palette.caption").bottom()).isLessThanOrEqualTo(1080 * 8 / 10 + 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1280x720", "1280x1024", "1920x1080", "3440x1440", "3840x2160"})
  void listsThatAnEarlierVisorSavedHoldAtEverySize(String text) throws IOException {
    write("xivparty/data/settings.xml", Files.readString(Shared.path("cases/moved-lists.xml")));

    Panels panels = sample(size(text));

    assertOnScreenAndApart(panels, size(text));
    assertThat(panels.rows()).hasSize(19);
    assertThat(panels.rows().get("Aveline").width())
        .isGreaterThan(panels.rows().get("Garrick").width() * 3 / 2);
  }

  @Test
  void aScaleThatWasTypedOrThatXivPartySavedIsKeptInPixels() throws IOException {
    listSettings("<party><pos>0.25,0.5</pos><scale>0.5,0.5</scale></party>");
    assertThat(sample(new Size(3840, 2160)).rows().get("Aveline").width()).isEqualTo(216);

    String scale = "<scale>0.5,0.5</scale>";
    listSettings(
        "<party><pos>0.2239583,0.3101852</pos>%1$s</party><alliance1>%1$s</alliance1><alliance2>%1$s</alliance2>"
            .formatted(scale));
    assertThat(sample(new Size(3840, 2160)).rows().get("Aveline").width()).isEqualTo(216);
  }

  @Test
  void anArrangementKeepsItsProportionsAndItsNearestEdge() throws IOException {
    listSettings(
        "<party><pos>0.55,0.7</pos><scale>0.8,0.8</scale><window>1920,1080</window></party>");
    write(
        "settings.xml",
        "<settings><global><clock><enabled>true</enabled><pos>0.85,0.1</pos><window>1920,1080</window></clock></global></settings>");
    Panels arranged = sample(new Size(1920, 1080));

    for (String text : List.of("1280x720", "3840x2160", "2560x1080")) {
      Size size = size(text);
      double grow = size.height() / 1080.0;
      Panels panels = sample(size);
      for (String id : List.of("party", "clock")) {
        PixelRect before = area(arranged, id);
        PixelRect now = area(panels, id);
        assertThat((double) now.width()).as(id).isCloseTo(before.width() * grow, within(3.0));
        assertThat((double) now.y()).as(id).isCloseTo(before.y() * grow, within(3.0));
        assertThat((double) size.width() - now.right())
            .as(id)
            .isCloseTo((1920 - before.right()) * grow, within(3.0));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xiv", "ffxi"})
  void theTargetBarCanBeSwitchedOnBesideALayoutThatHasNone(String name) throws IOException {
    Home own = new Home(home);
    Layout layout =
        new Layouts(own).load(Shared.path("corpus/xivparty/layouts/" + name + ".xml"), null);
    Frame frame = new Frame(World.EMPTY, new Size(1920, 1080), 0, 0, null, true, true);
    Supplier<List<Panel>> lists =
        () -> {
          HudPicture picture = new HudPicture(own, GAME);
          picture.override(layout, UnaryOperator.identity());
          return picture.lists(frame);
        };
    List<Panel> without = lists.get();

    write(
        "settings.xml",
        "<settings><global><target><enabled>true</enabled></target></global></settings>");

    List<Panel> with = lists.get();
    assertThat(report(without).panel("target")).isEmpty();
    assertThat(report(with).texts("target")).contains("King Behemoth", "64%", "Meteor");
    assertThat(with.get(3).shapes())
        .filteredOn(Shape.Label.class::isInstance)
        .allMatch(label -> ((Shape.Label) label).style().font().equals("Arial"));
    assertThat(report(with).all()).containsAll(report(without).all());
  }

  @Test
  void aFeatureThatIsOffIsNotDrawnUnlessItIsNamed() throws IOException {
    write(
        "settings.xml",
        "<settings><global><party><enabled>false</enabled></party><room><show>false</show></room></global></settings>");
    Size size = new Size(1920, 1080);

    assertThat(sample(size).all())
        .extracting(panel -> panel.get("id").getAsString())
        .containsExactly("alliance1", "alliance2", "target", "palette", "palette.caption");
    assertThat(sample(size, "party", "CLOCK").all())
        .extracting(panel -> panel.get("id").getAsString())
        .contains("party", "clock");
    assertThatThrownBy(() -> sample(size, "clok")).hasMessageContaining("Did you mean clock?");
  }

  @Test
  void aLayoutsThemeRestylesEveryFeature() throws IOException {
    listSettings("<layout>mine</layout>");
    write(
        "xivparty/layouts/mine.xml",
        "<layout><global><partyList><rows>6</rows></partyList><theme><font>Serif</font><colors><text>#102030</text></colors><plate><fill>#F0E0D0</fill></plate></theme></global></layout>");
    HudPicture picture = new HudPicture(new Home(home), GAME);
    List.of("clock", "room", "pathlog").forEach(picture::with);

    List<Panel> panels =
        picture.everything(new Frame(World.EMPTY, new Size(1920, 1080), 0, 0, null, true, true));

    assertThat(panels)
        .extracting(Panel::id)
        .containsExactly("clock", "room", "pathlog", "palette", "palette.caption");
    assertThat(panels)
        .allSatisfy(
            panel ->
                assertThat(((Shape.Box) panel.shapes().get(0)).bottom().withAlpha(0xFF))
                    .isEqualTo(Rgba.opaque(0xF0E0D0)));
    assertThat(panels.get(3).shapes())
        .filteredOn(shape -> shape instanceof Shape.Label label && label.text().equals("Haste"))
        .extracting(label -> ((Shape.Label) label).style())
        .containsExactly(TextStyle.plain("Serif", 13, Rgba.opaque(0x102030)));
    assertThat(panels.get(0).shapes())
        .filteredOn(shape -> shape instanceof Shape.Label label && label.text().equals("17:42"))
        .extracting(label -> ((Shape.Label) label).style())
        .containsExactly(TextStyle.plain("Serif", 20, Rgba.opaque(0x102030)));
  }

  /** The server gives numbers. Its weathers 8 and 9 are the single and the double one of earth. */
  @Test
  void theClockShowsTheServersTimeDayMoonAndWeather() throws IOException {
    Path file = Captures.combat("belongings");
    List<String> days =
        List.of(
            "Firesday Earthsday Watersday Windsday Iceday Lightningday Lightsday Darksday"
                .split(" ", -1));
    Map<Integer, String> weathers = Map.of(8, "dust", 9, "sand");
    List<JsonElement> checkpoints = Captures.expected(file).getAsJsonArray("checkpoints").asList();
    assertThat(checkpoints).isNotEmpty();
    try (Capture<Game> capture = Captures.open(file)) {
      Playback playback = new Playback(capture);
      for (JsonElement each : checkpoints) {
        JsonObject checkpoint = each.getAsJsonObject();
        playback.toFrame(checkpoint.get("last_frame").getAsLong());
        HudPicture picture = new HudPicture(new Home(home), GAME);
        picture.with("clock");
        Frame frame =
            new Frame(playback.world(), new Size(1920, 1080), playback.now(), 0, null, false, true);

        List<String> texts = report(picture.everything(frame)).texts("clock");

        JsonObject want = checkpoint.getAsJsonObject("vanadiel");
        String[] time = texts.get(0).split(":", 2);
        // The server's own clock ticks only once in each of the game's minutes.
        assertThat(Integer.parseInt(time[0]) * 60 + Integer.parseInt(time[1]))
            .isCloseTo(want.get("hour").getAsInt() * 60 + want.get("minute").getAsInt(), within(1));
        assertThat(texts)
            .contains(days.get(want.get("weekday").getAsInt()), want.get("moon_percent") + "%")
            .anyMatch(
                text ->
                    text.toLowerCase(Locale.ROOT)
                        .startsWith(weathers.get(checkpoint.get("weather").getAsInt())));
      }
    }
  }
}
