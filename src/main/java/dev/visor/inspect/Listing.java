package dev.visor.inspect;

import dev.visor.base.Threads;
import dev.visor.filter.Filter;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows that pass a filter. They are found in the background, and as more packets come. */
public final class Listing implements AutoCloseable {
  private static final int BATCH = 4096;

  private final PacketStore store;
  private final @Nullable Thread scanner;
  private int[] rows = new int[BATCH];
  private int count;
  private volatile int scanned;

  /** The callback may come on any thread. */
  public Listing(PacketStore store, Filter filter, Runnable changed) {
    this.store = store;
    scanner =
        filter.equals(Filter.ALL) ? null : Threads.daemon("filter", () -> scan(filter, changed));
  }

  private void scan(Filter filter, Runnable changed) {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        int from = scanned;
        store.awaitMoreThan(from);
        int to = Math.min(store.size(), from + BATCH);
        add(IntStream.range(from, to).filter(row -> filter.matches(store.row(row))).toArray());
        scanned = to;
        changed.run();
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void add(int[] found) {
    if (count + found.length > rows.length) {
      rows = Arrays.copyOf(rows, 2 * rows.length);
    }
    System.arraycopy(found, 0, rows, count, found.length);
    count += found.length;
  }

  public synchronized int size() {
    return scanner == null ? store.size() : count;
  }

  /** The store's row for a line of the list. */
  public synchronized int row(int line) {
    return scanner == null ? line : rows[line];
  }

  /** The line of this row, or else of the last listed one before it; -1 if there is none. */
  public synchronized int lineOf(int row) {
    if (scanner == null) {
      return row;
    }
    int line = Arrays.binarySearch(rows, 0, count, row);
    return line >= 0 ? line : -line - 2;
  }

  /** How much of the store has been looked at, from 0 to 1. */
  public double share() {
    return scanner == null || store.size() == 0 ? 1 : scanned / (double) store.size();
  }

  /** The next row after this one that matches, going round once; -1 if none does. Takes long. */
  public int find(Filter search, int after, boolean backwards, BooleanSupplier cancelled) {
    int size = size();
    int line = lineOf(after);
    boolean between = line < 0 || row(line) != after;
    int origin = backwards && between ? line + 1 : line;
    for (int step = 1; step <= size && !cancelled.getAsBoolean(); step++) {
      int row = row(Math.floorMod(origin + (backwards ? -step : step), size));
      if (search.matches(store.row(row))) {
        return row;
      }
    }
    return -1;
  }

  @Override
  public void close() {
    if (scanner != null) {
      scanner.interrupt();
    }
  }
}
