package dev.visor.launch;

import dev.visor.base.Threads;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The relay's end of its line to the {@link Standby}. It sends the latest text of each note, on a
 * thread of its own, so it never waits for the standby and never falls behind.
 */
public final class StandbyLink {
  private final Map<String, Supplier<String>> notes = new LinkedHashMap<>();
  private @Nullable Sender sender;

  /** From any thread. The supplier is asked later, on another. */
  public synchronized void put(String name, Supplier<String> text) {
    notes.put(name, text);
    if (sender != null) {
      sender.unsent.add(name);
      notifyAll();
    }
  }

  /** Returns whether the notes have left this process within so many microseconds. */
  public synchronized boolean awaitSent(long patience) {
    Sender now = sender;
    return now != null
        && Threads.await(this, () -> now.broken || (now.unsent.isEmpty() && !now.writing), patience)
        && !now.broken;
  }

  /** Sends all notes to a new standby, and then each change. */
  synchronized void attach(OutputStream out) {
    dismiss();
    Sender next = new Sender(out);
    next.unsent.addAll(notes.keySet());
    sender = next;
    Threads.daemon("lifeline", next::send);
  }

  /** Tells the standby that the end of the line is no death. */
  synchronized void dismiss() {
    sender = null;
    notifyAll();
  }

  private final class Sender {
    private final DataOutputStream out;
    private final Set<String> unsent = new LinkedHashSet<>();
    private boolean writing;
    private boolean broken;

    Sender(OutputStream out) {
      this.out = new DataOutputStream(new BufferedOutputStream(out));
    }

    /** Closes the line only after a dismissal, as the standby takes any other end for a death. */
    void send() {
      try {
        for (var batch = take(); !batch.isEmpty(); batch = take()) {
          for (Map.Entry<String, Supplier<String>> note : batch.entrySet()) {
            Notes.write(out, new Notes.Note(note.getKey(), note.getValue().get()));
          }
          out.flush();
        }
        Notes.write(out, new Notes.Note(Notes.DISMISSED, ""));
        out.close();
      } catch (IOException | InterruptedException gone) {
        // The supervisor learns of the standby's end by itself.
      } finally {
        synchronized (StandbyLink.this) {
          broken = true;
          StandbyLink.this.notifyAll();
        }
      }
    }

    /** Empty once this standby is dismissed. */
    private Map<String, Supplier<String>> take() throws InterruptedException {
      synchronized (StandbyLink.this) {
        writing = false;
        StandbyLink.this.notifyAll();
        while (unsent.isEmpty() && equals(sender)) {
          StandbyLink.this.wait();
        }
        Map<String, Supplier<String>> batch = new LinkedHashMap<>(notes);
        batch.keySet().retainAll(equals(sender) ? unsent : Set.of());
        unsent.clear();
        writing = true;
        return batch;
      }
    }
  }
}
