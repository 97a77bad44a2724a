package dev.visor.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.StandInGame;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.game.ffxi.demo.Brawl;
import dev.visor.game.ffxi.demo.ScriptedPlay;
import dev.visor.scene.PixelRect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * The rows that need a screen. Visor and the stock loop run one after the other, never together.
 */
final class ScreenBench {
  private static final PixelRect SCREEN = new PixelRect(0, 0, 1920, 1080);
  private static final String TITLE = "Stand-in";
  private static final int BEAT_MILLIS = 400;
  private static final int WARM_UP_BEATS = 15;
  private static final int MEASURED_BEATS = 25;
  private static final int LATENCY_SAMPLES = 200;
  private static final int STARTS = 5;
  private static final int A_PARTY_LIST = 2000;

  private record Cost(double cpuPercent, double megabytes) {}

  private interface Beat {
    void play() throws IOException;
  }

  private interface Scene<T> {
    T measure(TestDisplay display, Child visor, ScriptedPlay play) throws Exception;
  }

  private ScreenBench() {}

  static List<Figure> idle(Path scratch) throws Exception {
    Cost visor =
        overGame(
            scratch,
            new Brawl(false),
            (display, run, play) -> cost(run, () -> play.tell(List.of())));
    return List.of(new Figure("idle", "% CPU", visor.cpuPercent(), stock().cpuPercent(), 0.02));
  }

  static List<Figure> fight(Path scratch) throws Exception {
    Brawl brawl = new Brawl(true);
    Cost visor =
        overGame(scratch, brawl, (display, run, play) -> cost(run, () -> play.tell(brawl.beat())));
    Cost stock = stock("fight");
    return List.of(
        new Figure("fight", "% CPU", visor.cpuPercent(), stock.cpuPercent(), 0.4),
        new Figure("memory", "MB", visor.megabytes(), stock.megabytes(), 1.3));
  }

  /**
   * In the fight, the player's HP goes up and down by one. Its last digit is watched on the screen.
   */
  static List<Figure> latency(Path scratch) throws Exception {
    Brawl brawl = new Brawl(true);
    List<Double> millis =
        overGame(
            scratch,
            brawl,
            (display, run, play) -> {
              ScreenWatch watch = new ScreenWatch(display.framebuffer());
              int[] digit = pixelsOfLastDigit(watch, play, brawl);
              List<Double> samples = new ArrayList<>();
              Random random = new Random(1);
              for (int i = -WARM_UP_BEATS; i < LATENCY_SAMPLES; i++) {
                Thread.sleep(80 + random.nextInt(60));
                List<byte[]> packets = new ArrayList<>(brawl.beat());
                packets.set(0, brawl.ownHp(i % 2 != 0));
                int[] before = watch.read(digit);
                play.tell(packets);
                long shown = ScreenWatch.await(() -> !Arrays.equals(before, watch.read(digit)));
                samples.add((shown - play.answeredAt()) / 1e6);
              }
              return samples.subList(WARM_UP_BEATS, samples.size());
            });
    return List.of(
        new Figure("latency, p99", "ms", Figure.percentile(millis, 99), 1000.0 / 60, 1),
        new Figure("latency, median", "ms", Figure.percentile(millis, 50), 1000.0 / 60, 1));
  }

  /**
   * Those that differ between the two values, but not with time alone. It leaves the lower showing.
   */
  private static int[] pixelsOfLastDigit(ScreenWatch watch, ScriptedPlay play, Brawl brawl)
      throws Exception {
    int[] all = IntStream.range(0, SCREEN.width() * SCREEN.height()).toArray();
    List<int[]> shots = new ArrayList<>();
    for (boolean full : List.of(false, true, false, true, false)) {
      play.tell(List.of(brawl.ownHp(full)));
      Thread.sleep(700);
      shots.add(watch.read(all));
    }
    int[] digit =
        IntStream.of(all)
            .filter(
                at ->
                    shots.get(0)[at] != shots.get(1)[at]
                        && IntStream.range(2, shots.size())
                            .allMatch(shot -> shots.get(shot)[at] == shots.get(shot - 2)[at]))
            .toArray();
    assertThat(digit.length).as("pixels of the HP's digits").isBetween(5, 2000);
    return digit;
  }

