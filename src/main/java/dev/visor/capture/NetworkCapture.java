package dev.visor.capture;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Reads pcap and pcapng down to TCP streams and datagrams. */
final class NetworkCapture implements FrameReader {
  /** The year 2106, where pcap's clock ends. Later times are damage, and would overflow sums. */
  private static final long LATEST = (1L << Integer.SIZE) * Micros.SECOND;

  private final Path file;
  private final FrameFile container;
  private final TrafficReader traffic;
  private final TcpStreams streams;
  private final IpLayer ip;
  private long time;
  private long unknownFrames;
  private int unknownLink;

  NetworkCapture(Path file, InputStream in, TrafficReader traffic) throws IOException {
    this.file = file;
    this.traffic = traffic;
    container = magic(CaptureInput.peek(in)) == Pcapng.SECTION ? new Pcapng(in) : new Pcap(in);
    streams = new TcpStreams(traffic);
    ip = new IpLayer(traffic, streams);
  }

  static boolean recognizes(byte[] head) {
    return magic(head) == Pcapng.SECTION || Pcap.hasMagic(magic(head));
  }

  private static int magic(byte[] head) {
    return head.length < Integer.BYTES ? 0 : ByteBuffer.wrap(head).getInt();
  }

  @Override
  public boolean readFrame() throws IOException {
    if (!container.next()) {
      return false;
    }
    time = container.time >= 0 && container.time <= LATEST ? container.time : time;
    ByteBuffer frame = ByteBuffer.wrap(container.bytes()).slice(container.offset, container.length);
    int start = LinkLayer.ipOffset(container.linkType, frame);
    if (start == LinkLayer.UNKNOWN_LINK) {
      unknownFrames++;
      unknownLink = container.linkType;
    } else if (start != LinkLayer.NOT_IP && start < frame.limit()) {
      ip.read(time, frame.slice(start, frame.limit() - start));
    }
    return true;
  }

  @Override
  public long time() {
    return time;
  }

  @Override
  public void finish() {
    streams.endAll(time);
    if (unknownFrames > 0) {
      Log.warn(
          String.format(
              "%s: skipped %d frames of link type %d. Capture on an Ethernet or loopback interface,"
                  + " or on \"any\".",
              file, unknownFrames, unknownLink));
    }
    if (ip.shortened() > 0) {
      Log.warn(
          String.format(
              "%s: skipped %d frames that were saved in part. Capture whole frames (tcpdump -s 0).",
              file, ip.shortened()));
    }
    traffic.finish();
  }
}
