package dev.visor.game.ffxi.relay;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** What has been counted so far. Any thread may read it. */
final class RelayCounters {
  enum Count {
    LOGINS,
    ZONE_CHANGES,
    DATAGRAMS_TO_SERVER,
    DATAGRAMS_TO_CLIENT,
    DATAGRAMS_REPEATED,
    DATAGRAMS_UNDECODED,
    DATAGRAMS_DROPPED,
    PACKETS,
    REWRITES,
    KEY_SEARCHES_FAILED,
    FAULTS
  }

  private final Map<Count, AtomicLong> counts = new EnumMap<>(Count.class);

  RelayCounters() {
    for (Count count : Count.values()) {
      counts.put(count, new AtomicLong());
    }
  }

  /** Returns the new count. */
  long add(Count count) {
    return Objects.requireNonNull(counts.get(count)).incrementAndGet();
  }

  void set(Count count, long value) {
    Objects.requireNonNull(counts.get(count)).set(value);
  }

  long get(Count count) {
    return Objects.requireNonNull(counts.get(count)).get();
  }

  Map<String, Long> byName() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (Count count : Count.values()) {
      named.put(count.name().toLowerCase(Locale.ROOT), get(count));
    }
    return named;
  }
}
