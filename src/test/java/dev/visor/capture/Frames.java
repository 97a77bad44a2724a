package dev.visor.capture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Builds IP packets and capture files, as their specifications lay them out. */
final class Frames {
  static final int RAW_IP = 101;
  static final int SYN = 0x02;
  static final int FIN = 0x01;
  static final int ACK = 0x10;

  @SuppressWarnings("ArrayRecordComponent")
  record Frame(long time, byte[] bytes) {
    Frame behind(String linkHeader) {
      return new Frame(time, join(HexFormat.of().parseHex(linkHeader), bytes));
    }
  }

  private Frames() {}

  /** The IP packets of a little-endian pcap file with Ethernet frames. */
  static List<Frame> read(byte[] pcap) {
    ByteBuffer file = ByteBuffer.wrap(pcap).order(ByteOrder.LITTLE_ENDIAN);
    List<Frame> frames = new ArrayList<>();
    for (int at = 24; at < pcap.length; at += 16 + file.getInt(at + 8)) {
      frames.add(
          new Frame(
              file.getInt(at) * 1_000_000L + file.getInt(at + 4),
              Arrays.copyOfRange(pcap, at + 16 + 14, at + 16 + file.getInt(at + 8))));
    }
    return frames;
  }

  static byte[] pcap(List<Frame> frames, int link, ByteOrder order, boolean nanoseconds) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteBuffer header = ByteBuffer.allocate(24).order(order);
    file.writeBytes(header.putInt(nanoseconds ? 0xA1B23C4D : 0xA1B2C3D4).putInt(20, link).array());
    for (Frame frame : frames) {
      ByteBuffer record = ByteBuffer.allocate(16 + frame.bytes().length).order(order);
      record.putInt((int) (frame.time() / 1_000_000));
      record.putInt((int) (frame.time() % 1_000_000) * (nanoseconds ? 1000 : 1));
      record.putInt(frame.bytes().length).putInt(frame.bytes().length).put(frame.bytes());
      file.writeBytes(record.array());
    }
    return file.toByteArray();
  }

  /** One section. The frames are on its second interface, which counts nanoseconds. */
  static byte[] pcapng(List<Frame> frames, int link, ByteOrder order) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteBuffer body = ByteBuffer.allocate(1 << 16).order(order);
    file.writeBytes(
        block(0x0A0D0D0A, body.putInt(0x1A2B3C4D).putChar('\1').putChar('\0').putLong(-1)));
    file.writeBytes(block(1, body.putChar((char) 220).putChar('\0').putInt(0)));
    body.putChar((char) link).putChar('\0').putInt(0);
    body.putChar('\2').putChar('\3').put(new byte[] {'e', 't', 'h', 0});
    file.writeBytes(
        block(1, body.putChar('\11').putChar('\1').put(new byte[] {9, 0, 0, 0}).putInt(0)));
    for (Frame frame : frames) {
      long ticks = frame.time() * 1000;
      body.putInt(1).putInt((int) (ticks >> 32)).putInt((int) ticks);
      body.putInt(frame.bytes().length).putInt(frame.bytes().length);
      file.writeBytes(block(6, body.put(frame.bytes())));
    }
    file.writeBytes(block(5, body.put(new byte[5000])));
    return file.toByteArray();
  }

  private static byte[] block(int type, ByteBuffer body) {
    int size = 12 + (body.position() + 3) / 4 * 4;
    ByteBuffer block = ByteBuffer.allocate(size).order(body.order());
    block.putInt(type).putInt(size).put(body.flip()).putInt(size - 4, size);
    body.clear();
    return block.array();
  }

  /** From port 1 to port 2, or back. */
  static Frame tcp(boolean back, int sequence, int acknowledged, int flags, byte[] payload) {
    ByteBuffer header = ByteBuffer.allocate(20).putInt(back ? 0x2_0001 : 0x1_0002);
    header.putInt(sequence).putInt(acknowledged).put((byte) 0x50).put((byte) flags);
    return ipv4(6, 0, join(header.array(), payload));
  }

  static byte[] udp(byte[] payload) {
    return join(
        ByteBuffer.allocate(8).putInt(0x1_0002).putChar((char) (8 + payload.length)).array(),
        payload);
  }

  static Frame ipv4(int protocol, int fragment, byte[] payload) {
    ByteBuffer header = ByteBuffer.allocate(20).putChar((char) 0x4500);
    header.putChar((char) (20 + payload.length)).putInt(fragment).put(9, (byte) protocol);
    return new Frame(0, join(header.array(), payload));
  }

  static Frame ipv6(int protocol, byte[] payload) {
    ByteBuffer header = ByteBuffer.allocate(40).putInt(0x6000_0000).putChar((char) payload.length);
    return new Frame(0, join(header.put((byte) protocol).array(), payload));
  }

  static byte[] join(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }
}
