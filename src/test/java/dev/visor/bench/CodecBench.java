package dev.visor.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.game.ffxi.relay.ServerDatagrams;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.MapCipher;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.game.ffxi.wire.Seed;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Opens the alliance recording's server datagrams, under the JVM options that Visor runs with. */
@State(Scope.Thread)
public class CodecBench {
  private static final int ROUNDS = 4;

  private DatagramCodec codec;
  private MapCipher cipher;
  private Seed seed;
  private byte[][] datagrams;

  @Setup
  public void load() throws IOException {
    ServerDatagrams recorded = ServerDatagrams.of("alliance");
    codec =
        new DatagramCodec(
            PrefixCode.parse(Files.readAllBytes(Shared.path("ffxi/tables/compress.dat"))));
    seed = recorded.seed();
    cipher = new MapCipher(seed);
    datagrams =
        recorded.datagrams().stream()
            .filter(each -> codec.open(cipher, each, 0, each.length) >= 0)
            .toArray(byte[][]::new);
  }

  @Benchmark
  public long openAll() {
    long bytes = 0;
    for (byte[] datagram : datagrams) {
      bytes += codec.open(cipher, datagram, 0, datagram.length);
    }
    return bytes;
  }

  static List<Figure> measure(Path scratch) throws Exception {
    CodecBench bench = new CodecBench();
    bench.load();
    Path input = scratch.resolve("input");
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(input))) {
      out.write(Files.readAllBytes(Shared.path("ffxi/tables/compress.dat")));
      out.write(
          HexFormat.of()
              .parseHex(
                  Files.readString(Path.of("src/main/resources/dev/visor/game/ffxi/wire/pi.hex"))
                      .replaceAll("\\s", "")));
      out.write(bench.seed.bytes());
      for (byte[] datagram : bench.datagrams) {
        out.writeShort(datagram.length);
        out.write(datagram);
      }
    }
    String program = scratch.resolve("plain-codec").toString();
    new Child(
            Map.of(),
            List.of("gcc", "-O2", "-Wall", "-o", program, "native/bench/plain-codec.c", "-lm"))
        .finish();

    List<Double> visor = new ArrayList<>();
    List<Double> plain = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      String[] printed =
          new Child(Map.of(), List.of(program, input.toString())).finish().get(0).split(" ", -1);
      assertThat(Long.parseLong(printed[0])).as("bytes unpacked in C").isEqualTo(bench.openAll());
      plain.add(Double.parseDouble(printed[1]) / bench.datagrams.length);
      visor.add(microseconds() / bench.datagrams.length);
    }
    return List.of(
        new Figure("codec", "µs", Figure.percentile(visor, 50), Figure.percentile(plain, 50), 0.7));
  }

  private static double microseconds() throws Exception {
    return new Runner(
            new OptionsBuilder()
                .include(CodecBench.class.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .jvmArgs("@assets/jvm.options")
                .warmupIterations(2)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(2)
                .measurementTime(TimeValue.seconds(1))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
