package dev.visor.inspect;

import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.capture.Capture;
import dev.visor.feed.FeedClient;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import java.util.function.DoubleSupplier;

/** Fills a store in the background, from a capture or from the running Visor's feed. */
public final class Loader implements FeedClient.Listener {
  private final PacketStore store;
  private final Runnable changed;
  private volatile String problem = "";
  private volatile DoubleSupplier share = () -> 1;
  private volatile boolean live;

  /** The callback may come on any thread. */
  public Loader(PacketStore store, Runnable changed) {
    this.store = store;
    this.changed = changed;
  }

  public void read(Capture<?> capture) {
    share = () -> Math.min(0.99, capture.share());
    Threads.daemon(
        "loader",
        () -> {
          try {
            for (FeedEvent event = capture.next(); event != null; event = capture.next()) {
              if (event instanceof Packet packet
                  && !add(capture.frame(), capture.startTime(), packet)) {
                break;
              }
            }
          } catch (VisorException failure) {
            problem = String.valueOf(failure.getMessage());
          } catch (RuntimeException fault) {
            problem = Log.describeFault("The rest could not be read", fault);
          }
          share = () -> 1;
          changed.run();
        });
  }

  private boolean add(long frame, long start, Packet packet) {
    boolean added = store.add(frame, start, packet);
    if (!added) {
      problem =
          "Only the first "
              + PacketStore.MOST_MEGABYTES
              + " MB are shown. Cut out a part with: visor export --filter";
    }
    return added;
  }

  /** How much of a file has been read, from 0 to 1. */
  public double share() {
    return share.getAsDouble();
  }

  /** Why no more packets come; empty if nothing is wrong. */
  public String problem() {
    return problem;
  }

  public boolean isLive() {
    return live;
  }

  @Override
  public void startAfresh() {
    live = true;
    problem = "";
    changed.run();
  }

  @Override
  public void event(FeedEvent event) {
    if (event instanceof Packet packet) {
      add(store.size() + 1L, packet.time(), packet);
      changed.run();
    }
  }

  @Override
  public void lost() {
    problem = "Visor has ended.";
    changed.run();
  }
}
