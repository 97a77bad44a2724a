package dev.visor.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.visor.Child;
import dev.visor.VisorCli;
import dev.visor.game.ffxi.demo.ScriptedPlay;
import dev.visor.relay.Reachability;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Round trips through Visor and through socat, in turns. */
final class RelayBench {
  private static final int WARM_UP = 3000;
  private static final int BACK_TO_BACK = 10_000;
  private static final int IN_A_ROW = 100;
  private static final int APART = 70;
  private static final int BEAT_MILLIS = 400;

  private final ScriptedPlay play;
  private final Dump dump = Dump.read();
  private final List<InetSocketAddress> ways;

  private RelayBench(ScriptedPlay play, InetSocketAddress socat) throws IOException {
    this.play = play;
    ways = List.of(play.relay(), socat);
  }

  static List<Figure> measure(Path scratch) throws Exception {
    InetSocketAddress socat;
    try (DatagramSocket probe = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      socat = (InetSocketAddress) probe.getLocalSocketAddress();
    }
    try (ScriptedPlay play = new ScriptedPlay();
        VisorCli visor = new VisorCli(scratch).withTable();
        Child unused =
            new Child(
                Map.of(),
                List.of(
                    "socat",
                    "UDP4-LISTEN:" + socat.getPort() + ",bind=127.0.0.1",
                    "UDP4:" + Reachability.text(play.mapServer())))) {
      play.logIn(visor, "--headless");
      RelayBench bench = new RelayBench(play, socat);
      bench.inTurns(WARM_UP, IN_A_ROW, 0);
      Thread.sleep(1000);
      List<List<Double>> close = bench.inTurns(BACK_TO_BACK, IN_A_ROW, 0);
      List<List<Double>> apart = bench.inTurns(APART, 1, BEAT_MILLIS / 2);
      JsonObject counters = visor.status().getAsJsonObject("counters");
      // The very first comes before the key is known.
      assertThat(counters.get("datagrams_undecoded").getAsInt()).isEqualTo(1);
      assertThat(counters.get("packets").getAsInt()).isGreaterThan(BACK_TO_BACK);
      return Stream.concat(
              Stream.of(figure("400 ms apart", apart, 50), figure("back to back", close, 50))
                  .sorted(Comparator.comparing(Figure::ratio).reversed()),
              Stream.of(
                  figure("400 ms apart, p99", apart, 99), figure("back to back, p99", close, 99)))
          .toList();
    }
  }

  private static Figure figure(String name, List<List<Double>> times, int percent) {
    return new Figure(
        "relay, " + name,
        "µs",
        Figure.percentile(times.get(0), percent),
        Figure.percentile(times.get(1), percent),
        percent == 50 ? 1.25 : 2);
  }

  /** Microseconds for each of the two ways. */
  private List<List<Double>> inTurns(int count, int inARow, int pauseMillis) throws Exception {
    List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
    for (int first = 0; first < count; first += inARow) {
      for (int way = 0; way < ways.size(); way++) {
        // Long enough for the overlay to finish, whose work must not count against socat.
        Thread.sleep(Math.max(pauseMillis, 15));
        for (int i = first; i < first + inARow; i++) {
          times
              .get(way)
              .add(
                  play.roundTrip(
                          ways.get(way),
                          dump.toServer().get(i % dump.toServer().size()),
                          dump.toClient().get(i % dump.toClient().size()))
                      / 1e3);
        }
      }
    }
    return times;
  }
}
