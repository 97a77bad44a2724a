package dev.visor.render;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Keeps the values that were used last, up to a number of bytes. The newest is always kept. */
final class Cache<K, V> {
  /** Roughly what a key and its entry take, so that empty values count too. */
  private static final int OVERHEAD = 160;

  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long budget;
  private final ToLongFunction<V> bytes;
  private final Consumer<V> release;
  private long used;

  Cache(long budget, ToLongFunction<V> bytes) {
    this(budget, bytes, value -> {});
  }

  Cache(long budget, ToLongFunction<V> bytes, Consumer<V> release) {
    this.budget = budget;
    this.bytes = bytes;
    this.release = release;
  }

  V get(K key, Function<K, V> make) {
    V value = entries.get(key);
    if (value == null) {
      value = make.apply(key);
      used += bytes.applyAsLong(value) + OVERHEAD;
      for (Iterator<V> oldest = entries.values().iterator(); used > budget && oldest.hasNext(); ) {
        V dropped = oldest.next();
        oldest.remove();
        used -= bytes.applyAsLong(dropped) + OVERHEAD;
        release.accept(dropped);
      }
      entries.put(key, value);
    }
    return value;
  }
}
