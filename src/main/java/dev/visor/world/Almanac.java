package dev.visor.world;

import dev.visor.base.Micros;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The game's own date, moon and weather. It changes only when the server speaks; {@link #at} lets
 * the time pass.
 *
 * @param key the calendar's name in the JSON state
 * @param ahead the game's clock less the feed's, in microseconds
 * @param estimated true if the server has not told its time, so that this computer's stands in
 */
public record Almanac(
    String key, Calendar calendar, long ahead, boolean estimated, @Nullable Weather weather)
    implements Part {
  public interface Calendar {
    /** The date when the game's clock, which counts real microseconds, reads {@code clock}. */
    Date at(long clock);
  }

  /**
   * A moment in the game's calendar.
   *
   * @param month from 1, as is the day
   * @param untilNextMinute in real microseconds, above zero
   */
  public record Date(
      int year,
      int month,
      int day,
      int hour,
      int minute,
      Weekday weekday,
      Moon moon,
      long untilNextMinute) {}

  /**
   * A day of the game's week.
   *
   * @param number from 0
   * @param color that of the day's element, as 0xRRGGBB
   */
  public record Weekday(int number, String name, int color) {}

  public record Moon(int percent, String phase) {}

  /**
   * The weather where the player is.
   *
   * @param color that of the weather's element, as 0xRRGGBB
   */
  public record Weather(int id, String name, int color) {}

  record Told(
      long seconds,
      int year,
      int month,
      int day,
      int weekday,
      String weekdayName,
      int hour,
      int minute,
      int moonPercent,
      String moonPhase,
      boolean estimated) {}

  /** The date at {@code now} on the feed's clock. */
  public Date at(long now) {
    return calendar.at(now + ahead);
  }

  @Override
  public Map<String, @Nullable Object> state(long now) {
    Date date = at(now);
    Map<String, @Nullable Object> state = new LinkedHashMap<>();
    state.put("weather", weather == null ? null : weather.id());
    state.put("weather_name", weather == null ? null : weather.name());
    state.put(
        key,
        new Told(
            Math.floorDiv(now + ahead, Micros.SECOND),
            date.year(),
            date.month(),
            date.day(),
            date.weekday().number(),
            date.weekday().name(),
            date.hour(),
            date.minute(),
            date.moon().percent(),
            date.moon().phase(),
            estimated));
    return state;
  }
}
