package dev.visor.feed;

import dev.visor.packet.Direction;
import dev.visor.packet.JournalRules;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import org.jspecify.annotations.Nullable;

/**
 * The packets of one connection that a reader needs to rebuild its present state: the latest for
 * each key, and a log of those whose history counts. Bounded, and free of allocation once it has
 * filled. It serves one thread at a time.
 */
public final class Journal {
  static final int MAX_PACKETS = 16_384;
  static final int MAX_BYTES = 2 << 20;

  static final int LOG_BYTES = 2 << 20;
  static final int PASSERS_BY_LOG_BYTES = 256 << 10;

  /** Rules that pin without end must not take all memory: further pins count as merely kept. */
  static final int MAX_PINNED = 1024;

  private static final int BUCKET_BITS = 12;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final int STORAGE_STEP = 64;
  private static final int LARGEST_REUSED = 512;
  private static final byte[] NO_BYTES = {};

  /** Linked in order of arrival, and to the next entry in its bucket or among the spare ones. */
  private static final class Entry {
    Entry earlier = this;
    Entry later = this;
    @Nullable Entry chain;
    long key;

    /** The number of its packet, which other keys and a log may hold too. */
    long serial = Long.MAX_VALUE;

    boolean pinned;
    long time;
    Direction direction = Direction.TO_CLIENT;
    int opcode;
    byte[] bytes = NO_BYTES;
    int length;
  }

  private final JournalRules rules;
  private final JournalRules.@Nullable Digest digest;
  private final Desk desk = new Desk();
  private final @Nullable Entry[] buckets = new Entry[1 << BUCKET_BITS];

  /** Stands before the oldest entry and after the newest. */
  private final Entry ends = new Entry();

  private final PacketLog log = new PacketLog(LOG_BYTES);
  private final PacketLog passersBy = new PacketLog(PASSERS_BY_LOG_BYTES);

  private @Nullable Entry spare;
  private int size;
  private int pinnedCount;
  private long bytesHeld;

  public Journal(JournalRules rules) {
    this.rules = rules.forConnection();
    digest = rules.newDigest();
  }

  /** Offers a packet to the rules. The bytes are copied if it is kept. */
  public void add(
      long time, Direction direction, int opcode, byte[] buffer, int offset, int length) {
    desk.serial++;
    desk.logged = false;
    desk.time = time;
    desk.direction = direction;
    desk.opcode = opcode;
    desk.buffer = buffer;
    desk.offset = offset;
    desk.length = length;
    rules.file(direction, opcode, buffer, offset, length, desk);
    if (digest != null) {
      digest.accept(time, direction, opcode, buffer, offset, length);
    }
  }

  public void add(Packet packet) {
    add(
        packet.time(),
        packet.direction(),
        packet.opcode(),
        packet.bytes(),
        0,
        packet.bytes().length);
  }

  /**
   * Takes a packet that another journal gave. That one knew whose fight it was, which the rules can
   * no longer tell from what is left, so nothing counts as a passer-by's.
   */
  void inherit(Packet packet) {
    desk.inherited = true;
    try {
      add(packet);
    } finally {
      desk.inherited = false;
    }
  }

  /** Gives the sink every packet held once, in order of arrival and with its original time. */
  public void replay(int connection, PacketSink sink) {
    if (digest != null) {
      digest.replay(connection, sink);
    }
    PacketLog.Cursor ours = log.new Cursor();
    PacketLog.Cursor theirs = passersBy.new Cursor();
    Entry entry = ends.later;
    while (true) {
      PacketLog.Cursor logged = ours.serial() <= theirs.serial() ? ours : theirs;
      long serial = Math.min(entry.serial, logged.serial());
      if (serial == Long.MAX_VALUE) {
        return;
      } else if (serial == entry.serial) {
        sink.packet(
            entry.time, connection, entry.direction, entry.opcode, entry.bytes, 0, entry.length);
      } else {
        logged.send(connection, sink);
      }
      logged.pass(serial);
      while (entry.serial == serial) {
        entry = entry.later;
      }
    }
  }

  /** How many keys have a packet. */
  public int size() {
    return size;
  }

  private static int bucket(long key) {
    return (int) ((key * GOLDEN_RATIO) >>> (Long.SIZE - BUCKET_BITS));
  }

  private void remove(long key) {
    Entry before = null;
    for (Entry entry = buckets[bucket(key)]; entry != null; before = entry, entry = entry.chain) {
      if (entry.key == key) {
        if (before == null) {
          buckets[bucket(key)] = entry.chain;
        } else {
          before.chain = entry.chain;
        }
        retire(entry);
        return;
      }
    }
  }

  /** Leaves the entry's own links, so that a walk can go on from it. */
  private void retire(Entry entry) {
    entry.earlier.later = entry.later;
    entry.later.earlier = entry.earlier;
    size--;
    pinnedCount -= entry.pinned ? 1 : 0;
    bytesHeld -= entry.length;
    if (entry.bytes.length > LARGEST_REUSED) {
      entry.bytes = NO_BYTES;
    }
    entry.chain = spare;
    spare = entry;
  }

  private Entry append(long key, boolean pinned, int length) {
    Entry entry = spare != null ? spare : new Entry();
    spare = entry.chain;
    if (entry.bytes.length < length) {
      entry.bytes = new byte[(length + STORAGE_STEP - 1) / STORAGE_STEP * STORAGE_STEP];
    }
    entry.key = key;
    entry.pinned = pinned;
    entry.length = length;
    entry.chain = buckets[bucket(key)];
    buckets[bucket(key)] = entry;
    entry.earlier = ends.earlier;
    entry.later = ends;
    ends.earlier.later = entry;
    ends.earlier = entry;
    size++;
    pinnedCount += pinned ? 1 : 0;
    bytesHeld += length;
    return entry;
  }

  private void evict() {
    for (Entry entry = ends.later;
        !entry.equals(ends) && (size > MAX_PACKETS || bytesHeld > MAX_BYTES);
        entry = entry.later) {
      if (!entry.pinned && !rules.needs(entry.key)) {
        remove(entry.key);
      }
    }
  }

  /** Holds out the packet that the rules are deciding on. */
  private final class Desk implements JournalRules.Filing {
    long serial;
    boolean logged;
    boolean inherited;
    long time;
    Direction direction = Direction.TO_CLIENT;
    int opcode;
    byte[] buffer = NO_BYTES;
    int offset;
    int length;

    @Override
    public void pin(long key) {
      store(key, true);
    }

    @Override
    public void keep(long key) {
      store(key, false);
    }

    @Override
    public void forget(long mask, long value) {
      if (mask == -1L) {
        remove(value);
        return;
      }
      for (Entry entry = ends.later; !entry.equals(ends); entry = entry.later) {
        if ((entry.key & mask) == value) {
          remove(entry.key);
        }
      }
    }

    @Override
    public void log(boolean ours) {
      if (!logged) {
        logged = true;
        (ours || inherited ? log : passersBy)
            .add(serial, time, direction, opcode, buffer, offset, length);
      }
    }

    @Override
    public void forgetLog() {
      log.clear();
      passersBy.clear();
      logged = false;
    }

    private void store(long key, boolean pin) {
      remove(key);
      Entry entry = append(key, pin && pinnedCount < MAX_PINNED, length);
      entry.serial = serial;
      entry.time = time;
      entry.direction = direction;
      entry.opcode = opcode;
      System.arraycopy(buffer, offset, entry.bytes, 0, length);
      evict();
    }
  }
}
