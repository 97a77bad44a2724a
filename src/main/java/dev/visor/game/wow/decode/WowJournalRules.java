package dev.visor.game.wow.decode;

import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.packet.JournalRules;
import dev.visor.packet.PacketSink;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Keeps no packets, but follows the state and sums it up for an overlay that starts late. */
public final class WowJournalRules implements JournalRules {
  @Override
  public void file(
      Direction direction, int opcode, byte[] buffer, int offset, int length, Filing filing) {}

  @Override
  public Digest newDigest() {
    return new Follower();
  }

  private static final class Follower implements Digest {
    private final Tracker tracker = new Tracker();
    private @Nullable Version version;
    private long latest;

    @Override
    public void accept(
        long time, Direction direction, int opcode, byte[] buffer, int offset, int length) {
      byte[] packet = Arrays.copyOfRange(buffer, offset, offset + length);
      version = Envelope.version(packet);
      latest = time;
      tracker.accept(time, direction, opcode, packet);
    }

    @Override
    public void replay(int connection, PacketSink sink) {
      if (version != null) {
        Envelope.publish(
            sink,
            latest,
            connection,
            version,
            Direction.TO_CLIENT,
            new Frame(Opcodes.SUMMARY, Summary.write(tracker.state())));
      }
    }
  }
}