  static List<Figure> start(Path scratch) throws Exception {
    List<Double> visor = new ArrayList<>();
    List<Double> stock = new ArrayList<>();
    try (TestDisplay display = TestDisplay.composited()) {
      StandInGame game = StandInGame.open(display, TITLE, SCREEN);
      ScreenWatch watch = new ScreenWatch(display.framebuffer());
      // A sample of the part of the screen in which both draw their lists.
      int[] lists =
          IntStream.range(450 * SCREEN.width(), 800 * SCREEN.width())
              .filter(at -> at % SCREEN.width() < 320 && at % 8 == 4 && at % SCREEN.width() > 20)
              .toArray();
      LongSupplier drawn =
          () -> IntStream.of(watch.read(lists)).filter(rgb -> rgb != StandInGame.COLOUR).count();
      // The first of each fills the system's caches, and is left out.
      for (int round = 0; round <= STARTS; round++) {
        for (List<Double> times : List.of(visor, stock)) {
          game.focus();
          Await.until("an empty screen", () -> drawn.getAsLong() == 0);
          try (VisorCli cli =
              new VisorCli(scratch.resolve(round + "-" + stock.size() + "-" + visor.size()))
                  .withTable()
                  .on(display)) {
            long launched = System.nanoTime();
            boolean visorsTurn = visor.size() == round;
            try (Child child =
                visorsTurn
                    ? cli.start(
                        "replay",
                        Shared.path("ffxi/recordings/alliance.pcap"),
                        "--window",
                        TITLE,
                        "--from",
                        47)
                    : startStock(display)) {
              times.add(
                  (ScreenWatch.await(
                              () ->
                                  drawn.getAsLong() > A_PARTY_LIST
                                      && (visorsTurn
                                          || child.lines().contains(StockLoop.FIRST_FRAME)),
                              4)
                          - launched)
                      / 1e9);
            }
          }
        }
      }
    }
    return List.of(
        new Figure(
            "start",
            "s",
            Figure.percentile(visor.subList(1, visor.size()), 50),
            Figure.percentile(stock.subList(1, stock.size()), 50),
            1.5));
  }

  private static <T> T overGame(Path scratch, Brawl brawl, Scene<T> scene) throws Exception {
    try (TestDisplay display = TestDisplay.composited();
        ScriptedPlay play = new ScriptedPlay();
        VisorCli visor = new VisorCli(scratch).withTable().on(display)) {
      StandInGame.open(display, TITLE, SCREEN).focus();
      Child run = play.logIn(visor, "--window", TITLE);
      play.tell(brawl.welcome());
      visor.awaitMembers(18);
      T result = scene.measure(display, run, play);
      assertThat(display.screenshot().countOtherThan(StandInGame.COLOUR, SCREEN))
          .as("pixels drawn")
          .isGreaterThan(50_000);
      assertThat(run.lines())
          .as("OpenGL is in use")
          .noneMatch(line -> line.contains("on the processor"));
      return result;
    }
  }

  private static Child startStock(TestDisplay display, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("visor.stockClassPath"),
                StockLoop.class.getName()));
    command.addAll(List.of(arguments));
    return display.start(Map.of(), command);
  }

  private static Cost stock(String... arguments) throws Exception {
    try (TestDisplay display = TestDisplay.composited()) {
      StandInGame.open(display, TITLE, SCREEN).focus();
      Child loop = startStock(display, arguments);
      loop.await(StockLoop.FIRST_FRAME);
      return cost(loop, () -> {});
    }
  }

  private static Cost cost(Child process, Beat beat) throws Exception {
    Usage usage = new Usage(process.pid());
    play(WARM_UP_BEATS, beat);
    double before = usage.cpuSeconds();
    long start = System.nanoTime();
    play(MEASURED_BEATS, beat);
    return new Cost(
        100 * (usage.cpuSeconds() - before) / ((System.nanoTime() - start) / 1e9),
        usage.proportionalMegabytes());
  }

  private static void play(int beats, Beat beat) throws Exception {
    for (int i = 0; i < beats; i++) {
      beat.play();
      Thread.sleep(BEAT_MILLIS);
    }
  }
}
