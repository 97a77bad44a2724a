package dev.visor.inspect;

import dev.visor.filter.Row;
import dev.visor.game.Dissector;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Millions of packets in few objects. One thread adds to it, and any may read. */
public final class PacketStore {
  /** What leaves Java room to work in. */
  public static final int MOST_MEGABYTES = 400;

  private static final int BLOCK_ROWS = 1024;
  private static final int ROW_BYTES = 3 * Long.BYTES + 3 * Integer.BYTES + 1;
  private static final List<Direction> DIRECTIONS = List.of(Direction.values());

  private static final class Block {
    final long[] frames = new long[BLOCK_ROWS];
    final long[] times = new long[BLOCK_ROWS];

    /** The greatest elapsed time so far. Unlike a clock it never falls, so it can be searched. */
    final long[] reached = new long[BLOCK_ROWS];

    final int[] connections = new int[BLOCK_ROWS];
    final int[] opcodes = new int[BLOCK_ROWS];
    final byte[] directions = new byte[BLOCK_ROWS];
    final int[] starts = new int[BLOCK_ROWS + 1];
    byte[] bytes = {};
  }

  private final Dissector dissector;
  private final List<Block> blocks = new ArrayList<>();
  private long room;
  private long start;
  private long duration;
  private volatile int size;
  private volatile boolean severalClients;

  public PacketStore(Dissector dissector) {
    this(dissector, (long) MOST_MEGABYTES << 20);
  }

  PacketStore(Dissector dissector, long room) {
    this.dissector = dissector;
    this.room = room;
  }

  public Dissector dissector() {
    return dissector;
  }

  /** False once the store is full. The first call says when the capture began. */
  public synchronized boolean add(long frame, long startTime, Packet packet) {
    byte[] bytes = packet.bytes();
    room -= ROW_BYTES + bytes.length;
    if (room < 0) {
      return false;
    }
    int at = size % BLOCK_ROWS;
    if (at == 0) {
      blocks.add(new Block());
    }
    Block block = blocks.get(blocks.size() - 1);
    int end = block.starts[at] + bytes.length;
    if (end > block.bytes.length || at == BLOCK_ROWS - 1) {
      block.bytes = Arrays.copyOf(block.bytes, at == BLOCK_ROWS - 1 ? end : end + end / 2);
    }
    System.arraycopy(bytes, 0, block.bytes, block.starts[at], bytes.length);
    start = size == 0 ? startTime : start;
    duration = Math.max(duration, packet.time() - start);
    block.starts[at + 1] = end;
    block.frames[at] = frame;
    block.times[at] = packet.time();
    block.reached[at] = duration;
    block.connections[at] = packet.connection();
    block.opcodes[at] = packet.opcode();
    block.directions[at] = (byte) DIRECTIONS.indexOf(packet.direction());
    severalClients = severalClients || packet.connection() != blocks.get(0).connections[0];
    size = size + 1;
    notifyAll();
    return true;
  }

  public int size() {
    return size;
  }

  public boolean hasSeveralClients() {
    return severalClients;
  }

  public synchronized long startTime() {
    return start;
  }

  /** Microseconds from the start to the latest packet. */
  public synchronized long duration() {
    return duration;
  }

  synchronized void awaitMoreThan(int count) throws InterruptedException {
    while (size <= count) {
      wait();
    }
  }

  public synchronized Packet packet(int index) {
    Block block = blocks.get(index / BLOCK_ROWS);
    int at = index % BLOCK_ROWS;
    return new Packet(
        block.times[at],
        dissector.game().id(),
        block.connections[at],
        DIRECTIONS.get(block.directions[at]),
        block.opcodes[at],
        Arrays.copyOfRange(block.bytes, block.starts[at], block.starts[at + 1]));
  }

  public synchronized Row row(int index) {
    Packet packet = packet(index);
    return new Row(
        blocks.get(index / BLOCK_ROWS).frames[index % BLOCK_ROWS],
        packet.time() - start,
        dissector.dissect(packet));
  }

  /** The row's place on the time slider. */
  public synchronized long elapsed(int index) {
    return blocks.get(index / BLOCK_ROWS).reached[index % BLOCK_ROWS];
  }

  /** The last row up to so long after the start, or else the first. */
  public synchronized int rowAt(long elapsed) {
    int low = 0;
    for (int high = size - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (elapsed(middle) <= elapsed) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
