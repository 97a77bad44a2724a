package dev.visor.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Function;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a process and its descendants use. */
record Usage(long pid) {
  private static final int SCHEDULER_CLOCK = 2;

  private Stream<ProcessHandle> family() {
    ProcessHandle root = ProcessHandle.of(pid).orElseThrow();
    return Stream.concat(Stream.of(root), root.descendants());
  }

  /** From each one's CPU clock, which is exact and counts threads that have ended. */
  double cpuSeconds() {
    return family()
        .mapToDouble(
            process -> {
              long[] time = new long[2];
              int clock = ~(int) process.pid() << 3 | SCHEDULER_CLOCK;
              assertThat(
                      Function.getFunction("c", "clock_gettime")
                          .invokeInt(new Object[] {clock, time}))
                  .isZero();
              return time[0] + time[1] / 1e9;
            })
        .sum();
  }

  double proportionalMegabytes() {
    return family().mapToLong(process -> kilobytes(process.pid(), "smaps_rollup", "Pss:")).sum()
        / 1024.0;
  }

  /** 0 once the process has ended. */
  static long kilobytes(long pid, String file, String key) {
    try {
      return Files.readAllLines(Path.of("/proc/" + pid, file)).stream()
          .filter(line -> line.startsWith(key))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
