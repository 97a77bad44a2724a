package dev.visor.capture;

import dev.visor.packet.Direction;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;

/** Reads back what {@link PcapngExport} wrote. */
final class ExportReader implements FrameReader {
  private final Pcapng blocks;
  private final PacketSink sink;
  private final Set<Integer> opened = new HashSet<>();

  ExportReader(InputStream in, PacketSink sink) {
    blocks = new Pcapng(in);
    this.sink = sink;
  }

  @Override
  public boolean readFrame() throws IOException {
    if (!blocks.next()) {
      return false;
    }
    ByteBuffer frame = ByteBuffer.wrap(blocks.bytes()).slice(blocks.offset, blocks.length);
    try {
      ByteBuffer own = ByteBuffer.allocate(0);
      for (int tag = -1; tag != PcapngExport.END_TAG; ) {
        tag = frame.getChar();
        byte[] value = new byte[frame.getChar()];
        frame.get(value);
        own = tag == PcapngExport.VISOR_TAG ? ByteBuffer.wrap(value) : own;
      }
      publish(own, frame);
    } catch (BufferUnderflowException | IndexOutOfBoundsException damaged) {
      throw new IOException("a packet's tags are damaged", damaged);
    }
    return true;
  }

  private void publish(ByteBuffer own, ByteBuffer data) {
    int connection = own.getInt();
    Direction direction = RecordingFormat.DIRECTIONS.get(own.getInt());
    int opcode = own.getInt();
    int envelope = own.getChar();
    byte[] bytes = new byte[envelope + data.remaining()];
    own.get(bytes, 0, envelope);
    data.get(bytes, envelope, data.remaining());
    if (opened.add(connection)) {
      sink.opened(time(), connection, 0, false);
    }
    sink.packet(time(), connection, direction, opcode, bytes, 0, bytes.length);
  }

  @Override
  public long time() {
    return blocks.time;
  }
}
