package dev.visor.capture;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Puts TCP segments in order and drops repeats, in bounded memory. */
final class TcpStreams {
  private static final int MOST_STREAMS = 8192;

  /** Of all segments that wait for an earlier one. Past it, the missing bytes are given up. */
  private static final int MOST_WAITING_BYTES = 8 << 20;

  private static final int COST_OF_WAITING = 96;

  private static final int HEADER = 20;
  private static final int SEQUENCE = 4;
  private static final int ACKNOWLEDGED = 8;
  private static final int HEADER_WORDS = 12;
  private static final int FLAGS = 13;
  private static final int FIN = 0x01;
  private static final int SYN = 0x02;
  private static final int RST = 0x04;
  private static final int ACK = 0x10;

  private record Way(InetSocketAddress from, InetSocketAddress to) {}

  private final TrafficReader traffic;
  private final Map<Way, Stream> streams = new LinkedHashMap<>(16, 0.75f, true);
  private int waitingBytes;

  TcpStreams(TrafficReader traffic) {
    this.traffic = traffic;
  }

  void segment(long time, InetSocketAddress from, InetSocketAddress to, ByteBuffer segment) {
    int header = segment.limit() < HEADER ? 0 : (segment.get(HEADER_WORDS) >> 4 & 0xF) * 4;
    if (header < HEADER || header > segment.limit()) {
      return;
    }
    int flags = segment.get(FLAGS);
    Stream reverse = streams.get(new Way(to, from));
    if (reverse != null && (flags & ACK) != 0) {
      reverse.skipGapsBefore(time, reverse.position(segment.getInt(ACKNOWLEDGED)));
    }
    int sequence = segment.getInt(SEQUENCE) + ((flags & SYN) != 0 ? 1 : 0);
    Stream stream = stream(time, new Way(from, to), sequence, (flags & SYN) != 0);
    if ((flags & RST) != 0) {
      stream.end(time);
      if (reverse != null) {
        reverse.end(time);
      }
      return;
    }
    long position = stream.position(sequence);
    int length = segment.limit() - header;
    if ((flags & FIN) != 0) {
      stream.endsAt = position + length;
    }
    stream.add(time, position, segment.array(), segment.arrayOffset() + header, length);
    if (waitingBytes > MOST_WAITING_BYTES) {
      streams.values().forEach(each -> each.skipGapsBefore(time, Long.MAX_VALUE));
    }
  }

  void endAll(long time) {
    streams.values().forEach(stream -> stream.end(time));
  }

  /** An ended stream is remembered, so that a late repeat does not pass for a new one. */
  private Stream stream(long time, Way way, int sequence, boolean opens) {
    Stream known = streams.get(way);
    if (known != null) {
      if (!opens || (known.first == sequence && !known.ended)) {
        return known;
      }
      known.end(time);
    } else if (streams.size() == MOST_STREAMS) {
      Iterator<Stream> idlest = streams.values().iterator();
      idlest.next().end(time);
      idlest.remove();
    }
    Stream fresh = new Stream(way, sequence);
    streams.put(way, fresh);
    return fresh;
  }

  /** One direction. Positions count bytes from its start, and do not wrap as sequences do. */
  private final class Stream {
    final Way way;
    final int first;
    final NavigableMap<Long, byte[]> waiting = new TreeMap<>();
    long next;
    long endsAt = Long.MAX_VALUE;
    boolean ended;

    Stream(Way way, int first) {
      this.way = way;
      this.first = first;
    }

    long position(int sequence) {
      int ahead = sequence - first - (int) next;
      return next + ahead;
    }

    void add(long time, long position, byte[] buffer, int offset, int length) {
      if (ended) {
        return;
      }
      if (position <= next) {
        deliver(time, position, buffer, offset, length);
        deliverWaiting(time);
      } else if (length > 0) {
        hold(position, Arrays.copyOfRange(buffer, offset, offset + length));
      }
      if (next >= endsAt) {
        end(time);
      }
    }

    private void hold(long position, byte[] bytes) {
      byte[] held = waiting.get(position);
      if (held == null || held.length < bytes.length) {
        waiting.put(position, bytes);
        waitingBytes += bytes.length + (held == null ? COST_OF_WAITING : -held.length);
      }
    }

    private void deliver(long time, long position, byte[] buffer, int offset, int length) {
      long repeated = next - position;
      if (repeated < length) {
        next = position + length;
        traffic.stream(
            time, way.from(), way.to(), buffer, offset + (int) repeated, length - (int) repeated);
      }
    }

    private void deliverWaiting(long time) {
      while (!waiting.isEmpty() && waiting.firstKey() <= next) {
        Map.Entry<Long, byte[]> held = waiting.pollFirstEntry();
        waitingBytes -= held.getValue().length + COST_OF_WAITING;
        deliver(time, held.getKey(), held.getValue(), 0, held.getValue().length);
      }
    }

    /** Bytes that the other side has received will not be sent again: the capture missed them. */
    void skipGapsBefore(long time, long position) {
      while (!waiting.isEmpty() && waiting.firstKey() <= position) {
        traffic.streamEnded(time, way.from(), way.to());
        next = waiting.firstKey();
        deliverWaiting(time);
      }
    }

    void end(long time) {
      if (!ended) {
        skipGapsBefore(time, Long.MAX_VALUE);
        ended = true;
        traffic.streamEnded(time, way.from(), way.to());
      }
    }
  }
}
