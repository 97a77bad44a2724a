package dev.visor.inspect;

import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.filter.Filter;
import dev.visor.world.World;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the inspector shows, and what its user can do. It belongs to the window's thread; whatever
 * could take long is done on others.
 */
public final class Inspection implements AutoCloseable {
  /** The world at a time on the feed's clock. */
  public record Moment(World world, long time) {}

  private record Wanted(int row, int client, long elapsed) {}

  public static final int NONE = -1;

  private final PacketStore store;
  private final Runnable changed;
  private final Timeline timeline;
  private Listing listing;
  private String filterProblem = "";
  private int selected = NONE;
  private int marked = NONE;
  private boolean following;
  private @Nullable Wanted wanted;
  private @Nullable Wanted decoded;
  private Moment moment = new Moment(World.EMPTY, 0);
  private @Nullable CompletableFuture<Moment> decoding;
  private @Nullable CompletableFuture<Integer> searching;
  private boolean notFound;

  /** The callback asks for a new frame, from any thread. */
  public Inspection(PacketStore store, Runnable changed) {
    this.store = store;
    this.changed = changed;
    timeline = new Timeline(store);
    listing = new Listing(store, Filter.ALL, changed);
  }

  /** Takes up what the background has finished. Call it before each frame. */
  public void update() {
    if (searching != null && searching.isDone()) {
      int found = searching.join();
      searching = null;
      notFound = found == NONE;
      if (!notFound) {
        select(found);
      }
    }
    if (following && listing.size() > 0) {
      selected = listing.row(listing.size() - 1);
      showAfter(store.size() - 1, store.duration());
    } else if (selected == NONE && listing.size() > 0) {
      select(listing.row(0));
    }
    if (decoding != null && decoding.isDone()) {
      moment = decoding.join();
      decoding = null;
    }
    Wanted next = wanted;
    if (decoding == null && next != null && !next.equals(decoded)) {
      decoded = next;
      CompletableFuture<Moment> result = new CompletableFuture<>();
      decoding = result;
      inBackground(
          result,
          () ->
              new Moment(
                  timeline.after(next.row(), next.client()), store.startTime() + next.elapsed()),
          moment);
    }
  }

  private <T> void inBackground(CompletableFuture<T> result, Supplier<T> work, T onFault) {
    Threads.daemon(
        "inspection",
        () -> {
          try {
            result.complete(work.get());
          } catch (RuntimeException fault) {
            Log.fault("The inspector gave up on a job", fault);
            result.complete(onFault);
          }
          changed.run();
        });
  }

  public PacketStore store() {
    return store;
  }

  public Listing listing() {
    return listing;
  }

  /** A filter with a mistake leaves the last good one in use. */
  public void filter(String text) {
    try {
      Filter filter = Filter.parse(text);
      listing.close();
      listing = new Listing(store, filter, changed);
      filterProblem = "";
    } catch (VisorException mistake) {
      filterProblem = String.valueOf(mistake.getMessage());
    }
  }

  public String filterProblem() {
    return filterProblem;
  }

  /** Selects the next listed packet that holds the text, once that is found. */
  public void search(String text, boolean backwards) {
    stopSearch();
    if (text.isBlank()) {
      return;
    }
    Listing among = listing;
    int from = selected;
    CompletableFuture<Integer> result = new CompletableFuture<>();
    searching = result;
    inBackground(
        result, () -> among.find(Filter.search(text), from, backwards, result::isDone), NONE);
  }

  public void stopSearch() {
    if (searching != null) {
      searching.complete(NONE);
    }
    searching = null;
    notFound = false;
  }

  public boolean isSearching() {
    return searching != null;
  }

  public boolean foundNothing() {
    return notFound;
  }

  /** A row of the store, or {@link #NONE}. */
  public int selected() {
    return selected;
  }

  public void select(int row) {
    following = false;
    selected = row;
    showAfter(row, store.elapsed(row));
  }

  /** Moves the selection by so many lines of the list. */
  public void step(int lines) {
    if (listing.size() > 0) {
      select(
          listing.row(
              (int)
                  Math.max(
                      0, Math.min(listing.size() - 1, (long) listing.lineOf(selected) + lines))));
    }
  }

  /** Goes to a time. The party is that of the very moment, whatever the filter hides. */
  public void seek(long elapsed) {
    if (store.size() == 0) {
      return;
    }
    int row = store.rowAt(elapsed);
    select(listing.size() == 0 ? row : listing.row(Math.max(0, listing.lineOf(row))));
    showAfter(row, elapsed);
  }

  private void showAfter(int row, long elapsed) {
    wanted = new Wanted(row, store.packet(selected).connection(), elapsed);
  }

  /** Where the time slider stands. */
  public long elapsed() {
    return wanted == null ? 0 : wanted.elapsed();
  }

  /** The latest that is ready. */
  public Moment moment() {
    return moment;
  }

  /** The row that the selected one is compared with, or {@link #NONE}. */
  public int marked() {
    return marked;
  }

  public void mark(int row) {
    marked = row;
  }

  public boolean isFollowing() {
    return following;
  }

  /** Keeps the newest packet selected. */
  public void follow(boolean on) {
    following = on;
  }

  @Override
  public void close() {
    listing.close();
    stopSearch();
  }
}
