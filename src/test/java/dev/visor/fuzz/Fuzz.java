package dev.visor.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Shared;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Runs a parser on damaged input. It may refuse with a {@link VisorException}; any other exception
 * is a fault, also one that Visor catches and logs. {@code -Dvisor.fuzz=100} runs a hundred times
 * as many rounds.
 */
public final class Fuzz {
  private static final int FACTOR = Integer.getInteger("visor.fuzz", 1);

  public interface Round {
    void run(Mutator mutator) throws Exception;
  }

  private Fuzz() {}

  /** Each round's number is its seed. Fails with the first round of each kind of fault. */
  public static void rounds(int quick, Round round) {
    Map<String, String> faults = new ConcurrentHashMap<>();
    AtomicInteger seed = new AtomicInteger();
    Consumer<Log.Entry> listener =
        entry -> {
          if (entry.text().contains("a fault in Visor")) {
            faults.putIfAbsent(
                entry.text().replaceAll(".* at ", ""), "round " + seed + ": " + entry.text());
          }
        };
    int accepted = 0;
    Log.listen(listener);
    try {
      for (; seed.get() < quick * FACTOR; seed.incrementAndGet()) {
        try {
          round.run(new Mutator(seed.get()));
          accepted++;
        } catch (VisorException refused) {
          assertThat(refused).message().isNotBlank();
        } catch (Exception | StackOverflowError | OutOfMemoryError fault) {
          Log.warn(Log.describeFault("Thrown", fault));
        }
      }
    } finally {
      Log.unlisten(listener);
    }
    assertThat(faults.values()).isEmpty();
    assertThat(accepted)
        .as("rounds that got past the first check")
        .isGreaterThan(quick * FACTOR / 20);
  }

  public static List<byte[]> read(List<Path> files) throws IOException {
    List<byte[]> contents = new ArrayList<>();
    for (Path file : files) {
      contents.add(Files.readAllBytes(file));
    }
    return contents;
  }

  /** The files below a folder of the shared data whose paths match. */
  public static List<Path> shared(String folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(Shared.path(folder))) {
      return files.filter(file -> file.toString().matches(pattern)).sorted().toList();
    }
  }
}
