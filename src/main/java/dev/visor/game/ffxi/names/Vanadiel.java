package dev.visor.game.ffxi.names;

import dev.visor.base.Micros;
import dev.visor.world.Almanac;
import java.util.List;

/** The game's calendar, moon and weathers. Its time runs 25 times as fast as ours. */
public enum Vanadiel implements Almanac.Calendar {
  CALENDAR;

  private static final int PACE = 25;
  private static final int SIXTY = 60;
  private static final int MINUTES_IN_DAY = 24 * SIXTY;
  private static final int DAYS_IN_MONTH = 30;
  private static final int DAYS_IN_YEAR = 12 * DAYS_IN_MONTH;

  /** The server's clock read zero as this year began. */
  private static final int FIRST_YEAR = 886;

  private static final int MOON_DAYS = 84;
  private static final int MOON_HALF = MOON_DAYS / 2;

  /** The calendar's first day came this long after a full moon. */
  private static final int MOON_AGE = 26;

  /** The full moon's week begins this long before its peak. */
  private static final int PHASE_LEAD = 4;

  private static final int FIRE = 0xFF6B4A;
  private static final int EARTH = 0xE0B84C;
  private static final int WATER = 0x5C9DFF;
  private static final int WIND = 0x5FD675;
  private static final int ICE = 0x8FE3F0;
  private static final int LIGHTNING = 0xD98CFF;
  private static final int LIGHT = 0xFFF8DC;
  private static final int DARK = 0x9D8FBF;
  private static final int NO_ELEMENT = 0xC8CCD4;

  private static final List<Almanac.Weekday> WEEK =
      List.of(
          new Almanac.Weekday(0, "Firesday", FIRE),
          new Almanac.Weekday(1, "Earthsday", EARTH),
          new Almanac.Weekday(2, "Watersday", WATER),
          new Almanac.Weekday(3, "Windsday", WIND),
          new Almanac.Weekday(4, "Iceday", ICE),
          new Almanac.Weekday(5, "Lightningday", LIGHTNING),
          new Almanac.Weekday(6, "Lightsday", LIGHT),
          new Almanac.Weekday(7, "Darksday", DARK));

  /** Seven days each. */
  private static final List<String> PHASES =
      List.of(
          "Full Moon",
          "Waning Gibbous",
          "Waning Gibbous",
          "Last Quarter",
          "Waning Crescent",
          "Waning Crescent",
          "New Moon",
          "Waxing Crescent",
          "Waxing Crescent",
          "First Quarter",
          "Waxing Gibbous",
          "Waxing Gibbous");

  private static final List<String> WEATHERS =
      List.of(
          "Fine patches",
          "Sunshine",
          "Clouds",
          "Fog",
          "Hot spells",
          "Heat waves",
          "Rain",
          "Squalls",
          "Dust storms",
          "Sand storms",
          "Winds",
          "Gales",
          "Snow",
          "Blizzards",
          "Thunder",
          "Thunderstorms",
          "Auroras",
          "Stellar glare",
          "Gloom",
          "Darkness");

  /** Weathers come in pairs, the weaker first. */
  private static final List<Integer> WEATHER_ELEMENTS =
      List.of(NO_ELEMENT, NO_ELEMENT, FIRE, WATER, EARTH, WIND, ICE, LIGHTNING, LIGHT, DARK);

  public static Almanac.Weather weather(int id) {
    return id < WEATHERS.size()
        ? new Almanac.Weather(id, WEATHERS.get(id), WEATHER_ELEMENTS.get(id / 2))
        : new Almanac.Weather(id, "Weather " + id, NO_ELEMENT);
  }

  /** The server counts whole seconds, so a minute lasts two or three of them. */
  @Override
  public Almanac.Date at(long clock) {
    long minutes = Math.floorDiv(Math.floorDiv(clock, Micros.SECOND) * PACE, SIXTY);
    long nextMinute = Math.floorDiv((minutes + 1) * SIXTY + PACE - 1, PACE) * Micros.SECOND;
    long days = Math.floorDiv(minutes, MINUTES_IN_DAY) + FIRST_YEAR * DAYS_IN_YEAR;
    int dayOfYear = Math.floorMod(days, DAYS_IN_YEAR);
    return new Almanac.Date(
        (int) Math.floorDiv(days, DAYS_IN_YEAR),
        dayOfYear / DAYS_IN_MONTH + 1,
        dayOfYear % DAYS_IN_MONTH + 1,
        Math.floorMod(minutes, MINUTES_IN_DAY) / SIXTY,
        Math.floorMod(minutes, SIXTY),
        WEEK.get(Math.floorMod(days, WEEK.size())),
        moon(Math.floorMod(days + MOON_AGE, MOON_DAYS)),
        nextMinute - clock);
  }

  private static Almanac.Moon moon(int sinceFull) {
    return new Almanac.Moon(
        Math.round(100f * Math.abs(sinceFull - MOON_HALF) / MOON_HALF),
        PHASES.get((sinceFull + PHASE_LEAD) % MOON_DAYS * PHASES.size() / MOON_DAYS));
  }
}
