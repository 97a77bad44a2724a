package dev.visor.widget.clock;

import dev.visor.base.Micros;
import dev.visor.config.Option;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.widget.Feature;
import dev.visor.widget.Frame;
import dev.visor.widget.PanelWidget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Pen;
import dev.visor.widget.kit.Tone;
import dev.visor.widget.place.Corner;
import dev.visor.world.Almanac;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The game's time, day, moon and weather. */
public final class ClockWidget extends PanelWidget<ClockWidget.Reading> {
  private static final Option<Boolean> MOON =
      Option.toggle("moon", "Show the moon", "Its phase, and how full it is.", true);
  private static final Option<Boolean> WEATHER =
      Option.toggle("weather", "Show the weather", "In the zone where you are.", true);

  public static final Feature FEATURE =
      Feature.panel(
          "clock",
          "Clock",
          "The time, day, moon and weather of a game that has a calendar.",
          false,
          List.of(MOON, WEATHER),
          ClockWidget::new);

  private static final String DISC = "\uf111";
  private static final String CRESCENT = "\uf186";
  private static final String CLOUD = "\uf6c4";
  private static final float WIDTH = 210;
  private static final float HEAD = 40;
  private static final double MINUTES_A_DAY = 24 * 60;

  /**
   * What the panel shows.
   *
   * @param minute of the day
   * @param estimated whether the time is by this computer's clock, and not the server's
   */
  record Reading(
      int minute,
      Almanac.Weekday weekday,
      String date,
      Almanac.Moon moon,
      Almanac.@Nullable Weather weather,
      boolean estimated) {}

  private ClockWidget(WidgetHost host) {
    super(host, FEATURE, new Corner(1, 0.03f));
  }

  @Override
  protected @Nullable Reading contents(Frame frame) {
    Almanac almanac = frame.world().part(Almanac.class);
    if (almanac == null) {
      return null;
    }
    Almanac.Date now = almanac.at(frame.now());
    return new Reading(
        now.hour() * 60 + now.minute(),
        now.weekday(),
        "Day " + now.day() + " of month " + now.month() + ", year " + now.year(),
        now.moon(),
        almanac.weather(),
        almanac.estimated());
  }

  @Override
  protected long validFor(Frame frame) {
    Almanac almanac = frame.world().part(Almanac.class);
    return almanac == null ? Micros.NEVER : almanac.at(frame.now()).untilNextMinute();
  }

  @Override
  protected Reading sample() {
    return new Reading(
        17 * 60 + 42,
        new Almanac.Weekday(5, "Lightningday", 0xC98BFF),
        "",
        new Almanac.Moon(74, "Waxing Gibbous"),
        new Almanac.Weather(6, "Rain", 0x6FA8FF),
        false);
  }

  @Override
  protected void paint(Pen pen, Reading reading) {
    head(pen, reading);
    float y = HEAD + Pen.PADDING;
    if (settings().get(MOON)) {
      Almanac.Moon moon = reading.moon();
      pen.row(y, WIDTH, CRESCENT, pen.color(Tone.HEADING), moon.phase(), moon.percent() + "%");
      y += Pen.ROW;
    }
    Almanac.Weather weather = reading.weather();
    if (weather != null && settings().get(WEATHER)) {
      pen.row(y, WIDTH, CLOUD, Rgba.opaque(weather.color()), weather.name(), "");
      y += Pen.ROW;
    }
    pen.plate(WIDTH, y + Pen.PADDING / 2);
  }

  /** The time and the day, over a bar in the day's colour that fills as the day goes by. */
  private static void head(Pen pen, Reading reading) {
    String time =
        String.format(Locale.ROOT, "%d:%02d", reading.minute() / 60, reading.minute() % 60);
    Rgba element = Rgba.opaque(reading.weekday().color());
    float inner = WIDTH - 2 * Pen.PADDING;
    float middle = HEAD / 2;
    float taken =
        pen.text(
            reading.estimated() ? "~" + time : time,
            pen.style(Font.BOLD, 20, reading.estimated() ? Tone.DIM : Tone.TEXT),
            Pen.PADDING,
            middle,
            Anchor.MIDDLE_LEFT,
            inner / 2);
    float right = WIDTH - Pen.PADDING;
    right -=
        pen.text(
            reading.weekday().name(),
            pen.style(Font.STRONG, Pen.TEXT, Tone.TEXT),
            right,
            middle,
            Anchor.MIDDLE_RIGHT,
            inner - taken - 2 * Pen.PADDING);
    pen.icon(DISC, element, right - Pen.PADDING, middle, 10);
    pen.bar(new Rect(Pen.PADDING, HEAD - 2, inner, 5), reading.minute() / MINUTES_A_DAY, element);
    pen.tooltip(
        new Rect(0, 0, WIDTH, HEAD),
        reading.date()
            + (reading.estimated()
                ? "\nThe server has not told its time, so this is an estimate."
                : ""));
  }
}
