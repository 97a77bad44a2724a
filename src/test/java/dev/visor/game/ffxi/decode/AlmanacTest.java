package dev.visor.game.ffxi.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.visor.base.Micros;
import dev.visor.capture.Capture;
import dev.visor.game.Game;
import dev.visor.game.Playback;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.game.ffxi.names.Vanadiel;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.report.StateJson;
import dev.visor.world.Almanac;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class AlmanacTest {
  /** From a retail capture. */
  private static final int GAME_TIME = 658_492_884;

  @Test
  void everyCheckpointHasTheServersDateAndWeather() throws IOException {
    Path file = Captures.combat("belongings");
    List<JsonElement> checkpoints = Captures.expected(file).getAsJsonArray("checkpoints").asList();
    assertThat(checkpoints).isNotEmpty();
    try (Capture<Game> capture = Captures.open(file)) {
      Playback playback = new Playback(capture);
      for (JsonElement each : checkpoints) {
        JsonObject checkpoint = each.getAsJsonObject();
        playback.toFrame(checkpoint.get("last_frame").getAsLong());
        JsonObject state = StateJson.tree(playback.world(), new FfxiCatalog(), playback.now());
        assertThat(state.get("weather")).isEqualTo(checkpoint.get("weather"));
        JsonObject want = checkpoint.getAsJsonObject("vanadiel");
        if (want.get("seconds").getAsLong() * 25 % 60 == 0) {
          // A minute begins with this second. The server updates its own only every 2.4 seconds.
          int lagging = want.remove("minute").getAsInt();
          assertThat(state.getAsJsonObject("vanadiel").get("minute").getAsInt())
              .isIn(lagging, lagging + 1);
        }
        assertThat(state.getAsJsonObject("vanadiel").asMap()).containsAllEntriesOf(want.asMap());
      }
    }
  }

  @Test
  void theServersClockCountsWhereThisComputersIsWrong() {
    ByteBuffer zoneIn = ByteBuffer.allocate(0x104).order(ByteOrder.LITTLE_ENDIAN);
    zoneIn.putInt(4, 7).putInt(0x3C, GAME_TIME).putShort(0x68, (short) 19);
    FfxiDecoder decoder = new FfxiDecoder();
    assertThat(decoder.world().part(Almanac.class)).isNull();
    decoder.accept(new Packet(5, "ffxi", 1, Direction.TO_CLIENT, 0x00A, zoneIn.array()));

    Almanac almanac = decoder.world().part(Almanac.class);
    Almanac.Date date = almanac.at(5);
    assertThat(List.of(date.year(), date.month(), date.day(), date.hour(), date.minute()))
        .containsExactly(1415, 4, 7, 3, 15);
    assertThat(date.weekday().name()).isEqualTo("Firesday");
    assertThat(date.moon()).isEqualTo(new Almanac.Moon(48, "First Quarter"));
    assertThat(almanac.weather().name()).isEqualTo("Darkness");
    assertThat(almanac.estimated()).isFalse();

    Almanac.Date nextDay = almanac.at(5 + 3456 * Micros.SECOND);
    assertThat(nextDay.weekday().name()).isEqualTo("Earthsday");
    assertThat(nextDay.moon().percent()).isEqualTo(50);
  }

  @Property(seed = "44", tries = 300)
  void theMinuteChangesJustWhenItSays(
      @ForAll @LongRange(min = -(1L << 52), max = 1L << 52) long clock) {
    Almanac.Date date = Vanadiel.CALENDAR.at(clock);
    long next = clock + date.untilNextMinute();
    assertThat(date.untilNextMinute()).isBetween(1L, 3 * Micros.SECOND);
    assertThat(Vanadiel.CALENDAR.at(next - 1).minute()).isEqualTo(date.minute());
    assertThat(Vanadiel.CALENDAR.at(next).minute()).isEqualTo((date.minute() + 1) % 60);
  }
}
