package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.SelfPackets.WeatherChange;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import dev.visor.game.ffxi.names.Vanadiel;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.world.Almanac;
import dev.visor.world.World;
import org.jspecify.annotations.Nullable;

/** The date and the weather: the world's {@link Almanac}. */
final class DateAndWeather implements Topic.State {
  static final Topic<DateAndWeather> TOPIC =
      new Topic<>(DateAndWeather.class, DateAndWeather::new)
          .reads(Zoning.entry(), DateAndWeather::zoneIn)
          .reads(
              Rule.fromServer(WeatherChange.OPCODE).keep(Lifetime.UNTIL_ZONE_IN),
              DateAndWeather::weatherChanged);

  private final GameClock clock;
  private boolean inZone;
  private @Nullable Integer weather;

  private DateAndWeather(Decoding decoding) {
    clock = decoding.state(GameClock.class);
  }

  /** A bridge that knows the weather tells it in a packet of its own. */
  private void zoneIn(Packet packet) {
    inZone = true;
    weather =
        packet.direction() == Direction.FROM_BRIDGE ? null : ZoneIn.WEATHER.readInt(packet.bytes());
  }

  private void weatherChanged(Packet packet) {
    weather = WeatherChange.WEATHER.readInt(packet.bytes());
  }

  @Override
  public void tell(World.Builder world, long now) {
    if (inZone || weather != null || clock.isTold()) {
      world.part(
          new Almanac(
              "vanadiel",
              Vanadiel.CALENDAR,
              clock.aheadExactly(),
              !clock.isTold(),
              weather == null ? null : Vanadiel.weather(weather)));
    }
  }
}
